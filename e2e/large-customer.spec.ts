import { expectUsableUnfolded } from './support/accessible.ts';
import { expectFitsAtAnyTextSize } from './support/layout.ts';
import { downloaded, expect, figure, test, unfold } from './support/test.ts';

const field = (page, name) => page.locator(`[name="${name}"]`);
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const fold = (page, title) => page.locator('details', { has: page.locator('> summary', { hasText: title }) });
const expectFigure = (page, name, value) => expect(figure(page, name)).toHaveAttribute('data-value', value);

async function fill(page, texts) {
  for (const [name, text] of Object.entries(texts)) await field(page, name).fill(text);
}

async function openContractTab(page, query = '') {
  await page.goto(`?view=large-customer${query}`);
  await page.getByRole('radio', { name: 'Zmluva viazaná na oleje' }).check();
}

async function paste(page, title, text) {
  const scope = fold(page, title);
  await unfold(page, title);
  await unfold(scope, 'Vložiť tabuľku');
  await scope.locator('textarea').fill(text);
  await scope.locator('.button-primary').click();
  await expect(scope.getByText('Načítané hodnoty')).toBeVisible();
}

test('last resort starts from the link, sets ZSE beside it and survives a reload', async ({ page }) => {
  await page.goto('?view=large-customer&kwh=1200000');
  await expectFigure(page, 'group', '9');
  await fill(page, { from: '2026-11-01', capacity: '500', capacityRate: '6', monthlyFee: '100' });
  await fill(page, { distributionRate: '0,003', transportRate: '0,005', traderRate: '0,06' });
  await unfold(page, 'Jednotky');
  await field(page, 'profile').selectOption('even');
  // 6 × (350 + 100 000 × 0.06932), and 6 × (352.25 + 100 000 × 0.10907)
  await expectFigure(page, 'last-resort-net', '43692.00');
  await fill(page, { storageRate: '0,004' });
  await expectFigure(page, 'zse-net', '67555.50');
  await unfold(page, 'Výzva');
  await fill(page, { depositAskedOn: '2026-12-21', yearlyKwh: '2 400 000', capacity: '100 000' });
  await expectFigure(page, 'deposit-due', '2026-12-30');
  await press(page, 'Ukázať vymyslený príklad');
  await press(page, 'Zavrieť príklad');
  await page.reload();
  await expectFigure(page, 'group', '10');
  await expect(page.getByText('musíte SPP vopred nahlasovať')).toBeVisible();
});

test('a contract is typed and pasted, names its gaps, and goes into a file and back', async ({ page }) => {
  await openContractTab(page, '&kwh=960000');
  await press(page, 'Pridať odberné miesto');
  await fill(page, { from: '2026-01-01', to: '2026-01-31', dailyMaximum: '500', yearlyFee: '1200', capacityRate: '6' });
  await fill(page, {
    variableRate: '0,021',
    transportFee: '164,24',
    transportRate: '0,00021',
    traderFee: '697,33',
    base: '11,658',
  });
  await expect(page.getByText('Mesačná spotreba · OM 1: január 2026')).toBeVisible();
  await expect(page.getByText('Ťažký olej, horná cena: apríl 2025 – december 2025')).toBeVisible();
  const rows = [4, 5, 6, 7, 8, 9, 10, 11, 12].map((month) => `${month}/2025;510;490;760;740;1,35;10,5`);
  await paste(
    page,
    'Ceny olejov, kurz',
    ['Mesiac;fuelOilHigh;fuelOilLow;gasOilHigh;gasOilLow;FX;GCV', ...rows].join('\n'),
  );
  await unfold(page, 'Mesačná spotreba');
  await fill(page, { 'kwh-2026-01': '80 000' });
  await expectFigure(page, 'contract-gross', '4424.52');

  await unfold(page, 'Položky faktúry');
  await expect(page.getByText('bod 1.3.3, SOP_O')).toContainText('80 000 kWh × 0,02629 €/kWh');
  expect(await downloaded(page, 'Stiahnuť položky')).toContain(
    'Obchodník: odobratý plyn;80000,00;0,02629;2103,20;bod 1.3.3',
  );
  await unfold(page, 'Čo ak');
  await fill(page, { volume: '-10' });
  await expectFigure(page, 'what-if-net', '3358.61');

  const saved = await downloaded(page, 'Uložiť do súboru');
  const open = (text) =>
    field(page, 'contractFile').setInputFiles({
      name: 'z.json',
      mimeType: 'application/json',
      buffer: Buffer.from(text),
    });
  await press(page, 'Nová zmluva');
  await open(saved.slice(0, 50));
  await expect(page.getByRole('alert')).toContainText('nie je celý súbor zmluvy');
  await open(saved);
  await expectFigure(page, 'contract-gross', '4424.52');
  await press(page, 'Ukázať vymyslený príklad');
  await page.reload();
  await press(page, 'Zavrieť príklad');
  await expectFigure(page, 'contract-gross', '4424.52');

  await unfold(page, 'Odberné miesta a sadzby');
  await fill(page, { to: '2046-01-01' });
  await expect(page.getByText('najviac 20 rokov')).toBeVisible();
});

