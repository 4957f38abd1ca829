import { readFileSync } from 'node:fs';
import cases from '../src/engine/advance/advance.cases.json' with { type: 'json' };
import { addMonths } from '../src/engine/basics/calendar.ts';
import { expectUsableUnfolded } from './support/accessible.ts';
import { expectFitsAtAnyTextSize } from './support/layout.ts';
import { marketLists, publish } from './support/market.ts';
import { controlled } from './support/release.ts';
import { consumption, downloaded, expect, figure, test, unfold } from './support/test.ts';

// The clock stands at 17 December 2026.
const PRICE = 'protected=0&kwh=15000&ownFixed=7.22&ownRate=0.0594&current=own';
const OPEN = `?open=advance&${PRICE}`;
const SINCE_JULY = `${OPEN}&advanceAmount=95&yearFrom=2026-07-01`;

const field = (page, name) => page.locator(`input[name="${name}"]`);
const press = (page, name) => page.getByRole('button', { name }).click();
const expectValue = (page, name, value) => expect(figure(page, name)).toHaveAttribute('data-value', value);
const sentence = (page, name = 'settlement') => figure(page, name).locator('..');
const stored = (page) => page.evaluate(() => localStorage.getItem('plynomer:advance'));
const diary = (page) => page.evaluate(() => JSON.parse(localStorage.getItem('plynomer:consumption'))?.data);
const sharpen = (page) => unfold(page, 'Spresniť podľa plynomera');

for (const [index, { link, ...expected }] of cases.entries()) {
  test(`reference case ${index + 1}`, async ({ page }) => {
    await page.goto(`?${new URLSearchParams(link)}`);
    await expectValue(page, 'year-kwh', expected.yearKwh);
    await expectValue(page, 'year-cost', expected.yearCost);
    await expectValue(page, 'even-advance', expected.evenAdvance);
    await expectValue(page, 'settlement', expected.settlement);
    await expect(figure(page, 'settlement')).toHaveAttribute('data-low', expected.settlementLow);
    await expect(figure(page, 'settlement')).toHaveAttribute('data-high', expected.settlementHigh);
  });
}

test('one field gives one rounded sentence, and the fold is fetched only when opened', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => /\/Advances-/.test(request.url()) && fetched.push(request.url()));
  await page.goto(`?${PRICE}`);
  expect(fetched).toEqual([]);
  await unfold(page, 'Budú mi preddavky stačiť?');
  await field(page, 'advanceAmount').pressSequentially('95');
  await expect(sentence(page)).toHaveText(
    'Čaká vás nedoplatok asi 158 € (preplatok 7 € pri miernej zime, nedoplatok 322 € pri studenej).',
  );
  await expect(sentence(page)).toHaveAttribute('data-outcome', 'pay');
  await expect(sentence(page, 'even-advance')).toHaveText('Primeraný preddavok je asi 110 €.');
  await expect(field(page, 'advanceAmount')).toBeFocused();
  expect(fetched).toHaveLength(1);
  await field(page, 'advanceAmount').fill('70');
  await expect(sentence(page)).toContainText('nedoplatok asi 433 € (268 € pri miernej zime, 597 € pri studenej)');
  await field(page, 'advanceAmount').fill('140');
  await expect(sentence(page)).toContainText('preplatok asi 338 € (502 € pri miernej zime, 173 € pri studenej)');
});

test('an aided household also sees the year if the aid ends, but not for a year that it covers', async ({ page }) => {
  await page.goto('?protected=1&kwh=15000&advanceAmount=95&yearFrom=2026-07-01');
  await expect(page.getByText('Ak pomoc po 31. 12. 2026 nebude pokračovať')).toBeVisible();
  const [goesOn, ends] = await Promise.all(
    ['settlement', 'settlement-without-aid'].map((name) => figure(page, name).getAttribute('data-value')),
  );
  expect(Number(ends)).toBeGreaterThan(Number(goesOn));
  await page.goto('?protected=1&kwh=15000&advanceAmount=95&yearFrom=2026-01-01');
  await expect(figure(page, 'settlement')).toBeVisible();
  await expect(figure(page, 'settlement-without-aid')).toHaveCount(0);
});

