import { readFileSync } from 'node:fs';
import { expectUsableUnfolded } from './support/accessible.ts';
import { printed } from './support/files.ts';
import { expect, figure, offer, test } from './support/test.ts';

const sample = (name) => readFileSync(new URL(`../src/input/invoice/samples/${name}.txt`, import.meta.url), 'utf8');
const AIDED = sample('two-meters');
const expectFigure = (page, name, value) => expect(figure(page, name)).toHaveAttribute('data-value', value);
const open = (page, content, name = 'faktura.txt', mimeType = 'text/plain') =>
  page.locator('input[data-opens="invoice"]').setInputFiles({ name, mimeType, buffer: Buffer.from(content) });
const result = (page) => page.getByRole('region', { name: 'Výsledok' });

test.use({ viewport: { width: 390, height: 844 } });

test('a PDF opened on the comparison is checked, and one press compares against its price', async ({
  page,
  context,
}) => {
  const pdf = await printed(context, `<pre style="font-size: 9px">${AIDED}</pre>`);
  await page.goto('?ownFixed=5&ownRate=0.04');
  await open(page, pdf, 'faktura.pdf', 'application/pdf');
  await expectFigure(page, 'gross', '731.97');
  await expectFigure(page, 'kwh', '11896');
  await expectFigure(page, 'overpayment', '38.03');
  await expect(page.locator('[data-verdict="exact"]')).toBeInViewport();
  await expect(page.locator('[data-finding]')).toHaveCount(0);
  await expect(result(page)).toContainText(/Overili sme a sedí:.*strop ceny SPP/);
  const kept = await page.evaluate(() => JSON.stringify([location.href, localStorage, document.body.innerHTML]));
  expect(kept).not.toMatch(/Priezvisko|Ulica|6300123456|SKSPPDIS|20418877/);

  await page.getByRole('button', { name: 'Porovnať ponuky s mojou cenou' }).click();
  // (12 × 7.22 + 11 896 × 0.04305) × 1.23
  await expect(offer(page, 'own')).toHaveAttribute('data-gross', '736.47');
  await expect(page.getByLabel('Cena za kWh')).toBeHidden();
  await expect(offer(page, 'shared-1')).toHaveAttribute('data-net', '535.84');
  await expect(page).toHaveURL(/protected=1.*ownRegulated=1.*current=own/);
});

test('a wrong line is named with its amount, survives a reload, and can be corrected', async ({ page }) => {
  const wrong = { '88,44': '98,44', '595,10': '605,10', '136,87': '139,17', '731,97': '744,27', '38,03': '25,73' };
  await page.goto('?view=bill-check');
  await page.getByLabel('sem vložte jej text').fill(AIDED.replace(/\d+,\d+/g, (figure) => wrong[figure] ?? figure));
  await page.getByRole('button', { name: 'Načítať text' }).click();
  await expect(page.getByText(/Riadok 21:.*Distribúcia – spotreba 8 040 kWh/)).toBeVisible();
  await expectUsableUnfolded(page);
  await page.reload();
  await expectFigure(page, 'gross', '731.97');
  await expect(page.locator('[data-finding="arithmetic"]')).toHaveAttribute('data-value', '12.30');
  await expect(page.locator('[data-advice="complain"]')).toBeVisible();
  const line = page.locator('details', { hasText: '98,44' });
  await line.locator('summary').click();
  await line.getByLabel('Sadzba', { exact: true }).fill('11');
  await expect(page.locator('[data-refusal="line-field"]')).toBeVisible();
  await line.getByLabel('Sadzba', { exact: true }).fill('0,012244');
  await expect(page.locator('[data-finding]')).toHaveAttribute('data-finding', 'distribution-rate');
});

test('a line that was not read is asked for, and a photo is told to become text', async ({ page }) => {
  await page.goto('?view=bill-check');
  await open(page, 'photo', 'faktura.jpg', 'image/jpeg');
  await expect(page.getByRole('alert')).toContainText('Kopírovať text');
  await open(page, AIDED.replace(/Preprava +8 040.*\n/, ''));
  await expect(page.locator('[data-question]')).toContainText(/569,77\s€.*595,10\s€/);
  await expect(figure(page, 'gross')).toHaveCount(0);
  await page.getByRole('button', { name: 'Pridať riadok' }).last().click();
  await page.getByRole('group', { name: 'Iný poplatok' }).getByLabel('Suma v €').fill('25,33');
  await expectFigure(page, 'gross', '731.97');
});

test('rates that are printed with VAT are asked about, and converted with one press', async ({ page }) => {
  await page.goto('?view=bill-check');
  await open(
    page,
    'Obdobie 1.1.2026 – 31.10.2026\nPlyn 10 mes. 8,61 86,10\nPlyn 10 000 kWh 0,0738 738,00\nSpolu s DPH 824,10',
  );
  await page.locator('[data-question="need-net-rates"]').getByRole('button').click();
  // 10 × 7.00 + 10 000 × 0.06
  await expectFigure(page, 'net', '670.00');
  await expectFigure(page, 'gross', '824.10');
  await expect(page.locator('[data-finding]')).toHaveCount(0);
});

test('two prices across 1 January are typed in, with no price list', async ({ page }) => {
  await page.goto('?view=bill-check');
  await page.getByLabel('Obdobie od').fill('1.12.2025');
  await page.getByLabel('Obdobie do').fill('30.11.2026');
  await page.getByLabel('Spotreba za toto obdobie').fill('12 000');
  const rate = (unit) => page.getByRole('group', { name: `Celá cena, ${unit}` }).getByLabel('Sadzba', { exact: true });
  await rate('€/mes.').fill('7');
  await rate('€/kWh').fill('0,05');
  await page.getByRole('button', { name: 'Pridať obdobie' }).click();
  await rate('€/kWh').last().fill('0,06');
  await expect(result(page)).toContainText('rozdelili odhadom');
  await page.getByLabel('kWh', { exact: true }).first().fill('2000');
  await page.getByLabel('Fakturovaná suma').fill('964,32');
  await expectFigure(page, 'gross', '964.32');
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'exact');
});
