import { VIEWS } from '../src/state/link/parameters.ts';
import { controlled, openWorkbook } from './support/release.ts';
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
  // ZSE, last resort and the households' price as a yardstick.
  await expect(page.locator('[data-series]')).toHaveCount(3);
  expect(await downloaded(page, 'Stiahnuť CSV')).toContain('2312,60');
});

test('says when the visitor is offline', async ({ page, context }) => {
  await page.goto('./');
  await controlled(page);
  await context.setOffline(true);
  await expect(page.getByText('Ste bez internetu')).toBeVisible();
  await context.setOffline(false);
  await expect(page.getByText('Ste bez internetu')).toBeHidden();
});

test('the workbook reader is explained while it is missing, and kept once it was used', async ({ page, site }) => {
  const refuse = (_, response) => response.destroy();
  const cutOff = () => (site.replies = new Proxy({}, { get: () => refuse }));
  await page.goto('?view=price-lists');
  await controlled(page);
  cutOff();
  await openWorkbook(page);
  await expect(page.getByText('Prvýkrát naň treba internet')).toBeVisible();

  site.replies = {};
  await openWorkbook(page);
  await expect(page.getByText('Našli sme 1 tabuľku s cenami')).toBeVisible();
  cutOff();
  await page.goto('?view=price-lists&vat=1');
  await openWorkbook(page);
  await expect(page.getByText('Našli sme 1 tabuľku s cenami')).toBeVisible();
});

test('installing keeps every large library', async ({ page }) => {
  await page.goto('./');
  await controlled(page);
  const files = await (await page.request.get('on-demand.json')).json();
  const kept = () => page.evaluate((all) => Promise.all(all.map(async (it) => Boolean(await caches.match(it)))), files);
  expect(files.length).toBeGreaterThan(2);
  expect(await kept()).not.toContain(true);
  await page.evaluate(() => dispatchEvent(new Event('appinstalled')));
  await expect.poll(kept).not.toContain(false);
});
