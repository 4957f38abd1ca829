import { expectFitsAtAnyTextSize } from './support/layout.ts';
import { button, expectAccessible } from './support/own.ts';
import { consumption, expect, figure, offer, test, unfold } from './support/test.ts';

test.use({ viewport: { width: 320, height: 640 } });

const FOLD = 'Mám stavy plynomera';

async function openFile(page, buffer) {
  await page
    .locator('input[data-opens="consumption"]')
    .setInputFiles({ name: 'odpocty.csv', mimeType: 'text/csv', buffer });
}

const openRows = (page, ...rows) => openFile(page, Buffer.from(rows.join('\n')));
const expectYear = (page, kwh) => expect(figure(page, 'own-kwh')).toHaveAttribute('data-value', kwh);
const choice = (page, kwh) => page.locator(`[data-choice-kwh="${kwh}"]`);
const question = (page) => page.locator('[data-question]');

test('one press chooses a meter, and the unit can be changed in place', async ({ page }) => {
  await page.goto('?open=consumption');
  await openRows(page, 'Dátum;Stav (m3)', '1.12.2025;4000', '30.11.2026;5700');
  await expectYear(page, '18173');
  await openRows(
    page,
    'Meradlo;Dátum;Stav',
    'chata;1.12.2025;200',
    'chata;1.12.2026;300',
    'dom;1.12.2025;4000',
    'dom;1.12.2026;5200',
  );
  await expect(question(page)).toHaveAttribute('data-question', 'choice');
  await expect(figure(page, 'own-kwh')).toHaveCount(0);
  await choice(page, '12828').click();
  await expectYear(page, '12828');
  await expect(page.getByText('Stĺpec neuvádza jednotku')).toBeVisible();
  await expect(page.getByRole('img', { name: /po mesiacoch: január 2\s386\skWh/ })).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Údaje sú v').selectOption('kwh');
  await expectYear(page, '1200');
  await button(page, 'Vrátiť späť').click();
  await expectYear(page, '18173');
});

/** 1 000 and 600 m³ */
const TWO_HOMES = [
  'Obdobie 2025;Dom m3;<b>Byt</b> m3;Cena €',
  'január – apríl;560;290;610',
  'máj – august;90;70;130',
  'september – december;350;240;420',
];

test('a choice is offered with its cells, survives a reload, and can be corrected', async ({ page }) => {
  await page.goto('?open=consumption');
  await openRows(page, ...TWO_HOMES);
  const years = () => page.locator('[data-choice-kwh]').evaluateAll((all) => all.map((it) => it.dataset.choiceKwh));
  await expect.poll(years).toEqual(['10690', '6414']);
  await page.reload();
  await expect(question(page).getByRole('row', { name: /máj/ }).getByRole('cell')).toHaveText([
    'máj – august',
    'A 90',
    'B 70',
    '130',
  ]);
  await expect(choice(page, '6414')).toContainText('B „<b>Byt</b> m3“');
  await expectAccessible(page);
  await choice(page, '6414').press('Enter');
  await expectYear(page, '6414');
  await expect(question(page)).toHaveCount(0);
  await expect(page.locator(':focus')).toContainText('6 414 kWh');

  await page.reload();
  await expectYear(page, '6414');
  await unfold(page, 'vybrať iné údaje');
  await expect(choice(page, '6414')).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(page);
  await choice(page, '10690').click();
  await expectYear(page, '10690');
  await button(page, 'Vrátiť späť').click();
  await expectYear(page, '6414');
});

test('a choice shows the year at the visitor’s own calorific value', async ({ page }) => {
  await page.goto('?open=consumption&calorific=10.5');
  await openRows(page, ...TWO_HOMES);
  await choice(page, '10500').click();
  await expectYear(page, '10500');
});

test('a table that is not used leaves the earlier figures', async ({ page }) => {
  await page.goto('?open=consumption');
  await openRows(page, 'Dátum;Stav (m3)', '1.12.2025;4000', '1.12.2026;5200');
  await expectYear(page, '12828');
  for (const rows of [TWO_HOMES, ['dobrý deň']]) {
    await openRows(page, ...rows);
    await expect(figure(page, 'own-kwh')).toHaveCount(0);
    await button(page, 'Túto tabuľku nepoužiť').click();
    await expectYear(page, '12828');
  }
});

const BUDGET = [
  'Rozpočet 2025;január – apríl;máj – august;september – december',
  'Dôchodok;2600;2640;2710',
  'Lieky;140;95;180',
  'Spotreba plynu (m3);560;90;350',
];

test('a row that is labelled as gas is taken, and the others are named', async ({ page }) => {
  await page.goto('?open=consumption');
  await openRows(page, ...BUDGET);
  await expectYear(page, '10690');
  await expect(page.getByText('Nepoužili sme: „Dôchodok“, „Lieky“.')).toBeVisible();
  await unfold(page, 'vybrať iné údaje');
  const label = page.getByRole('cell', { name: 'Spotreba plynu (m3)' });
  await page.getByRole('cell', { name: 'A 350' }).scrollIntoViewIfNeeded();
  await expect(label).toBeInViewport({ ratio: 0.9 });
});