test('a household that has not said gets both answers, and no figure is named twice', async ({ page }) => {
  await page.goto('?kwh=15000&advanceAmount=95&yearFrom=2026-07-01');
  await expect(figure(page, 'settlement-with-aid')).toBeVisible();
  // The middle of 1 202.82 and 1 333.81
  await expectValue(page, 'year-cost', /^1268\.3[12]$/);
  await press(page, 'Zmeniť spotrebu');
  await expect(consumption(page)).toBeFocused();
  const names = await page.locator('[data-figure]').evaluateAll((all) => all.map(({ dataset }) => dataset.figure));
  expect(names).toEqual([...new Set(names)]);
});

test('two meter states sharpen it, and give the remaining advances and a chart with its table', async ({ page }) => {
  await page.goto(`${SINCE_JULY}&calorific=10`);
  await sharpen(page);
  await field(page, 'yearReading').fill('4 120');
  await field(page, 'newReading').fill('4 570');
  await field(page, 'soFarOn').fill('1. 12. 2026');
  await press(page, 'Pridať stav');
  await expectValue(page, 'year-kwh', '16286');
  // (1 296.46 − 6 × 95) ÷ 5
  await expectValue(page, 'remaining-advance', '145.29');
  const chart = page.locator('[data-chart="advance"]');
  await expect(chart.locator('[data-series]')).toHaveCount(3);
  await expect(chart.locator('[data-series="ahead"][data-band]')).toHaveCount(1);
  await unfold(chart, 'Zobraziť ako tabuľku');
  // (5 × 7.22 + 4 500 × 0.0594) × 1.23 = 373.18
  await expect(chart.getByRole('row', { name: /november/ }).getByRole('cell')).toHaveText(['373 €', '373 €', '475 €']);
  await expect(chart.getByRole('row').last().getByRole('cell')).toHaveText(['–', '1 160–1 430 €', '1 045 €']);
  const coloursOf = (name) =>
    page
      .locator(`[data-chart="${name}"] [data-series] svg:first-child path`)
      .evaluateAll((all) => all.map((it) => getComputedStyle(it).stroke));
  const offers = await coloursOf('months');
  expect((await coloursOf('advance')).filter((colour) => offers.includes(colour))).toEqual([]);
  await expectUsableUnfolded(page);
});

test.describe('in a wide font', () => {
  test.use({ font: 'wide' });

  test('fits a phone at any text size', async ({ page }) => {
    await page.goto(
      '?protected=1&advanceAmount=95&yearFrom=2026-07-01&yearReading=4120&soFarReading=4570&soFarOn=2026-12-01',
    );
    await expect(figure(page, 'settlement')).toBeVisible();
    await expectFitsAtAnyTextSize(page);
  });
});

test('says when the year is heading into another tariff', async ({ page }) => {
  await page.goto(`${SINCE_JULY}&soFarKwh=6500&soFarOn=2026-12-01`);
  await expect(page.getByText('vychádza na tarifu D3')).toBeVisible();
});

test('bad input is named at its field, and stays as typed', async ({ page }) => {
  await page.goto(`${SINCE_JULY}&yearReading=4120&soFarReading=4570&soFarOn=2026-12-01`);
  await sharpen(page);
  for (const [name, text, message] of [
    ['advancesPaid', 'veľa', /číslo/],
    ['advancesLeft', '13', /Najviac 12/],
    ['advanceCount', '13', /Najviac 12/],
    ['advanceAmount', '1 045', /suma za celý rok/],
  ]) {
    const before = await field(page, name).inputValue();
    await field(page, name).fill(text);
    await expect(field(page, name)).toHaveAccessibleDescription(message);
    await expect(field(page, name)).toHaveValue(text);
    await expect(figure(page, 'settlement')).toHaveCount(0);
    await field(page, name).fill(before);
    await expect(figure(page, 'settlement')).toBeVisible();
  }
});

