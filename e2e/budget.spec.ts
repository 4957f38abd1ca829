import { BUDGETS, measureSizes } from '../bench/sizes.ts';
import { expect, offer, test } from './support/test.ts';

test('the JavaScript stays within its budgets', async ({ page, site }) => {
  const sizes = await measureSizes(page, site.url);
  for (const [name, budget] of Object.entries(BUDGETS)) expect(sizes[name], name).toBeLessThanOrEqual(budget);
});

test('the totals need no script but those that the HTML names', async ({ page }) => {
  const html = await (await page.request.get('./')).text();
  await page.route(
    (url) => url.pathname.endsWith('.js') && !html.includes(url.pathname.split('/').at(-1)),
    (route) => route.abort(),
  );
  await page.goto('?kwh=15000');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
});
