import cases from '../src/engine/advance/advance.cases.json' with { type: 'json' };
import { expectUsableUnfolded } from './support/accessible.ts';
import { expectFitsAtAnyTextSize } from './support/layout.ts';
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
    'Vyúčtovanie vyjde približne na nulu (preplatok 7 € pri miernej zime, nedoplatok 322 € pri studenej); najpresnejší preddavok je asi 110 €.',
  );
  await expect(field(page, 'advanceAmount')).toBeFocused();
  expect(fetched).toHaveLength(1);
  await field(page, 'advanceAmount').fill('70');
  await expect(sentence(page)).toContainText('nedoplatok asi 433 € (268 € pri miernej zime, 597 € pri studenej)');
  await field(page, 'advanceAmount').fill('140');
  await expect(sentence(page)).toContainText('preplatok asi 338 € (502 € pri miernej zime, 173 € pri studenej)');
});

test('an aided household also sees the year if the aid ends, but not for a year that it covers', async ({ page }) => {
  await page.goto('?protected=1&kwh=15000&advanceAmount=95&yearFrom=2026-07-01');
  await expect(page.getByText('Ak energopomoc po 31. 12. 2026 nebude pokračovať')).toBeVisible();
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
  await expectValue(page, 'year-cost', await figure(page, 'headline').getAttribute('data-value'));
  await press(page, 'Zmeniť spotrebu');
  await expect(consumption(page)).toBeFocused();
  const names = await page.locator('[data-figure]').evaluateAll((all) => all.map(({ dataset }) => dataset.figure));
  expect(names).toEqual([...new Set(names)]);
});

test('two meter states sharpen it, and give the remaining advances and a chart with its table', async ({ page }) => {
  await page.goto(`${SINCE_JULY}&calorific=10`);
  await sharpen(page);
  await field(page, 'yearReading').fill('4 120');
  await field(page, 'soFarReading').fill('4 570');
  await field(page, 'soFarOn').fill('1. 12. 2026');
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
    ['soFarOn', '18. 12. 2026', /v budúcnosti/],
    ['soFarOn', '30. 6. 2026', /mimo zúčtovacieho roka/],
    ['soFarReading', '4 100', /Stav je nižší než predošlý/],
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

test('a yearly sum is divided by one press, or confirmed', async ({ page }) => {
  await page.goto(`${OPEN}&advanceAmount=1045`);
  await press(page, 'Je za rok');
  await expectValue(page, 'settlement', '157.50');
  await field(page, 'advanceAmount').fill('500');
  await press(page, 'Je to jedna platba');
  await expectValue(page, 'settlement', '-4297.50');
});

test('the saved readings are taken by one press, and a new one joins them', async ({ page }) => {
  const rows = [
    { date: '2026-07-01', value: '4120' },
    { date: '2026-12-01', value: '4570' },
  ];
  const months = { unit: 'kwh', values: Array(12).fill('') };
  const diary = JSON.stringify({ format: 1, data: { kind: 'months', readings: { unit: 'm3', rows }, months } });
  await page.goto('./');
  await page.evaluate((text) => localStorage.setItem('plynomer:consumption', text), diary);
  await page.goto(`${SINCE_JULY}&calorific=10`);
  await press(page, 'Použiť uložené stavy');
  await expectValue(page, 'year-kwh', '16286');
  await field(page, 'newReading').fill('4 500');
  await press(page, 'Pridať stav');
  await expect(field(page, 'newReading')).toHaveAccessibleDescription(/nižší než predošlý/);
  await field(page, 'newReading').fill('4 700');
  await press(page, 'Pridať stav');
  await expect(field(page, 'soFarKwh')).toHaveValue('5 800');
  const saved = await page.evaluate(() => JSON.parse(localStorage.getItem('plynomer:consumption')).data.readings.rows);
  expect(saved).toEqual([...rows, { date: '2026-12-17', value: '4700' }]);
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
    await expect(page.getByText('Dnešný stav sme započítali')).toBeFocused();

    await page.goto('./');
    await expect(page.getByText('Do 17. 12. 2026 ste minuli 5 800 kWh')).toBeVisible();
    const ics = (await downloaded(page, 'Mesačná pripomienka')).replaceAll('\r\n ', '');
    expect(ics).toContain('DTSTART;VALUE=DATE:20270101');
    expect(ics).toContain('RRULE:FREQ=MONTHLY;COUNT=12');
    expect(ics).toContain(`${site.url}?open=advance\r\n`);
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
  await expect.poll(() => stored(page)).toContain('yearFrom=2027-01-01');
  await page.clock.setFixedTime('2028-01-05T10:00:00+01:00');
  await page.goto('./');
  await expect(page.getByText('sa skončil 31. 12. 2027')).toBeVisible();
  await press(page, 'Začať ďalší');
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
  await expect.poll(() => stored(page)).toContain('yearFrom=2025-07-01');
});