test('a reading that cannot be is named at its field, or where a link brought it', async ({ page }) => {
  await page.goto(SINCE_JULY);
  await sharpen(page);
  await field(page, 'yearReading').fill('4 120');
  for (const [reading, day, name, message] of [
    ['4 570', '18. 12. 2026', 'soFarOn', /v budúcnosti/],
    ['4 570', '30. 6. 2026', 'soFarOn', /mimo zúčtovacieho roka/],
    ['4 100', '1. 12. 2026', 'newReading', /Stav je nižší než predošlý/],
  ]) {
    await field(page, 'newReading').fill(reading);
    await field(page, 'soFarOn').fill(day);
    await press(page, 'Pridať stav');
    await expect(field(page, name)).toHaveAccessibleDescription(message);
    await expect(field(page, 'newReading')).toHaveValue(reading);
  }
  expect(await diary(page)).toBeUndefined();

  await page.goto(`${SINCE_JULY}&soFarKwh=4500&soFarOn=2026-12-18`);
  await expect(page.getByText('dátum v budúcnosti').first()).toBeVisible();
  await press(page, 'Nepoužiť ich');
  await expectValue(page, 'settlement', '157.50');
});

test('what was paid stands beside the answer, one field corrects it, and a new advance keeps it', async ({ page }) => {
  // Ten advances of March to December are behind, and the year costs 1 202.50.
  await page.goto(`${OPEN}&advanceAmount=80&yearFrom=2026-03-01`);
  await expect(field(page, 'advancesPaid')).toHaveAccessibleDescription(/zatiaľ 10\s×\s80\s€/);
  await field(page, 'advanceAmount').fill('403');
  await expect(field(page, 'advancesPaid')).toHaveValue('800');
  await expect(sentence(page)).toHaveAttribute('data-outcome', 'even');
  await field(page, 'advancesPaid').fill('700');
  await expectValue(page, 'settlement', '99.50');
  await field(page, 'advanceAmount').fill('90');
  await press(page, 'Počítať všetky po 90');
  await expectValue(page, 'settlement', '212.50');
});

test('an own price is given its year beside the months that it prices', async ({ page }) => {
  await page.goto(
    '?protected=0&kwh=15000&ownFixed=7.22&ownRate=0.075&current=own&advanceAmount=95&yearFrom=2026-03-01',
  );
  await page.getByLabel('Odkedy platíte svoju cenu').selectOption('2027');
  await expect(page.getByText(/marec – december\s2026 s cenou „Bežná dodávka.*január – február\s2027/)).toBeVisible();
  await expectValue(page, 'settlement', /^298\.\d\d$/);
});

test('the year’s aid is asked about after it has ended', async ({ page, site }) => {
  publish(site, [], {
    aid: { format: 1, periods: [{ validFrom: '2027-01-01', ended: true, source: { title: 'Law' } }] },
  });
  await page.clock.setFixedTime('2027-01-20T10:00:00+01:00');
  await page.goto('?kwh=15000&advanceAmount=95&yearFrom=2026-03-01');
  const withAid = await figure(page, 'settlement-with-aid').getAttribute('data-value');
  await page.locator('[data-question="had-aid"]').getByText('Áno').click();
  await expectValue(page, 'settlement', withAid);
  await expect(page.getByRole('radio', { name: 'Áno', exact: true })).toBeChecked();
});

test('a yearly sum is divided by one press, or confirmed', async ({ page }) => {
  await page.goto(`${OPEN}&advanceAmount=1045`);
  await press(page, 'Je za rok');
  await expectValue(page, 'settlement', '157.50');
  await field(page, 'advanceAmount').fill('500');
  await press(page, 'Je to jedna platba');
  await expectValue(page, 'settlement', '-4297.50');
});

