import { readFileSync } from 'node:fs';
import { expectOriented, fill, listen, press } from './support/keyboard.ts';
import { publish } from './support/market.ts';
import { button } from './support/own.ts';
import { consumption, expect, figure, offer, test } from './support/test.ts';

const fold = (page, title) => page.locator('summary', { hasText: title });
const field = (page, name) => page.locator(`input[name="${name}"]`);

async function openFile(control, name, content) {
  const chooser = control.page().waitForEvent('filechooser');
  await press(control);
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

test('a refused consumption is told with its cause, and an own offer is typed, answered and saved', async ({
  page,
}) => {
  await page.goto('?protected=0');
  const expectSaid = await listen(page);
  await fill(consumption(page), '-5');
  await expectSaid(/záporn/);
  await fill(consumption(page), '15000');
  await expectSaid(/1 200–1 340 €/);
  await press(fold(page, /moju cenu/));
  await fill(field(page, 'ownFixed'), '5');
  await fill(field(page, 'ownRate'), '0,04');
  await expectSaid(/distribúcia/);
  await press(page.locator('[data-question="network"] button').last());
  await expectSaid(/^Vaša ponuka: [\d ]+,\d\d €/);
  await press(button(page, 'Uložiť ponuku'));
  await expectSaid(/je uložená/);
  await press(button(page, /^Odstrániť/));
  await expect(page.locator(':focus')).toHaveAccessibleDescription(/Ponuka 1/);
  await press(button(page, 'Vrátiť späť'));
  await expect(page.locator(':focus')).toContainText('Ponuka 1');
});

test('a doorstep offer is told with the loss of aid', async ({ page }) => {
  await page.goto('?protected=1&open=own');
  const expectSaid = await listen(page);
  await fill(field(page, 'ownFixed'), '5');
  await fill(field(page, 'ownRate'), '0,04');
  await expectSaid(/prídete o energopomoc/);
});

test('more offers take the focus to the first that was folded', async ({ page, site }) => {
  publish(site);
  await page.goto('?kwh=15000&protected=0');
  const folded = await page.locator('[data-offer][hidden]').first().getAttribute('data-offer');
  await press(button(page, /Ďalšie ponuky/));
  await expect(offer(page, folded).locator('summary')).toBeFocused();
  await press(button(page, /Menej ponúk/));
  await expect(button(page, /Ďalšie ponuky/)).toBeInViewport();
});

test('an invoice is opened and carried to the comparison', async ({ page }) => {
  await page.goto('?view=bill-check');
  const expectSaid = await listen(page);
  const invoice = readFileSync('src/input/invoice/samples/two-meters.txt');
  await openFile(button(page, 'Otvoriť faktúru'), 'faktura.txt', invoice);
  await expect(figure(page, 'gross')).toHaveAttribute('data-value', '731.97');
  await expectOriented(page);
  await expectSaid(/sedí/);
  await press(page.locator('[data-action="compare"]'));
  await expect(offer(page, 'own')).toBeVisible();
  await expect(page.getByRole('main')).toBeFocused();
});

test('a choice between two meters is settled', async ({ page }) => {
  await page.goto('?open=consumption');
  const expectSaid = await listen(page);
  const rows = [
    'Meradlo;Dátum;Stav',
    'chata;1.12.2025;200',
    'chata;1.12.2026;300',
    'dom;1.12.2025;4000',
    'dom;1.12.2026;5200',
  ];
  await openFile(button(page, 'Otvoriť súbor'), 'odpocty.csv', rows.join('\n'));
  await expect(page.locator('[data-question="choice"]')).toBeVisible();
  await expectSaid(/Ktoré čísla/);
  await press(page.locator('[data-choice-kwh="12828"]'));
  await expect(page.locator(':focus')).toContainText('12 828 kWh');
  await press(button(page, 'Vymazať údaje'));
  await expectSaid(/vymazali/);
  await press(button(page, 'Vrátiť späť'));
  await expect(page.locator(':focus')).toContainText('12 828 kWh');
});

test('an advance that looks like a year’s sum is asked about, and the focus stays by the answer', async ({ page }) => {
  await page.goto('?kwh=15000&protected=0&open=advance');
  await expect(field(page, 'advanceAmount').first()).toBeVisible();
  const expectSaid = await listen(page);
  await fill(field(page, 'advanceAmount').first(), '1100');
  await expectSaid(/suma za celý rok/);
  await press(page.locator('[data-question="yearly-sum"] button').first());
  await expectSaid(/preddavok/);
  await expect(page.locator(':focus')).toContainText('preddavok');
});

test('last resort tells a refusal, and then its answer', async ({ page }) => {
  await page.goto('?view=last-resort&from=2026-12-16&to=2027-02-28');
  await press(page.locator('summary').first());
  const lastDay = field(page, 'to');
  const expectSaid = await listen(page);
  await fill(lastDay, '1.12.2027');
  await expectSaid(/mesiac/);
  await press(page.locator('[data-refusal] button'));
  await expectSaid(/15\. 6\. 2027/);
});

test('the price lists open row by row, and say why a text is no price list', async ({ page, site }) => {
  publish(site);
  await page.goto('?view=price-lists');
  await press(button(page, /Zobraziť ešte/));
  await page.keyboard.press('Enter');
  await expect(page.locator('details[open]').getByRole('table').first()).toBeVisible();
  await press(fold(page, 'Pridať vlastný cenník'));
  const expectSaid = await listen(page);
  await fill(page.locator('textarea'), 'Dobrý deň');
  await press(button(page, 'Načítať text'));
  await expectSaid(/Nenašli sme/);
  await fill(
    page.locator('textarea'),
    'Tarifa\tMesačný poplatok bez DPH (€/mes.)\tCena bez DPH (€/kWh)\nD1\t3,00\t0,07\nD2\t7,00\t0,05',
  );
  await press(button(page, 'Načítať text'));
  await expect(page.getByRole('heading', { name: 'Skontrolujte cenník' })).toBeFocused();
  await press(button(page, 'Zrušiť'));
});

test('a large customer hears the first total of either kind', async ({ page }) => {
  await page.goto('?view=large-customer');
  await expect(button(page, /príklad/)).toBeVisible();
  const expectSaid = await listen(page);
  await press(button(page, /príklad/));
  await expectSaid(/: [\d ]+,\d\d €/);
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ArrowRight');
  await press(button(page, /príklad/));
  await expectSaid(/Celá zmluva.*€/);
  await press(fold(page, 'Odberné miesta'));
  await press(button(page, 'Odstrániť toto miesto'));
  await expectSaid(/Celá zmluva.*€/);
  await press(button(page, 'Vrátiť späť'));
});