test('euros lead to the rough kWh from an advance, and twelve figures are one press away', async ({ page }) => {
  await page.goto('?open=consumption');
  await openRows(page, 'Mesiac;Plyn', '9/2026;95', '10/2026;95', '11/2026;110');
  await button(page, 'Sú to eurá').click();
  await page.getByLabel('Koľko platíte mesačne').fill('95');
  await expect(figure(page, 'rough-kwh')).toBeVisible();
  await expectAccessible(page);

  await openRows(page, 'Mesiac;Voda;Plyn;Spolu', '9/2026;20;95;115', '10/2026;24;95;119', '11/2026;21;110;131');
  await expect(page.getByText('vyzerajú ako eurá')).toBeVisible();
  await expect(page.locator('[data-choice-kwh]')).toHaveCount(0);
  await expect(page.getByLabel('Koľko platíte mesačne')).toHaveValue('95');
  await button(page, 'Radšej napíšem').click();
  await expect(page.getByRole('textbox', { name: 'január' })).toBeVisible();
});

test('a saved choice holds, though its table would be refused today', async ({ page }) => {
  await page.goto('?open=consumption');
  await openRows(page, 'Mesiac 2025;Plyn kWh', 'január – jún;7000', 'júl – december;5000');
  await expectYear(page, '12000');
  await page.evaluate(() => {
    localStorage['plynomer:consumption'] = localStorage['plynomer:consumption'].replace('Plyn kWh', 'Plyn MJ');
  });
  await page.reload({ waitUntil: 'networkidle' });
  await expectYear(page, '12000');
});

test.describe(() => {
  test.use({ font: 'wide' });
  test('the choices fit a phone at any text size', async ({ page }) => {
    await page.goto('?open=consumption');
    await openRows(page, ...TWO_HOMES);
    await expectFitsAtAnyTextSize(page);
    await choice(page, '6414').click();
    await unfold(page, 'vybrať iné údaje');
    await expectFitsAtAnyTextSize(page);
  });
});

test('what is unlikely is never priced unasked, after a reload neither', async ({ page }) => {
  await page.goto('?open=consumption');
  await openRows(page, 'Dátum;Stav (m3)', '1.12.2025;2000', '31.5.2026;3100', '1.6.2026;7400', '1.12.2026;8000');
  await expect(question(page)).toContainText('Riadok 4');
  await page.reload();
  await expect(question(page)).toHaveAttribute('data-question', 'too-high');
  await expect(figure(page, 'own-kwh')).toHaveCount(0);
  await expectAccessible(page);
  await button(page, 'Je to nový plynomer').click();
  // 1 700 m³ are the top of D2, and the missing day of May adds 2.7 % ÷ 31.
  await expectYear(page, '18189');
  await expect(page.getByText('Do D3 ju posúva až odhad')).toBeVisible();
  await openRows(page, 'Od;Do;Spotreba (m3)', '1.12.2025;31.5.2026;9000', '1.6.2026;30.11.2026;3800');
  await expect(question(page)).toContainText('136 832 kWh');
  await expect(choice(page, '12800')).toBeVisible();
  await button(page, 'Áno, údaj je správny').click();
  await expectYear(page, '136832');
  await expectAccessible(page);
});

test('a file of readings becomes a year that is labelled as scaled', async ({ page }) => {
  await page.goto('./');
  await unfold(page, FOLD);
  await unfold(page, 'Vložiť tabuľku');
  // These letters are the same bytes in Windows-1250.
  const text =
    'Dátum;Stav (m3)\r\n1.1.2026;99 410,250\r\n15.3.2026;99 968,000\r\n1.7.2026;00 212,400\r\n1.12.2026;00 565,000';
  await openFile(page, Buffer.from(text, 'latin1'));
  await expect(page.getByText('pri 100 000 pretočilo')).toBeVisible();
  await button(page, 'Počítať s 14 966 kWh').click();
  await expectAccessible(page);
  await page.reload();
  await expect(consumption(page)).toHaveAccessibleDescription(/14\s966\skWh.*odhad podľa spotreby za 334\sdní/);
  await unfold(page, FOLD);
  await expect(page.getByLabel('Stav plynomera').first()).toHaveValue('99 410,250');
});

test('a typed reading that fell is asked about', async ({ page }) => {
  await page.goto('./');
  await unfold(page, FOLD);
  await page.getByLabel('Údaje sú v').selectOption('kwh');
  await page.getByLabel('Dátum').first().fill('1.12.2025');
  await page.getByLabel('Stav plynomera').first().fill('9000');
  await page.getByLabel('Dátum').last().fill('1.12.2026');
  await page.getByLabel('Stav plynomera').last().fill('500');
  await expect(question(page).getByText('Stav je nižší')).toBeVisible();
  await page.getByLabel('Čo sa stalo').selectOption('rollover');
  await expect(figure(page, 'own-kwh')).toHaveAttribute('data-value', '1500');
});

