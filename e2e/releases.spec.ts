import { readFileSync } from 'node:fs';
import { openHost, tag } from './support/host.ts';
import { controlled, entryOf, openWorkbook, releaseIn, returnTo, test } from './support/release.ts';
import { startPage } from './support/site.ts';
import { consumption, expect, offer } from './support/test.ts';

// One worker, so that the second release is built once. Vite refuses two builds at a time, so repeat this file only
// with --workers 1.
test.describe.configure({ mode: 'default' });

const ON_DEMAND = JSON.parse(readFileSync('dist/on-demand.json', 'utf8'));
const notFound = (_, response) => response.writeHead(404).end();
const answering = (files, reply) => Object.fromEntries(files.map((file) => [file, reply]));

async function expectWorkbookToOpen(page) {
  await openWorkbook(page);
  await expect(page.getByText('Našli sme 1 tabuľku s cenami')).toBeVisible();
}

/** The scripts' addresses under which some cache holds a web page. */
const pagesKeptAsScripts = (page) =>
  page.evaluate(async () => {
    const found = [];
    for (const name of await caches.keys()) {
      const cache = await caches.open(name);
      for (const request of await cache.keys()) {
        const type = (await cache.match(request))?.headers.get('Content-Type');
        if (/\.js\b/.test(request.url) && type?.includes('html')) found.push(request.url);
      }
    }
    return found;
  });

for (const [serviceWorkers, reply, name] of [
  ['allow', startPage, 'a web page'],
  ['allow', notFound, '404'],
  ['block', notFound, '404, with no service worker'],
]) {
  test.describe(`a reader that a deploy deleted (${name})`, () => {
    test.use({ serviceWorkers });
    test('leads to the new release, which asks for the file again', async ({ page, site, nextRelease }) => {
      await page.goto('?view=price-lists');
      if (serviceWorkers === 'allow') await controlled(page);
      // The two builds name their readers alike, so these vanish only until the page has moved.
      Object.assign(site, { folder: nextRelease.folder, replies: answering(ON_DEMAND, reply) });
      await openWorkbook(page);
      await expect(entryOf(page, nextRelease)).toBeAttached({ timeout: 45_000 });
      await expect(page.getByText('Otvorte svoj súbor ešte raz')).toBeVisible();
      expect(await pagesKeptAsScripts(page)).toEqual([]);
      site.replies = {};
      await expectWorkbookToOpen(page);
    });
  });
}

test.describe('from the service worker of 8b537f7', () => {
  test.use({ serviceWorkers: 'allow' });
  const current = releaseIn('dist');

  test('the page moves with what was typed, and then works offline', async ({ page, site, earlierRelease }) => {
    site.folder = earlierRelease.folder;
    await page.goto('?customer=business');
    await controlled(page);
    await consumption(page).fill('15 MWh');
    site.folder = current.folder;
    await returnTo(page);
    await page.getByRole('button', { name: 'Aktualizovať' }).click();
    await expect(entryOf(page, current)).toBeAttached();
    await expect(consumption(page)).toHaveValue('15 MWh');
    await expect(offer(page, 'zse')).toHaveAttribute('data-gross', '2312.60');
    await expect(page.locator('[data-warning="prices-unchecked"], [data-warning="new-prices"]')).toHaveCount(0);
    site.close();
    await page.goto('?kwh=15000');
    await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
  });

  test('a web page that it kept as the workbook reader is not used', async ({ page, site, earlierRelease }) => {
    site.folder = earlierRelease.folder;
    await page.goto('?view=price-lists');
    await controlled(page);
    // In the middle of a deploy, neither release's readers are there.
    site.onNoMatch = startPage;
    await openWorkbook(page);
    await expect(page.getByText('pri prvom použití')).toBeVisible();
    await page.evaluate((files) => Promise.all(files.map((file) => fetch(file))), ON_DEMAND);
    await expect.poll(async () => (await pagesKeptAsScripts(page)).length).toBeGreaterThanOrEqual(ON_DEMAND.length);

    site.folder = current.folder;
    await returnTo(page);
    await page.getByRole('button', { name: 'Aktualizovať' }).click();
    await expect(entryOf(page, current)).toBeAttached();
    await expectWorkbookToOpen(page);
    await expect.poll(() => pagesKeptAsScripts(page)).toEqual([]);
  });
});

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

  test('a release is not installed while one of its scripts is a web page', async ({ page, site, nextRelease }) => {
    await page.goto('./');
    await controlled(page);
    Object.assign(site, { folder: nextRelease.folder, replies: { [nextRelease.entry]: startPage } });
    const outcome = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      return new Promise((resolve) => installing.addEventListener('statechange', () => resolve(installing.state)));
    });
    expect(outcome).toBe('redundant');
    expect(await pagesKeptAsScripts(page)).toEqual([]);
    site.replies = {};
    await returnTo(page);
    await page.getByRole('button', { name: 'Aktualizovať' }).click();
    await expect(entryOf(page, nextRelease)).toBeAttached();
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
  const link = page.getByRole('link', { name: 'Ako počítame' });
  await link.waitFor();
  site.folder = nextRelease.folder;
  await link.click();
  await expect(page.getByRole('heading', { name: 'Slovník' })).toBeVisible();
  await expect(entryOf(page, nextRelease)).toBeAttached();
  await expect(page).toHaveURL(/kwh=15000/);
});

test('text pasted outside the link survives the move as well', async ({ page, site, nextRelease }) => {
  await page.goto('?view=price-lists&open=import');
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

test('a screen that failed to load is fetched again when the visitor comes back to it', async ({ page }) => {
  await page.route('**/PriceListsScreen-*.js', (route) => route.abort(), { times: 1 });
  await page.goto('?kwh=15000');
  const menu = page.getByRole('navigation').first();
  await menu.getByRole('link', { name: 'Cenníky' }).click();
  await expect(page.getByRole('alert')).toContainText('nepodarilo zobraziť');
  await menu.getByRole('link').first().click();
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
  await menu.getByRole('link', { name: 'Cenníky' }).click();
  await expect(page.locator('[data-price-list="zse"]')).toBeVisible();
});
