import { readdirSync, readFileSync } from 'node:fs';
import { openHost, tag } from './support/host.ts';
import { consumption, expect, offer, test } from './support/test.ts';

const APP = '**/assets/index-*.js';
const notice = (scope) => scope.locator('[data-unsupported]');

async function expectOnlyNotice(scope) {
  await expect(notice(scope)).toBeVisible();
  await expect(notice(scope)).toContainText(/nepodarilo spustiť.*could not start/s);
  await expect(scope.locator('[data-figure]:visible, [data-offer]:visible, input:visible')).toHaveCount(0);
}

test('a script that does not load leaves the notice and no total', async ({ page }) => {
  for (const script of [APP, '**/boot.js']) {
    await page.route(script, (route) => route.abort());
    await page.goto('./');
    await expectOnlyNotice(page);
    await page.unroute(script);
  }
  await page.getByRole('link', { name: 'načítajte stránku znova' }).click();
  await expect(consumption(page)).toBeVisible();
  await expect(notice(page)).toHaveCount(0);
});

test('so does a script that the browser cannot read', async ({ page }) => {
  await page.addInitScript(() => addEventListener('error', (event) => event.preventDefault()));
  await page.route(APP, (route) => route.fulfill({ contentType: 'text/javascript', body: 'const = ;' }));
  await page.goto('./');
  await expectOnlyNotice(page);
});

test('an older browser gets the notice, in an embed too', async ({ page, site }) => {
  await page.addInitScript(() => delete Array.prototype.findLast);
  await openHost(page, site, tag(site, 'data-kwh="15000"'));
  await expectOnlyNotice(page.frameLocator('iframe'));
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });
  test('the notice stands in for the page', async ({ page }) => {
    await page.goto('./');
    await expectOnlyNotice(page);
  });
});

test('the screens work without what Safari 15.4 and Chrome 109 lack', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['toSorted', 'toReversed', 'toSpliced', 'with']) delete Array.prototype[name];
    delete Object.groupBy;
    delete Promise.withResolvers;
    delete AbortSignal.timeout;
    delete URL.canParse;
    delete window.requestIdleCallback;
  });
  await page.goto('?kwh=15000&start=2026-01&prices=2026-12-17');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
  await page.goto('?view=price-lists');
  await expect(page.locator('[data-price-list="zse"]')).toBeVisible();
});

test('the styles hold nothing that those browsers would drop', () => {
  const files = readdirSync('dist/assets').filter((file) => file.endsWith('.css'));
  const css = files.map((file) => readFileSync(`dist/assets/${file}`, 'utf8')).join('');
  expect(css).toContain('--ink:');
  // Colours by scheme, ranges in media queries, container queries and nesting.
  expect(css).not.toMatch(/light-dark\(|@media[^{]*[<>]|@container|[{;}]&/);
});
