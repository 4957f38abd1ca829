import { readFileSync } from 'node:fs';
import { expectUsableUnfolded } from './support/accessible.ts';
import { printed } from './support/files.ts';
import { expectFitsAtAnyTextSize, unfoldAll } from './support/layout.ts';
import { downloaded, expect, figure, offer, test, unfold } from './support/test.ts';

const sample = (name) => readFileSync(new URL(`../src/input/invoice/samples/${name}`, import.meta.url), 'utf8');
const AIDED = sample('two-meters.txt');
const SLIPS = { '88,44': '98,44', '595,10': '605,10', '136,87': '139,17', '731,97': '744,27', '38,03': '25,73' };
const WRONG = AIDED.replace(/\d+,\d+/g, (amount) => SLIPS[amount] ?? amount);
const AUGUST = `Faktúra za plyn\nFakturačné obdobie 1.8.2025 – 31.8.2025\nPlyn 1 500 kWh 0,0600 90,00\nZáklad dane 90,00\nDPH 20,70\nSpolu 110,70`;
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
  await expect(page.locator('[data-own-checks]')).toContainText(/770,00.*z banky.*8\s480.*plynomera/);
  await expect(result(page)).toContainText(/Overili sme a sedí:.*štátny strop ceny/);
  const kept = await page.evaluate(() => JSON.stringify([location.href, localStorage, document.body.innerHTML]));
  expect(kept).not.toMatch(/Priezvisko|Ulica|6300123456|SKSPPDIS|20418877/);

  await page.getByRole('button', { name: 'Porovnať ponuky s mojou cenou' }).click();
  // (12 × 7.22 + 11 896 × 0.04305) × 1.23
  await expect(offer(page, 'own')).toHaveAttribute('data-gross', '736.47');
  await expect(page.getByLabel('Cena za kWh')).toBeHidden();
  await expect(offer(page, 'shared-1')).toHaveAttribute('data-net', '535.84');
  await expect(page).toHaveURL(/protected=1.*ownRegulated=1.*current=own/);
});

test('an earlier yes to the aid does not make an unaided invoice’s price an aided one', async ({ page }) => {
  await page.goto('?protected=1');
  await open(page, AUGUST.replaceAll('2025', '2026'));
  await expectFigure(page, 'gross', '110.70');
  await expect(page).toHaveURL(/billed=/);
  await expect(page).not.toHaveURL(/protected=1/);
});

