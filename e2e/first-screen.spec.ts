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
        expect((await edges(chart(page))).top).toBeLessThanOrEqual(1300);
      });
    }
  });
}

test('a desktop shows question, answer and chart at once, in few words', async ({ page }) => {
  await page.goto('?kwh=21000');
  for (const part of [consumption(page), verdict(page), chart(page)]) await expect(part).toBeInViewport({ ratio: 1 });
  expect((await page.locator('body').innerText()).split(/\s+/).length).toBeLessThanOrEqual(255);
});

test('a household sees both amounts, says that it has aid, and sees its own', async ({ page }) => {
  await page.goto('./');
  await expect(figure(page, 'with-aid')).toHaveText('1 240–1 430 €');
  await expect(figure(page, 'headline')).toHaveText('1 670–1 860 €');
  await expect(offer(page, 'regulated-average')).toHaveAttribute('data-standing', 'available');
  await page.getByRole('radio', { name: 'Áno' }).check();
  await consumption(page).fill('10000');
  await expect(figure(page, 'headline')).toHaveText('636–724 €');
  await expect(page.getByText('Energopomoc je určená len na rok 2026')).toHaveCount(1);
  await expect(chart(page).locator('[data-band]')).toHaveAttribute('data-series', 'spp-aided');
  await expect(lines(page)).toHaveCount(3);
  await expect(offer(page, 'spp-regular')).toBeHidden();
  await page.getByRole('button', { name: 'Ďalšie ceny' }).click();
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
  await expect(aided).toContainText(/Obchodník: Zverejnená sadzba.*tabuľka 7.*Preprava: Náš odhad.*147\/2024/);
  await unfold(aided, 'dolného konca');
  await expect(aided).toContainText('1 243,86 €');
});

test('a doorstep offer inside the range is too close to call, and ends the aid unless regulated', async ({ page }) => {
  await page.goto('?protected=1&ownFixed=7.22&ownRate=0.05');
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'too-close');
  // 1 672.64 − 1 427.26
  await expect(warning(page)).toContainText('aspoň 245 € ročne');
  await page.getByLabel('Je to regulovaná cena').check();
  await expect(warning(page)).toHaveCount(0);
  await page.goto('?ownFixed=7.22&ownRate=0.05');
  await expect(warning(page)).toContainText('Ak máte energopomoc');
  await page.getByRole('radio', { name: 'Nie', exact: true }).check();
  await expect(warning(page)).toHaveCount(0);
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'winner');
});

test('above the estimate there is a yardstick and a next step', async ({ page }) => {
  await page.goto('?protected=0&kwh=95000');
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'yardstick');
  await expect(verdict(page)).toContainText(/Orientačne.*9\s111,16\s€.*Porovnajte svoju cenu/);
});