test('twelve pasted months give the profile of the monthly table', async ({ page }) => {
  await page.goto('?ownFixed=0&ownRate=0.1');
  await unfold(page, FOLD);
  await unfold(page, 'Vložiť tabuľku');
  await page.getByLabel('Tabuľka s dátumami').fill(['3900,5', ...Array(10).fill('1000'), '1099,5'].join('\n'));
  await button(page, 'Načítať text').click();
  await choice(page, '15000').click();
  await button(page, 'Počítať s 15 000 kWh').click();
  await expect(page.locator('[data-month-of="own"][data-month="2027-01"]')).toHaveAttribute('data-net', '390.05');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
  await expectAccessible(page);
  await button(page, 'Vymazať údaje').click();
  await button(page, 'Vrátiť späť').click();
  await expect(page.getByRole('textbox', { name: 'január' })).toHaveValue('3900,5');
});

test('50 000 hourly readings are read off the page', async ({ page }) => {
  await page.goto('?open=consumption');
  const rows = Array.from(
    { length: 50_000 },
    (_, hour) => `${new Date(Date.UTC(2021, 0, 1, hour)).toISOString()};${hour} kWh`,
  );
  await openFile(page, Buffer.from(rows.join('\n')));
  await expect(figure(page, 'own-kwh')).toHaveAttribute('data-value', String(365 * 24));
  await expect(page.getByLabel('Stav plynomera')).toHaveCount(14);
});

test('a bakery adds its meters, and is judged on their sum', async ({ page }) => {
  await page.goto('?customer=business&kwh=15000');
  await unfold(page, 'Máme viac odberných miest');
  const point = (number) => page.getByRole('textbox', { name: `Odberné miesto ${number}` });
  await point(2).fill('15 000');
  await button(page, 'Pridať odberné miesto').click();
  await point(3).fill('1000');
  await page.reload();
  // 2 × 1 880.16 in M2, and 182.32 in M1
  await expect(offer(page, 'zse')).toHaveAttribute('data-net', '3942.64');
  await expect(page.getByText('Regulovaný cenník pre vás nemáme')).toBeVisible();
  await point(3).fill('70001');
  await expect(page.getByText('Spolu odoberáte 100 001 kWh')).toBeVisible();
  await expect(page.getByText('Regulovaný cenník pre vás nemáme')).toBeHidden();
  await unfold(offer(page, 'zse'), 'Ako sa to počíta?');
  await expect(offer(page, 'zse').getByRole('heading', { level: 3 })).toHaveCount(3);
  await expectAccessible(page);
  await point(3).fill('x');
  await expect(page.locator('[data-gross]')).toHaveCount(0);
});

test('tariff advice gives the break-even, the warning and the day of a change', async ({ page }) => {
  await page.goto('?kwh=2200');
  await unfold(page, 'Oplatí sa zmeniť tarifu?');
  await page.getByLabel('Dohodnutá tarifa').selectOption('1');
  await expect(page.locator('[data-tariff-advice="spp-dpi"]')).toContainText('Rovnako stoja pri 2 347 kWh');
  await expect(page.getByText('Tarifu pre nižšiu spotrebu, než máte, neodporúčame')).toBeVisible();
  await page.getByLabel('Odkedy máte súčasnú tarifu').fill('2026-03-15');
  await expect(figure(page, 'tariff-change-from')).toHaveAttribute('data-value', '2027-03-15');
  await unfold(page, 'Na čo si dať pozor');
  await expect(page.getByText('celé obdobie účtuje v tarife D4')).toBeVisible();
  await expectAccessible(page);
});

test('a table of two years is set against the year before, after a reload too', async ({ page }) => {
  const shares = [19, 15, 12, 7, 3, 2, 1, 1, 2, 7, 13, 18];
  const rows = [2024, 2025].flatMap((year) =>
    shares.map((share, month) => `${month + 1}/${year};${share * (year === 2024 ? 150 : 135)}`),
  );
  await page.goto('?open=consumption&protected=0&ownFixed=7.22&ownRate=0.06&current=own');
  const buffer = Buffer.from(['Mesiac;Spotreba plynu (kWh)', ...rows].join('\n'));
  await page.locator('[data-opens="consumption"]').setInputFiles({ name: 'plyn.csv', mimeType: 'text/csv', buffer });
  await expect(figure(page, 'own-kwh')).toHaveAttribute('data-value', '13500');
  await page.reload();
  await expect(figure(page, 'previous-kwh')).toHaveAttribute('data-value', '15000');
  const years = page.locator('[data-chart="years"]');
  // 1 500 × 0.06 × 1.23 = 110.70
  await expect(years).toContainText(/o 1\s500\skWh \(10\s%\) menej.*asi 111\s€.*počasia/);
  await expect(years.locator('[data-series]')).toHaveCount(2);
  await unfold(years, 'Zobraziť ako tabuľku');
  await expect(years.getByRole('row', { name: /január/ }).getByRole('cell')).toHaveText(['2 565 kWh', '2 850 kWh']);
});
