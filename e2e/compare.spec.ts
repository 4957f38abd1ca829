import cases from '../src/engine/comparison/compare.cases.json' with { type: 'json' };
import spellings from '../src/input/consumption.cases.json' with { type: 'json' };
import { consumption, downloaded, expect, figure, offer, test, unfold } from './support/test.ts';

test('a household types 15 000 and sees D2, the offers and the chart', async ({ page }) => {
  await page.goto('./');
  await consumption(page).fill('15 000');
  await expect(figure(page, 'tariff')).toHaveText('D2');
  await expect(page.getByText('Do D3 zostáva 3 173 kWh')).toBeVisible();
  await expect(offer(page, 'regulated-average')).toContainText('1 200–1 340 €');
  await expect(offer(page, 'spp-dpi')).toContainText('asi 1 430 €');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-standing', 'emergency');
  await expect(offer(page, 'zse')).toHaveAttribute('data-standing', 'reference');
  await expect(page.locator('[data-series]')).toHaveCount(4);
  await page.getByRole('checkbox', { name: 'ZSE pre firmy' }).uncheck();
  await expect(page.locator('[data-series]')).toHaveCount(3);
});

test('every reference link shows its figures', async ({ page }) => {
  for (const { link, offers } of cases) {
    await page.goto(`?${new URLSearchParams(link)}`);
    for (const [id, expected] of Object.entries(offers)) {
      const shown = await offer(page, id).evaluate(({ dataset }) => [dataset.tariff, dataset.net, dataset.gross]);
      expect(shown).toEqual([expected?.tariff ?? undefined, expected?.net, expected?.gross]);
      if (!expected) continue;
      const cells = page.locator(`[data-month-of="${id}"]`);
      const cents = await cells.evaluateAll((all) => all.map(({ dataset }) => Math.round(dataset.gross * 100)));
      expect(cents.reduce((a, b) => a + b)).toBe(Math.round(expected.gross * 100));
    }
  }
});

for (const way of ['pressSequentially', 'fill']) {
  test(`reads or refuses every spelling by ${way}, and keeps text and focus`, async ({ page }) => {
    await page.goto('./');
    const field = consumption(page);
    for (const [spelling, refused] of [
      ...spellings.read.map((it) => [it, false]),
      ...spellings.refused.map((it) => [it, true]),
    ]) {
      const [text, kwh] = spelling;
      await field.fill('');
      await field[way](text);
      await expect(field).toHaveValue(text);
      await expect(field).toBeFocused();
      await expect(field).toHaveAttribute('aria-invalid', String(refused));
      if (refused) await expect(page.locator('[data-gross]')).toHaveCount(0);
      else await expect(page).toHaveURL((url) => url.searchParams.get('kwh') === kwh);
    }
  });
}

test('m³ use the correction number and calorific value of the invoice', async ({ page }) => {
  await page.goto('./');
  await consumption(page).fill('1000');
  await page.getByLabel('Jednotka').selectOption('m3');
  await unfold(page, /obec/i);
  await page.getByLabel('Objemové prepočítacie číslo').fill('0,978');
  await page.getByLabel('Spaľovacie teplo').fill('10,555');
  await page.reload();
  await expect(consumption(page)).toHaveAccessibleDescription(/1\s000\sm³ = 10\s323\skWh/);
});

test('floor area and people give an estimate', async ({ page }) => {
  await page.goto('./');
  await unfold(page, 'Neviem svoju spotrebu');
  await page.getByLabel('Plocha vykurovaná plynom').fill('80');
  await page.getByRole('button', { name: 'Použiť odhad' }).click();
  // 80 × 110 + 3 × (1 400 + 200)
  await expect(consumption(page)).toHaveValue('13 600');
});

test('a business sees net prices, and can switch excise off', async ({ page }) => {
  await page.goto('?kwh=15000');
  await page.getByRole('radio', { name: 'Firma' }).check();
  await expect(offer(page, 'zse')).toContainText('1 880,16 €');
  await expect(page.getByText('môže požiadať o regulovanú cenu')).toBeVisible();
  await unfold(page, 'Ďalšie nastavenia');
  await page.getByLabel('oslobodený od spotrebnej dane').check();
  await expect(offer(page, 'zse')).toContainText('1 860,36 €');
});

test('explains a bill line by line with its sources', async ({ page }) => {
  await page.goto('?kwh=15000&protected=1');
  await unfold(offer(page, 'spp-dpi'), 'Ako sa to počíta?');
  const line = offer(page, 'spp-dpi').getByRole('listitem').filter({ hasText: 'Obchodník: odobratý plyn' });
  await expect(line).toContainText(/433,50\s€.*15\s000\skWh × 0,0289\s€\/kWh.*tabuľka 7/);
});

test('each chart is drawn and has a table', async ({ page }) => {
  await page.goto('?kwh=15000');
  for (const [chart, cell] of [
    ['Priebežný súčet', '1 434,04 €'],
    ['Zloženie ceny', '778,50 €'], // The trader under last resort: 12 × 1.50 + 15 000 × 0.0507
    ['Podľa spotreby', '291,14 €'], // Last resort at the limit of D1
  ]) {
    await page.getByRole('radio', { name: chart }).check();
    await expect(page.locator('[data-series], .recharts-bar-rectangle').first()).toBeVisible();
    await unfold(page, 'Zobraziť ako tabuľku');
    await expect(page.getByRole('cell', { name: cell })).toBeVisible();
  }
  await expect(page.locator('.chart').getByText('Tu ste vy')).toBeVisible();
});

test('explains individual prices above 641 400 kWh', async ({ page }) => {
  await page.goto('?customer=business&kwh=641401');
  await expect(page.getByText('ide o veľkoodber')).toBeVisible();
  await expect(offer(page, 'zse')).toContainText('Bez ceny');
});

test('exports CSV for a Slovak Excel', async ({ page }) => {
  await page.goto('?kwh=15000');
  const csv = await downloaded(page, 'Stiahnuť CSV');
  expect(csv).toMatch(/^\ufeffMesiac/);
  expect(csv).toContain('\r\nSpolu s DPH;900,84;1031,83;1202,82;1333,81;1434,04;2288,24;747,59\r\n');
});

test('prints the result and the monthly table without the controls', async ({ page }) => {
  await page.goto('?kwh=15000');
  await page.emulateMedia({ media: 'print' });
  await expect(consumption(page)).toBeHidden();
  await expect(page.getByText('Domácnosť · 15 000 kWh')).toBeVisible();
  expect(
    await page
      .locator('[data-month-of]')
      .first()
      .evaluate((cell) => cell.checkVisibility()),
  ).toBe(true);
});

for (const now of ['2027-01-02T08:00:00+01:00', '2028-06-01T08:00:00+02:00']) {
  test.describe(`on ${now}`, () => {
    test.use({ now });
    test('still prices everything, and says that it may be outdated', async ({ page }) => {
      await page.goto('?kwh=15000');
      await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
      await expect(page.locator('[data-freshness="may-be-outdated"]')).toHaveCount(4);
      await expect(page.getByText('Ceny sú staršie')).toBeVisible();
    });
  });
}

test("a preset's profile stays in sight when its number is typed over", async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Ohrievam vodu' }).click();
  await expect(page).toHaveURL(/profile=cooking/);
  await consumption(page).fill('21000');
  await expect(consumption(page)).toHaveAccessibleDescription(/varenie a ohrev vody/);
  await expect(page.getByRole('button', { name: 'Kúrim' })).toHaveAttribute('aria-pressed', 'false');
});
