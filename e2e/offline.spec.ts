import { VIEWS } from '../src/state/link/parameters.ts';
import { controlled } from './support/release.ts';
import { downloaded, expect, offer, test } from './support/test.ts';

test.use({ serviceWorkers: 'allow' });

test('is installable, with a maskable icon', async ({ page, context }) => {
  await page.goto('./');
  await controlled(page);
  const { data, errors } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  const manifest = JSON.parse(data);
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ display: 'standalone', start_url: './', scope: './' });
  expect(manifest.icons.map(({ purpose }) => purpose)).toContain('maskable');
  for (const { src, sizes } of manifest.icons) {
    const png = await (await page.request.get(src)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
});

test('after one visit everything works with the server gone', async ({ page, site }) => {
  await page.goto('./');
  await controlled(page);
  site.close();
  for (const view of VIEWS) {
    await page.goto(`?view=${view}&lang=en`);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  }
  await page.goto('index.html?kwh=15000&customer=business');
  await expect(offer(page, 'zse')).toHaveAttribute('data-gross', '2312.60');
  await expect(page.locator('.recharts-line-curve')).toHaveCount(4);
  expect(await downloaded(page, 'Stiahnuť CSV')).toContain('2312,60');
});

test('says when the visitor is offline', async ({ page, context }) => {
  await page.goto('./');
  await controlled(page);
  await context.setOffline(true);
  await expect(page.getByText('Ste offline')).toBeVisible();
  await context.setOffline(false);
  await expect(page.getByText('Ste offline')).toBeHidden();
});