test('a wrong line is named with its amount, survives a reload, and can be corrected', async ({ page }) => {
  await page.goto('?view=bill-check');
  await page.getByLabel('sem vložte jej text').fill(WRONG);
  await page.getByRole('button', { name: 'Načítať text' }).click();
  // A camera may have misread a digit, so pasted text gets no verdict and no advice until its figures are confirmed.
  await expect(page.locator('[data-question="confirm-figures"]')).toContainText(/8\s040\skWh.*98,44/);
  await expect(page.locator('[data-advice], [data-verdict], [data-action]')).toHaveCount(0);
  await page.getByRole('button', { name: 'Nie, opravím ich' }).click();
  await expect(page.getByText('Opravte číslo')).toBeFocused();
  await page.getByRole('button', { name: 'Áno, sú rovnaké' }).click();
  await expect(page.getByText(/Riadok 21:.*Distribúcia – spotreba 8 040 kWh/)).toBeVisible();
  await expectUsableUnfolded(page);
  await page.reload();
  await expectFigure(page, 'gross', '731.97');
  await expect(page.locator('[data-finding="arithmetic"]')).toHaveAttribute('data-value', '12.30');
  await expect(page.locator('[data-advice="complain"]')).toBeVisible();
  await unfold(result(page), 'Čo napísať');
  await expect(result(page).locator('blockquote')).toContainText(/Reklamujem.*88,44/);
  await expect(result(page).getByText('spor na ÚRSO')).toBeVisible();
  await unfold(page, 'Údaje z faktúry');
  const line = page.locator('fieldset details', { hasText: '98,44' });
  await line.locator('summary').click();
  await line.getByLabel(/^Za /).fill('11');
  await expect(page.locator('[data-refusal="line-field"]')).toBeVisible();
  await line.getByLabel(/^Za /).fill('0,012244');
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
  await unfold(page, 'Skontrolovať aj výpočet');
  const rate = (unit) => page.getByRole('group', { name: `Celá cena, ${unit}` }).getByLabel(/^Za /);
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

const compare = (page) => page.locator('[data-action="compare"]');

test('a read invoice leads with what to pay, and is short before anything is opened', async ({ page }) => {
  await page.goto('?view=bill-check');
  await open(page, `${WRONG}\nNové preddavky: 11 x 70,00 €`);
  await expect(figure(page, 'demanded')).toHaveText(/25,73/);
  await expect(figure(page, 'overpayment')).toBeInViewport();
  await expect(page.locator('[data-advice="complain"]')).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(2600);
});

test('one press opens the advances with what the invoice prints', async ({ page }) => {
  await page.goto('?view=bill-check&advancesPaid=500');
  await open(page, `${AIDED}\nNové preddavky: 11 x 70,00 €`);
  await page.getByRole('button', { name: /Bude nový preddavok 70,00/ }).click();
  await expect(figure(page, 'settlement')).toBeVisible();
  expect(Object.fromEntries(new URL(page.url()).searchParams)).toMatchObject({
    ...{ ownFixed: '7.22', ownRate: '0.04305', current: 'own', kwh: '11896', correction: '0.939' },
    ...{ yearFrom: '2026-10-16', advanceAmount: '70', advanceCount: '11' },
  });
  // The closing reading moves from the link into the diary.
  await expect.poll(() => page.evaluate(() => localStorage.getItem('plynomer:consumption'))).toContain('8480');
  await expect(page).not.toHaveURL(/advancesPaid/);
});

test('a short period is not scaled unasked, and each part that is carried over can be changed', async ({ page }) => {
  await page.goto('?view=bill-check');
  await open(page, AUGUST);
  await expect(page.locator('[data-carried]')).toContainText(/0,06.*ceny z roku 2025/);
  await expect(compare(page)).toHaveCount(0);
  await page.getByLabel('Spotreba za rok').fill('19 000');
  await unfold(page, 'Zmeniť, čo sa prenesie');
  await page.getByLabel('Cena za kWh bez DPH').fill('0,061');
  await page.locator('select[name="carried-aid"]').selectOption('0');
  await compare(page).click();
  await expect(page).toHaveURL(/protected=0.*kwh=19000.*ownRate=0.061/);
  await expect(page.locator('[data-warning="old-price"]').first()).toContainText('2025');
});

test('of several points, the one with a fault is shown first, and the other can be chosen', async ({ page }) => {
  const point = (number, line) => `POD SKSPPDIS00000000000${number}\nPlyn ${line}`;
  const points = [point(1, '10 000 kWh 0,0600 600,00'), point(2, '5 000 kWh 0,0600 310,00')];
  await page.goto('?view=bill-check');
  await open(
    page,
    ['Obdobie 1.1.2026 – 31.10.2026', ...points, 'Základ dane 910,00\nDPH 209,30\nSpolu 1 119,30'].join('\n'),
  );
  await expectFigure(page, 'gross', '369.00');
  await expect(page.locator('[data-finding]')).toHaveAttribute('data-value', '12.30');
  await page.getByLabel('Odberné miesto').selectOption('0');
  await expectFigure(page, 'gross', '738.00');
  await expect(page.locator('[data-finding]')).toHaveCount(0);
});

test('an advance that was paid and not deducted is named, and what is left to pay follows the payments', async ({
  page,
}) => {
  await page.goto('?view=bill-check');
  await open(page, `${AUGUST}\nZaplatené preddavky 3 × 30,00 € -60,00 €\nNedoplatok 50,70 €`);
  await expect(page.locator('[data-finding="arithmetic"]')).toHaveAttribute('data-value', '30.00');
  await page.reload();
  await expectFigure(page, 'underpayment', '20.70');
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'different');
  await expect(page.locator('[data-advice]')).toHaveAttribute('data-advice', 'ask');
});

test('another kind of document is refused by name, and its report holds nothing personal', async ({ page }) => {
  await page.goto('?view=bill-check');
  await open(page, AIDED.replace('Ročné vyúčtovanie', 'Dobropis').replace(/Prijaté zálohy.*\n.*\n/, ''));
  await expect(page.getByRole('alert')).toContainText('opravná faktúra');
  await expect(compare(page)).toHaveCount(0);
  await unfold(page, 'Prečítali sme faktúru zle');
  await expect(page.getByLabel('Text hlásenia')).toHaveValue(/8 040 kWh/);
  const report = await downloaded(page, 'Uložiť hlásenie');
  expect(report).toBe(await page.getByLabel('Text hlásenia').inputValue());
  expect(report).not.toMatch(/Priezvisko|Ulica|1234|058 01|6300123456|SKSPPDIS|20418877/);
});

test('an e-invoice is read by its fields, with a reader that loads only then', async ({ page, context }) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  await page.goto('?view=bill-check');
  await open(page, AIDED);
  await expectFigure(page, 'gross', '731.97');
  expect(requests.join()).not.toContain('readUbl');
  await open(page, sample('e-invoice.xml'), 'faktura.xml', 'text/xml');
  await expectFigure(page, 'gross', '835.74');
  await expectFigure(page, 'underpayment', '36.00');
  await expect(result(page)).toContainText(/Zľava 30,00.*Doplnkové služby za 20,00/);
  await expect(page.locator('[data-finding]')).toHaveCount(0);
});

test.describe('in a wide font', () => {
  test.use({ font: 'wide' });

  test('a read invoice fits a phone at any size of text', async ({ page }) => {
    await page.goto('?view=bill-check');
    await open(page, WRONG);
    await expect(compare(page)).toBeVisible();
    await unfoldAll(page);
    await expectFitsAtAnyTextSize(page);
  });
});
