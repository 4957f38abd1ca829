import AxeBuilder from '@axe-core/playwright';
import { openHost, tag } from './support/host.ts';
import { publish } from './support/market.ts';
import { expect, offer, test } from './support/test.ts';

const OWN = 'ownFixed=7.22&ownRate=0.0594';

test.use({ viewport: { width: 390, height: 844 } });

test('the compact layout fits every customer into 1 100 px, with the caveats', async ({ page }) => {
  for (const [link, caveat] of [
    ['protected=1', 'Energopomoc je schválená len na rok 2026'],
    ['kwh=95000', 'len orientačná'],
    ['unit=m3&kwh=10690', 'vyberte obec'],
    ['customer=business&protected=1', 'Nárok treba'],
    [`customer=business&kwh=40000&${OWN}`, 'môže požiadať o regulovanú cenu'],
    [`events=1&${OWN}`, 'pri neregulovanej cene'],
  ]) {
    await page.goto(`?embed=1&layout=compact&${link}`);
    await expect(page.getByText(caveat).first()).toBeVisible();
    await expect(page.locator('[data-chart="months"]')).toBeVisible();
    await expect(page.getByRole('link', { name: 'Úplné porovnanie' })).toBeVisible();
    expect((await page.locator('body').boundingBox()).height, link).toBeLessThanOrEqual(1100);
  }
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('a narrowed comparison says so and has no winner, on screen or in the event', async ({ page, site }) => {
  await page.goto(`?protected=0&${OWN}&ownTrader=0`);
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'winner');
  await expect(offer(page, 'own')).toContainText('Najnižšia cena');

  await page.addInitScript(() => addEventListener('plynomer:result', ({ detail }) => (window.detail = detail)));
  const own = 'data-own-fixed="7.22" data-own-rate="0.0594" data-own-trader="0" data-protected="0"';
  await openHost(page, site, tag(site, `${own} data-events="1" data-show="spp-regular, regulated-average,nobody"`));
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'narrowed');
  await expect(frame.locator('[data-verdict]')).toContainText('len vybrané ponuky');
  await expect(frame.getByText('Najnižšia cena')).toHaveCount(0);
  await expect(frame.locator('[data-offer]:visible')).toHaveCount(3);
  await expect(frame.getByRole('alert')).toContainText('show=nobody.');
  await expect
    .poll(() => page.evaluate(() => window.detail))
    .toMatchObject({ narrowed: true, offers: [{ id: 'regulated-average' }, { id: 'spp-regular' }] });
});

test("an offer of the site's own catalogue is not called unknown", async ({ page, site }) => {
  publish(site);
  await page.goto('?show=gas-7');
  await expect(page.locator('[data-offer]')).toHaveCount(1);
  await expect(offer(page, 'gas-7')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
});
