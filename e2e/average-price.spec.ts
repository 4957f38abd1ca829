import { readFileSync } from 'node:fs';
import { expectUsableUnfolded } from './support/accessible.ts';
import { printed } from './support/files.ts';
import { expect, figure, offer, test } from './support/test.ts';

const HEAD = 'Vyúčtovanie plynu\nFakturačné obdobie 1.1.2026 – 30.11.2026\nSpotreba 10 000 kWh';
// 11 × 7.22 + 10 000 × 0.06
const TOTALS = 'Základ dane 679,42\nDPH 23 % 156,27\nSpolu s DPH 835,69';
const LINES = 'Stála platba 11 mes. 7,22 79,42\nOdobratý plyn 10 000 kWh 0,0600 600,00';
const LINK = '?view=bill-check&from=2026-01-01&to=2026-11-30&usedKwh=10000';

const open = (page, content, name = 'faktura.txt', mimeType = 'text/plain') =>
  page.locator('input[data-opens="invoice"]').setInputFiles({ name, mimeType, buffer: Buffer.from(content) });
const action = (page, name) => page.locator(`[data-action="${name}"]`);
const expectAverage = (page) => expect(figure(page, 'average-price')).toHaveAttribute('data-value', '0.0836');
const parameters = (page) => Object.fromEntries(new URL(page.url()).searchParams);

test.use({ viewport: { width: 390, height: 844 } });

test('three typed figures give an average price and no verdict, and one press compares it', async ({ page }) => {
  await page.goto('?view=bill-check&protected=1');
  await expect(page.getByRole('main').getByRole('textbox')).toHaveCount(5);
  await page.getByLabel('Obdobie od').fill('1.1.2026');
  await page.getByLabel('Obdobie do').fill('30.11.2026');
  await page.getByLabel('Spotreba za toto obdobie').fill('935');
  await page.getByLabel('Fakturovaná suma').fill('835,69');
  await expect(page.locator('[data-question="implausible"]')).toContainText('nie v m³');
  await expect(action(page, 'compare')).toHaveCount(0);
  await page.getByLabel('Spotreba za toto obdobie').fill('10 000');
  await expectAverage(page);
  await expect(page.locator('[data-price-like]')).toHaveAttribute('data-price-like', 'unaided');
  await expect(page.locator('[data-verdict], [data-finding]')).toHaveCount(0);
  await action(page, 'compare').click();
  await expect(offer(page, 'own')).toContainText('priemerná cena');
  await expect(page).toHaveURL(/current=own/);
  const { ownRate, protected: aid, ...others } = parameters(page);
  // January to November are 82.5 % of a year's heating.
  expect(others).toMatchObject({ ownFixed: '7.22', ownYear: '2026', kwh: '12121' });
  expect([Number(ownRate).toFixed(5), aid]).toEqual(['0.06000', undefined]);
});

test('a link with the three figures is usable, and leads to the advances', async ({ page }) => {
  await page.goto(`${LINK}&billed=650`);
  await expect(page.locator('[data-price-like]')).toHaveAttribute('data-price-like', 'aided');
  await expectUsableUnfolded(page);
  await action(page, 'advance').click();
  await expect(page).toHaveURL(/yearFrom=2026-12-01/);
});

for (const [name, text] of Object.entries({
  'a summary page': TOTALS,
  'prices per m³': `Stála platba 11 mes. 7,22 79,42\nZemný plyn 1 000 m³ 0,6000 €/m³ 600,00\n${TOTALS}`,
  'a price as one sum': `Stála platba 79,42\nOdobratý plyn 10 000 kWh 0,0600 600,00\n${TOTALS}`,
  'lines that do not add up': `${LINES.split('\n')[1]}\n${TOTALS}`,
  'two prices with no days': `Plyn 6 000 kWh 0,0700 420,00\nPlyn 4 000 kWh 0,064855 259,42\n${TOTALS}`,
})) {
  test(`${name} leads to the average price`, async ({ page }) => {
    await page.goto('?view=bill-check');
    await open(page, `${HEAD}\n${text}`);
    await expectAverage(page);
    await expect(action(page, 'compare')).toHaveCount(1);
  });
}

test('after a scan, the three figures can be typed in place of an earlier invoice', async ({ page }) => {
  await page.goto('?view=bill-check');
  await open(page, [HEAD, LINES, TOTALS].join('\n'));
  await expect(page.locator('[data-verdict="exact"]')).toBeVisible();
  await open(page, 'photo', 'faktura.jpg', 'image/jpeg');
  await page.getByRole('button', { name: 'Zadať obdobie, kWh a sumu' }).click();
  await expect(page.getByLabel('Fakturovaná suma')).toHaveValue('');
  await expect(page.getByLabel('Fakturovaná suma')).toBeVisible();
  await expect(page.locator('[data-verdict]')).toHaveCount(0);
});

test('an e-invoice of totals alone offers to read its PDF', async ({ page, context }) => {
  const pdf = await printed(context, `<pre>${[HEAD, LINES, TOTALS].join('\n')}</pre>`);
  const attachment = `<cac:AdditionalDocumentReference><cac:Attachment><cbc:EmbeddedDocumentBinaryObject mimeCode="application/pdf">${pdf.toString('base64')}</cbc:EmbeddedDocumentBinaryObject></cac:Attachment></cac:AdditionalDocumentReference>`;
  const xml = readFileSync('src/input/invoice/samples/e-invoice.xml', 'utf8');
  await page.goto('?view=bill-check');
  await open(page, xml.replace(/<cac:InvoiceLine>.*<\/cac:InvoiceLine>/s, attachment), 'faktura.xml', 'text/xml');
  await expect(page.getByLabel('Fakturovaná suma')).toHaveValue('835,74');
  await action(page, 'read-attachment').click();
  await expect(figure(page, 'gross')).toHaveAttribute('data-value', '835.69');
});

test('a price like the aided one asks about the aid in the open', async ({ page }) => {
  // (11 × 7.22 + 10 000 × 0.048) × 1.23
  await page.goto(`${LINK}&billed=688.09`);
  await page.locator('select[name="carried-aid"]').selectOption('1');
  await action(page, 'compare').click();
  await expect(page).toHaveURL(/protected=1.*ownRegulated=1/);
  await page.goto(`${LINK}&billed=835.69`);
  await expectAverage(page);
  await expect(page.locator('select[name="carried-aid"]')).toBeHidden();
});
