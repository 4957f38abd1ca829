import { readFileSync } from 'node:fs';
import { BUDGETS, measureSizes } from '../bench/sizes.ts';
import { expect, offer, test } from './support/test.ts';

test('the scripts and the precache stay within their budgets', async ({ page, site }) => {
  const sizes = await measureSizes(page, site.url);
  for (const [name, budget] of Object.entries(BUDGETS)) expect(sizes[name], name).toBeLessThanOrEqual(budget);
});

test('the first screen needs no script but boot.js and the entry, in either language', async ({ page }) => {
  await page.route(/\/assets\/(?!index-).*\.js$/, (route) => route.abort());
  for (const lang of ['sk', 'en']) {
    await page.goto(`?kwh=15000&lang=${lang}`);
    await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
    await expect(page.locator('[data-warning="prices-unchecked"]')).toHaveCount(0);
    await expect(page.locator('[data-chart="months"]')).toBeVisible();
    await expect(page.getByRole('contentinfo')).toBeVisible();
  }
});

test('no verdict is given while the schema of a stored price list is on its way', async ({ page }) => {
  const list = { ...JSON.parse(readFileSync('e2e/released/3bd7c72/price-list.json', 'utf8')), offer: 'mine' };
  const stored = JSON.stringify({ format: 1, data: [list] });
  await page.addInitScript((text) => localStorage.setItem('plynomer:imported-lists', text), stored);
  const asked = new Promise((resolve) => page.route('**/importedLists-*.js', resolve));
  await page.goto('?kwh=15000', { waitUntil: 'commit' });
  const route = await asked;
  await expect(page.locator('[data-verdict]')).toBeHidden();
  await route.continue();
  await expect(offer(page, 'mine')).toBeAttached();
});