test('the saved readings count, and a new one joins them', async ({ page }) => {
  const rows = [
    { date: '2026-07-01', value: '4120' },
    { date: '2026-12-01', value: '4570' },
  ];
  const months = { unit: 'kwh', values: Array(12).fill('') };
  const saved = JSON.stringify({ format: 1, data: { kind: 'months', readings: { unit: 'm3', rows }, months } });
  await page.goto('./');
  await page.evaluate((text) => localStorage.setItem('plynomer:consumption', text), saved);
  await page.goto(`${SINCE_JULY}&calorific=10`);
  await expectValue(page, 'year-kwh', '16286');
  await field(page, 'newReading').fill('4 500');
  await press(page, 'Pridať stav');
  await expect(field(page, 'newReading')).toHaveAccessibleDescription(/nižší než predošlý/);
  await field(page, 'newReading').fill('4 700');
  await press(page, 'Pridať stav');
  await expect(page.getByText('Do 17. 12. 2026 ste minuli 5 800 kWh')).toBeVisible();
  const joined = [...rows, { date: '17. 12. 2026', value: '4700' }];
  expect((await diary(page)).readings.rows).toEqual(joined);

  // Readings of another meter stay in their link, saved or not.
  await page.goto(`${OPEN}&advanceAmount=60&yearFrom=2026-07-01&yearReading=100&soFarReading=400&soFarOn=2026-11-01`);
  await press(page, 'Uložiť namiesto');
  await expect(page.getByText('Do 1. 11. 2026 ste minuli 3 207 kWh')).toBeVisible();
  expect((await diary(page)).readings.rows).toEqual(joined);
});

test('a reminder brings its figures to an empty browser, and gives way to saved ones', async ({ page }) => {
  await page.goto(`${SINCE_JULY}&calorific=10&yearReading=4120&soFarReading=4570&soFarOn=2026-12-01`);
  await expect(page.getByText('zdieľate kalendár')).toBeVisible();
  const ics = (await downloaded(page, 'Mesačná pripomienka')).replaceAll('\r\n ', '');
  const [address] = /http\S+/.exec(ics.slice(ics.indexOf('DESCRIPTION')));
  expect([await stored(page), await diary(page)]).toEqual([null, undefined]);
  await page.goto(address);
  await expectValue(page, 'settlement', '251.46');
  await field(page, 'newReading').fill('4 700');
  await press(page, 'Pridať stav');
  await expect
    .poll(async () => (await diary(page))?.readings.rows.map(({ value }) => value))
    .toEqual(['4120', '4570', '4700']);
  await field(page, 'advanceAmount').fill('130');
  await page.goto(address);
  await expect(field(page, 'advanceAmount')).toHaveValue('130');
  await expect(page.getByText('Do 17. 12. 2026 ste minuli 5 800 kWh')).toBeVisible();
});

test('over a whole year the forecast closes in on the bill', async ({ page, site }) => {
  test.slow();
  // Plyn Domov 1 asks 8 € and 0.060 €/kWh in 2026, and 0.071 from January.
  const [next] = marketLists(1);
  const rates = Object.fromEntries(
    next.schedules[0].bands.map(({ tariff }) => [tariff, { fee: '8', energy: '0.060' }]),
  );
  const old = {
    ...next,
    validFrom: '2026-01-01',
    schedules: [{ ...next.schedules[0], tables: [{ component: 'bundled', rates }] }],
  };
  // The m³ of April to March. The profile puts 46.4 % of their 16 600 kWh into 2027: (96 + 533.86 + 546.87) × 1.23.
  const used = [110, 45, 25, 25, 25, 40, 120, 220, 300, 300, 250, 200];
  // Seven advances of 100 € and four of 170 € are paid.
  const settlement = 1447.38 - 700 - 680;

  publish(site, [old]);
  await page.clock.setFixedTime('2026-04-01T10:00:00+02:00');
  await page.goto('?protected=0&kwh=15000&current=gas-1&calorific=10&advanceAmount=100&yearFrom=2026-04-01');
  await sharpen(page);
  await field(page, 'yearReading').fill('5000');
  await press(page, 'Pridať stav');
  await expect.poll(async () => (await diary(page))?.readings.rows).toHaveLength(1);
  let meter = 5000;
  const misses = [];
  for (const [index, m3] of used.entries()) {
    const month = addMonths('2026-05', index);
    if (month === '2026-12') publish(site, [old, next]);
    await page.clock.setFixedTime(`${month}-01T10:00:00+01:00`);
    await page.goto('./');
    await field(page, 'newReading').fill(String((meter += m3)));
    await press(page, 'Pridať stav');
    await expect(page.getByText('Stav sme započítali')).toBeVisible();
    if (month === '2026-10') await field(page, 'advanceAmount').fill('170');
    await expect(field(page, 'advancesPaid')).toHaveValue(month < '2026-10' ? '' : /\d/);
    misses.push(Math.abs(Number(await figure(page, 'settlement').getAttribute('data-value')) - settlement));
  }
  expect(misses.at(-1)).toBeLessThan(0.01);
  expect(Math.max(...misses.slice(-4))).toBeLessThan(Math.min(...misses.slice(5, 7)));
  await expect(field(page, 'advancesPaid')).toHaveValue('1 380');
  await press(page, 'Začať ďalší');
  await expect(consumption(page)).toHaveValue('16 600');
  await page.keyboard.type('135');
  await expect(page.getByText('Rok 1. 4. 2027 – 31. 3. 2028')).toBeVisible();
  await expect(field(page, 'advancesPaid')).toHaveValue('');
});

