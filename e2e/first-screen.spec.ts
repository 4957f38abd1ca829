import estimates from '../src/engine/prices/range.cases.json' with { type: 'json' };
import { consumption, expect, figure, offer, test, unfold } from './support/test.ts';

const edges = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());
const chart = (page) => page.locator('[data-chart="months"]');
const verdict = (page) => page.locator('[data-verdict]');
const warning = (page) => page.locator('[data-warning="aid-ends"]');
const lines = (page) => chart(page).locator('[data-series]');

for (const now of ['2026-12-17T10:00:00+01:00', '2027-01-02T10:00:00+01:00']) {
  test.describe(`on a phone on ${now}`, () => {
    test.use({ now, viewport: { width: 390, height: 844 } });
    for (const query of ['./', '?protected=1', '?kwh=95000', '?customer=business&kwh=40000', '?lang=en']) {
      test(`${query} has its answer on the first screen, and the chart soon after`, async ({ page }) => {
        await page.goto(query);
        for (const part of [consumption(page), figure(page, 'tariff'), figure(page, 'headline')]) {
          await expect(part).toBeVisible();
          expect((await edges(part)).bottom).toBeLessThanOrEqual(660);
        }
        for (const part of await figure(page, 'without-aid').all()) {
          expect((await edges(part)).bottom).toBeLessThanOrEqual(660);
        }
        expect((await edges(chart(page))).top).toBeLessThanOrEqual(1300);
      });
    }
  });
}

test('a desktop shows question, answer and chart at once, in few words', async ({ page }) => {
  await page.goto('?kwh=21000');
  for (const part of [consumption(page), verdict(page), chart(page)]) await expect(part).toBeInViewport({ ratio: 1 });
  await expect(page.getByText('Sme nezávislí')).toBeVisible();
  expect((await page.locator('body').innerText()).split(/\s+/).length).toBeLessThanOrEqual(272);
});

test('a household sees both amounts, says that it has aid, and sees its own', async ({ page }) => {
  await page.goto('./');
  await expect(figure(page, 'with-aid')).toHaveText('1 240–1 430 €');
  await expect(figure(page, 'headline')).toHaveText('1 670–1 860 €');
  await expect(offer(page, 'regulated-average')).toHaveAttribute('data-standing', 'available');
  await page.getByRole('radio', { name: 'Áno' }).check();
  await consumption(page).fill('10000');
  await expect(figure(page, 'headline')).toHaveText('636–724 €');
  await expect(figure(page, 'without-aid')).toHaveAttribute('data-value', '837.40');
  await expect(page.getByText('Energopomoc je schválená len na rok 2026')).toHaveCount(1);
  await expect(chart(page).locator('[data-band]')).toHaveAttribute('data-series', 'spp-aided');
  await expect(lines(page)).toHaveCount(3);
  await expect(offer(page, 'spp-regular')).toBeHidden();
  await page.getByRole('button', { name: 'Ďalšie ponuky' }).click();
  await expect(offer(page, 'spp-regular')).toBeVisible();
  await expect(lines(page)).toHaveCount(5);
});

test('every reference estimate shows both its ends', async ({ page }) => {
  for (const { link, ranges } of estimates) {
    await page.goto(`?${new URLSearchParams(link)}`);
    for (const [id, expected] of Object.entries(ranges)) {
      expect(await offer(page, id).evaluate(({ dataset }) => ({ ...dataset }))).toMatchObject(expected);
    }
  }
});

test('an estimate says which of its parts are printed and which are ours', async ({ page }) => {
  await page.goto('?protected=1');
  const aided = offer(page, 'spp-aided');
  await unfold(aided, 'Ako sa to počíta?');
  await expect(aided).toContainText(/Obchodník: Zverejnená cena.*tabuľka 7.*Preprava: Náš odhad.*147\/2024/);
  await unfold(aided, 'nižšieho odhadu');
  await expect(aided).toContainText('1 243,86 €');
});

test('a doorstep offer inside the range is too close to call, and ends the aid unless regulated', async ({ page }) => {
  await page.goto('?protected=1&ownFixed=7.22&ownRate=0.05&ownTrader=0&open=own');
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'too-close');
  // 1 672.64 − 1 427.26
  await expect(warning(page)).toContainText('aspoň 245 € ročne');
  await page.getByLabel('Je to regulovaná cena').check();
  await expect(warning(page)).toHaveCount(0);
  await page.goto('?ownFixed=7.22&ownRate=0.05&ownTrader=0');
  await expect(warning(page)).toContainText('Ak máte energopomoc');
  await page.getByRole('radio', { name: 'Nie', exact: true }).check();
  await expect(warning(page)).toHaveCount(0);
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'winner');
});

test('above the estimate there is a yardstick and a next step', async ({ page }) => {
  await page.goto('?protected=0&kwh=95000');
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'yardstick');
  await expect(verdict(page)).toContainText(/Orientačne.*asi 9\s110\s€.*Porovnajte svoju cenu/);
});

test('a price that may lack the network charges is asked about, with both totals, before it is judged', async ({
  page,
}) => {
  const question = page.locator('[data-warning="network-missing"]');
  await page.goto('?protected=1&kwh=15000&ownFixed=5&ownRate=0.04');
  await expect(question).toContainText(/811,80\s€.*1\s288,29\s€/);
  await expect(page.locator('main')).not.toContainText(/lacnejšie|Najnižšia cena/, { useInnerText: true });
  await question.getByRole('button', { name: 'Áno' }).click();
  // 900.84 − 811.80
  await expect(verdict(page)).toContainText('aspoň o 89 €');
  await expect(warning(page)).toContainText('lacnejšie aj bez nej');
  await expect(warning(page)).not.toContainText('šetrí');
  await page.goto('?protected=1&kwh=15000&ownFixed=5&ownRate=0.04');
  await question.getByRole('button', { name: 'Nie' }).click();
  await expect(offer(page, 'own')).toHaveAttribute('data-gross', '1288.29');
  await expect(question).toHaveCount(0);
});

test('last resort is rounded until the rate from the notice is typed', async ({ page }) => {
  await page.goto('?protected=0&kwh=15000');
  const dpi = offer(page, 'spp-dpi');
  await expect(dpi.locator('[data-warning="dpi-month"]')).toContainText('január 2027');
  await expect(dpi).toHaveAttribute('data-freshness', 'may-be-outdated');
  await unfold(dpi, 'asi 1 430 €');
  await dpi.getByLabel('Cena obchodníka z oznámenia').fill('0,088');
  // (1 165.89 + 15 000 × 0.0373) × 1.23
  await expect(dpi.locator('summary').first()).toContainText('2 122,23 €');
  await expect(dpi).toContainText('Vaše oznámenie od SPP');
  await expect(page.locator('[data-warning="dpi-month"]')).toHaveCount(0);
});

test('a link’s own offer is one row, and last year’s rates are not called cheaper', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('?kwh=15000&ownFixed=7.22&ownRate=0.05&ownYear=2025&current=own');
  await expect(offer(page, 'own')).toContainText('ceny 2025');
  await expect(page.locator('[data-warning="old-price"]')).toBeVisible();
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'single');
  await expect(warning(page)).toHaveCount(0);
  await expect(page.getByLabel('Cena za kWh')).toHaveCount(0);
  expect((await edges(chart(page))).top).toBeLessThanOrEqual(1500);
});
