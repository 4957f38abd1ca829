import { marketLists, publish } from './support/market.ts';
import { consumption, expect, figure, offer, test, unfold } from './support/test.ts';

const chart = (page) => page.locator('[data-chart="months"]');
const lines = (page) => chart(page).locator('[data-series]');
const rows = (page) => page.locator('[data-offer]:visible');
const idsOf = (cards) => cards.evaluateAll((all) => all.map(({ dataset }) => dataset.offer));

test.use({ viewport: { width: 390, height: 844 } });
test.beforeEach(({ site }) => publish(site));

for (const now of ['2026-12-17T10:00:00+01:00', '2027-01-02T10:00:00+01:00']) {
  test.describe(`with 25 lists for 2027, on ${now}`, () => {
    test.use({ now });

    test('a household sees its cheapest real offer, and the chart', async ({ page }) => {
      await page.goto('?protected=0&kwh=15000');
      // (96 + 15 000 × 0.071) × 1.23, and 15 000 × 0.001 × 1.23 less than the next
      await expect(figure(page, 'headline')).toHaveAttribute('data-value', '1428.03');
      await expect(page.locator('[data-verdict="winner"]')).toContainText(/Plyn Domov 1.*o 18,45\s€ lacnejšie/);
      expect(await idsOf(rows(page))).toEqual(['gas-1', 'gas-2', 'gas-3', 'spp-dpi', 'zse']);
      await expect(offer(page, 'regulated-average')).toHaveAttribute('data-standing', 'reference');
      await expect(page.getByText('27 dodávateľov, pre vás 25')).toBeVisible();
      await expect(page.locator('main')).not.toContainText('roka 2027 nepoznáme');
    });

    test('the first screen stays short for every customer', async ({ page }) => {
      const own = 'kwh=15000&ownFixed=7.22&ownRate=0.0594';
      for (const link of ['', 'protected=1', own, `${own}&current=gas-20`, 'kwh=15000&ownFixed=5&ownRate=0.04']) {
        await page.goto(`?${link}`);
        await expect(offer(page, 'gas-25')).toHaveCount(1);
        expect(await lines(page).count(), link).toBeLessThanOrEqual(6);
        expect.soft((await chart(page).boundingBox()).y, link).toBeLessThanOrEqual(1500);
        await page.goto(`?embed=1&layout=compact&${link}`);
        await expect(chart(page)).toBeVisible();
        expect.soft((await page.locator('body').boundingBox()).height, link).toBeLessThanOrEqual(1100);
      }
    });
  });
}

test('the rest are one press away, ranked, each with its terms and its list', async ({ page }) => {
  await page.goto('?protected=0&kwh=15000&current=gas-20');
  await expect(offer(page, 'gas-20')).toContainText('Vaša súčasná');
  await page.getByRole('button', { name: 'Ďalšie ponuky' }).click();
  expect((await idsOf(rows(page))).slice(0, 25)).toEqual(marketLists().map((list) => list.offer));
  await expect(offer(page, 'gas-14')).toContainText(
    /14\. Plyn Domov 14.*energetika 14 · neregulovaná cena · viazanosť 24/,
  );
  await expect(offer(page, 'gas-14').getByRole('link')).toHaveAttribute('href', 'https://example.org/lists/14.pdf');

  await unfold(offer(page, 'gas-14'), 'Plyn Domov');
  await page.getByLabel('Ukázať v grafe').check();
  await expect(chart(page).locator('[data-series="gas-14"]')).toHaveCount(1);
  const colours = await lines(page).evaluateAll((all) =>
    all.map((it) => it.querySelector('path').getAttribute('stroke')),
  );
  expect([colours.length, new Set(colours).size]).toEqual([6, 6]);
});

test('a folded offer’s figures follow what is typed', async ({ page }) => {
  await page.goto('?protected=0');
  await consumption(page).fill('10000');
  // (96 + 950) × 1.23
  await expect(offer(page, 'gas-25')).toHaveAttribute('data-gross', '1286.58');
  await expect(offer(page, 'gas-25')).toBeHidden();
});

test('an aided household keeps its estimate, and sees the cheapest real list if the aid ends', async ({ page }) => {
  await page.goto('?protected=1&kwh=15000');
  await expect(figure(page, 'headline')).toHaveAttribute('data-value', '1031.83');
  await expect(figure(page, 'without-aid')).toHaveAttribute('data-value', '1428.03');
});

test('once the data says that the aid has ended, nobody is shown its price', async ({ page, site }) => {
  const periods = [{ validFrom: '2027-01-01', ended: true, source: { title: 'Invented' } }];
  publish(site, marketLists(), { aid: { format: 1, periods } });
  await page.goto('?protected=1&kwh=15000');
  await expect(figure(page, 'headline')).toHaveAttribute('data-value', '1428.03');
  await expect(page.getByText('Energopomoc platí len do').first()).toBeVisible();
  await expect(figure(page, 'without-aid')).toHaveCount(0);
  await expect(offer(page, 'spp-aided')).toHaveAttribute('data-standing', 'reference');
});
