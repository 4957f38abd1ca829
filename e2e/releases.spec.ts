import { openHost, tag } from './support/host.ts';
import { controlled, entryOf, returnTo, test } from './support/release.ts';
import { consumption, expect, offer } from './support/test.ts';

// One worker, so that the second release is built once. Vite refuses two builds at a time, so repeat this file only
// with --workers 1.
test.describe.configure({ mode: 'default' });

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('open tabs are asked, and keep even a half-typed number', async ({ page, context, site, nextRelease }) => {
    await page.goto('?customer=business');
    await controlled(page);
    const other = await context.newPage();
    await other.goto('?kwh=560');
    await consumption(page).fill('15 00');
    site.folder = nextRelease.folder;
    await returnTo(page);

    await page.getByRole('button', { name: 'Aktualizovať' }).click();
    await expect(entryOf(page, nextRelease)).toBeAttached();
    await expect(consumption(page)).toHaveValue('15 00');
    await expect(page.getByRole('radio', { name: 'Firma' })).toBeChecked();

    await expect(entryOf(other, nextRelease)).not.toBeAttached();
    await other.getByRole('button', { name: 'Aktualizovať' }).click();
    await expect(entryOf(other, nextRelease)).toBeAttached();
    await expect(consumption(other)).toHaveValue('560');
  });

  test('an embed that the worker serves moves by itself', async ({ page, site, nextRelease }) => {
    await page.goto('./');
    await controlled(page);
    await page.goto('?embed=1');
    await consumption(page).fill('15 MWh');
    site.folder = nextRelease.folder;
    await returnTo(page);
    await expect(entryOf(page, nextRelease)).toBeAttached({ timeout: 45_000 });
    await expect(consumption(page)).toHaveValue('15 MWh');
  });
});

test("an embed on a host's page moves by itself and keeps what was typed", async ({ page, site, nextRelease }) => {
  await openHost(page, site, tag(site));
  const frame = page.frameLocator('iframe');
  await consumption(frame).fill('15 MWh');
  await expect(frame.locator('[data-chart]')).toBeAttached();
  site.folder = nextRelease.folder;
  await returnTo(frame);
  await expect(entryOf(frame, nextRelease)).toBeAttached();
  await expect(consumption(frame)).toHaveValue('15 MWh');
  await expect(offer(frame, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
});

test('a screen whose file has vanished opens in the new release', async ({ page, site, nextRelease }) => {
  await page.goto('?kwh=15000');
  site.folder = nextRelease.folder;
  await page.getByRole('link', { name: 'Ako počítame' }).click();
  await expect(page.getByRole('heading', { name: 'Slovník' })).toBeVisible();
  await expect(entryOf(page, nextRelease)).toBeAttached();
  await expect(page).toHaveURL(/kwh=15000/);
});

test('text pasted outside the link survives the move as well', async ({ page, site, nextRelease }) => {
  await page.goto('?view=price-lists');
  await page.locator('textarea').fill('M1 3,70 0,0850');
  site.folder = nextRelease.folder;
  await returnTo(page);
  await page.getByRole('button', { name: 'Aktualizovať' }).click();
  await expect(entryOf(page, nextRelease)).toBeAttached();
  await expect(page.locator('textarea')).toHaveValue('M1 3,70 0,0850');
});

test('a file that fails to load leaves the totals, and a way to try again', async ({ page }) => {
  await page.route('**/OwnOffers-*.js', (route) => route.abort(), { times: 1 });
  await page.goto('?kwh=15000&open=own');
  await expect(page.getByRole('alert')).toContainText('nepodarilo zobraziť');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
  await page.getByRole('button', { name: 'Načítať znova' }).click();
  await expect(page.locator('[name="ownRate"]')).toBeVisible();
});