test.describe('someone who comes back', () => {
  test.use({ viewport: { width: 360, height: 640 }, serviceWorkers: 'allow' });

  test('sees the answer at once, offline too, and adds a reading in one field', async ({ page, site }) => {
    await page.goto(`${OPEN}&calorific=10&yearFrom=2026-07-01&yearReading=4120&soFarReading=4570&soFarOn=2026-12-01`);
    await field(page, 'advanceAmount').fill('95');
    await expect(page.getByText('Uložené v tomto prehliadači')).toBeVisible();
    await controlled(page);
    site.close();

    await page.goto('./');
    await expectValue(page, 'settlement', '251.46');
    await expect(figure(page, 'settlement')).toBeInViewport();
    await expect(page.locator('[data-chart="advance"] [data-series]')).toHaveCount(3);
    await field(page, 'newReading').fill('4 500');
    await field(page, 'newReading').press('Enter');
    await expect(field(page, 'newReading')).toHaveAccessibleDescription(/nižší než predošlý \(4\s570/);
    await expectValue(page, 'settlement', '251.46');
    await field(page, 'newReading').fill('4 700');
    await field(page, 'newReading').press('Enter');
    await expect(page.getByText('Stav sme započítali')).toBeFocused();

    await page.goto('./');
    await expect(page.getByText('Do 17. 12. 2026 ste minuli 5 800 kWh')).toBeVisible();
    const ics = (await downloaded(page, 'Mesačná pripomienka')).replaceAll('\r\n ', '');
    expect(ics).toContain('DTSTART;VALUE=DATE:20270101');
    expect(ics).toContain('RRULE:FREQ=MONTHLY;COUNT=12');
    expect(ics).toMatch(/advanceAmount=95.*yearReading=4120&soFarReading=4700&soFarOn=2026-12-17/);
  });
});

test('someone else’s link is not saved, and replaces nothing that is', async ({ page }) => {
  await page.goto(SINCE_JULY);
  await expect(figure(page, 'settlement')).toBeVisible();
  expect(await stored(page)).toBeNull();
  await press(page, 'Uložiť na neskôr');
  const mine = await stored(page);

  await page.goto('?kwh=30000&advanceAmount=200');
  await field(page, 'advanceAmount').fill('210');
  await expect(page.getByText('Uložený máte iný výpočet')).toBeVisible();
  expect(await stored(page)).toBe(mine);
  await press(page, 'Zobraziť uložený');
  await expect(consumption(page)).toHaveValue('15 000');
  await expectValue(page, 'settlement', '157.50');

  await press(page, 'Vymazať');
  await press(page, 'Naozaj vymazať');
  await page.goto('./');
  await expect(consumption(page)).toHaveValue('21 000');
});

test('the year that was meant stays when the months go by, and ends with an offer of the next', async ({ page }) => {
  await page.goto(OPEN);
  await field(page, 'advanceAmount').fill('95');
  await expect.poll(() => stored(page)).toContain('"yearFrom":"2027-01-01"');
  await page.clock.setFixedTime('2028-01-05T10:00:00+01:00');
  await page.goto('./');
  await expect(page.getByText('sa skončil 31. 12. 2027')).toBeVisible();
  await press(page, 'Začať ďalší');
  await field(page, 'advanceAmount').fill('110');
  await expect(page.getByText('Rok 1. 1. 2028 – 31. 12. 2028')).toBeVisible();
});

test('a monthly advance gives a rough range of kWh', async ({ page }) => {
  await page.goto('?protected=0&ownFixed=7.22&ownRate=0.0594&current=own');
  await unfold(page, 'Neviem svoju spotrebu');
  // 11 × 109.32 € pay for 15 000 kWh.
  await page.getByLabel('Koľko platíte mesačne').fill('109,32');
  await expect(figure(page, 'rough-kwh')).toContainText('Veľmi hrubý odhad: 12 000–18 000 kWh');
  await press(page, 'Použiť stred');
  await expect(consumption(page)).toHaveValue('15 000');
  await page.getByLabel('Koľko platíte mesačne').fill('5');
  await expect(page.getByText('nižšia než mesačný poplatok')).toBeVisible();
});

test('one press from an invoice gives the advance that the bill check gives, and saves it', async ({ page }) => {
  await page.clock.setFixedTime('2025-08-15T10:00:00+02:00');
  await page.goto('?view=bill-check');
  await page.locator('[data-opens="invoice"]').setInputFiles('src/input/invoice/samples/summary-first.txt');
  await unfold(page, 'Aký preddavok je primeraný');
  // (12 × 3.55 + 920 × 0.06294) × 1.23 ÷ 11
  await expectValue(page, 'next-advance', '11.24');
  await page.locator('[data-action="advance"]').click();
  await field(page, 'advanceAmount').fill('9');
  await expectValue(page, 'even-advance', '11.24');
  await expect.poll(() => stored(page)).toContain('"yearFrom":"2025-07-01"');
});

test.describe('an invoice beside a saved year', () => {
  const SCHEDULE = ['Nové preddavky', ...['20.7.2025', '10.8.2025', '20.2.2026'].map((day) => `${day}\t40,00`)];

  test.beforeEach(async ({ page }) => {
    await page.clock.setFixedTime('2025-08-15T10:00:00+02:00');
    await page.goto(`${OPEN}&yearFrom=2025-01-01`);
    await field(page, 'advanceAmount').fill('95');
    await expect.poll(() => stored(page)).toContain('"advanceAmount":"95"');
    await page.locator('a[href*="view=bill-check"]').first().click();
    const text = [readFileSync('src/input/invoice/samples/summary-first.txt', 'utf8'), ...SCHEDULE].join('\n');
    await page
      .locator('[data-opens="invoice"]')
      .setInputFiles({ name: 'faktura.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  });

  test('replaces it after a yes, with the due days that it lists', async ({ page }) => {
    await page.locator('[data-action="advance"]').click();
    await expect(page.getByRole('alert')).toContainText('Máte uložený rok s preddavkom 95,00 €');
    await press(page, 'Nahradiť');
    // Two of the three days are past. At even steps from 1 July it would be one.
    await expect(page.getByText('zatiaľ 2 × 40 €')).toBeVisible();
    await expect.poll(() => stored(page)).toContain('"advanceDays":"2025-07-20,2025-08-10,2026-02-20"');
  });

  test('leaves it as it is after a no', async ({ page }) => {
    const before = await stored(page);
    await page.locator('[data-action="advance"]').click();
    await press(page, 'Nie, len pozrieť');
    await expect(field(page, 'advanceAmount')).toHaveValue('40');
    expect(await stored(page)).toBe(before);
  });

  test('leaves it as it is in the comparison', async ({ page }) => {
    const before = await stored(page);
    await page.locator('[data-action="compare"]').click();
    await expect(consumption(page)).toHaveValue('920');
    expect(await stored(page)).toBe(before);
  });
});