for (const tab of ['Posledná inštancia', 'Zmluva viazaná na oleje']) {
  test(`the example of “${tab}” is marked, accessible and fits 320 px when unfolded`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 700 });
    await page.goto('?view=large-customer');
    await page.getByRole('radio', { name: tab }).check();
    await press(page, 'Ukázať vymyslený príklad');
    await expect(page.getByText('nie sú skutočné')).toBeVisible();
    expect(await downloaded(page, /Stiahnuť (CSV|súhrn)/)).toContain('Vymyslený príklad');
    const folded = page.locator('main details:not([open]) > summary');
    while (await folded.count()) await folded.first().click();
    await expectUsableUnfolded(page);
  });
}

test('a rate typed over the example is kept, and one in the wrong unit is refused', async ({ page }) => {
  await page.goto('?view=large-customer');
  await press(page, 'Ukázať vymyslený príklad');
  await fill(page, { traderRate: '2,1' });
  await expect(field(page, 'traderRate')).toHaveAccessibleDescription(/Najviac 0,5\s€\/kWh/);
  await press(page, 'Zavrieť príklad');
  await press(page, 'Ukázať vymyslený príklad');
  await expect(field(page, 'traderRate')).toHaveValue('2,1');
});

test('each group of fields says where to find it, and what is missing is listed after a first attempt', async ({
  page,
}) => {
  const missing = page.getByText('Na výpočet ešte treba vyplniť');
  await page.goto('?view=large-customer&kwh=1200000');
  await expect(page.getByRole('group', { name: 'Distribúcia' })).toHaveAccessibleDescription(/z poslednej faktúry/);
  await expect(missing).toHaveCount(0);
  await fill(page, { capacity: '500' });
  await expect(missing).toBeVisible();

  await page.getByRole('radio', { name: 'Zmluva viazaná na oleje' }).check();
  await press(page, 'Pridať odberné miesto');
  await expect(page.getByText('v tabuľke v bode 1.2.2')).toBeVisible();
  await expect(missing).toHaveCount(0);
  await fill(page, { dailyMaximum: '500' });
  await expect(missing).toBeVisible();
});

test.describe('in a wide font', () => {
  test.use({ font: 'wide' });
  for (const tab of ['Posledná inštancia', 'Zmluva viazaná na oleje']) {
    test(`the example of “${tab}” fits at any text size`, async ({ page }) => {
      await page.goto('?view=large-customer');
      await page.getByRole('radio', { name: tab }).check();
      await press(page, 'Ukázať vymyslený príklad');
      await expect(page.locator('[data-figure$="-net"]').first()).toBeVisible();
      await expectFitsAtAnyTextSize(page);
    });
  }
});
