import { readFileSync } from 'node:fs';
import { controlled } from './support/release.ts';
import { expect, figure, offer, test } from './support/test.ts';

/** A file with an invented December list: May's, with the trader's D2 rate one cent higher. */
function december(change = () => {}) {
  const list = { ...JSON.parse(readFileSync('tariffs/spp-dpi-2026-05.json', 'utf8')), validFrom: '2026-12-01' };
  list.schedules[0].tables[0].rates.D2.energy = '0.0607';
  const catalogue = { format: 3, publishedAt: '2099-01-01T00:00:00.000Z', lists: [list] };
  change(catalogue, list);
  return JSON.stringify(catalogue);
}

const unchecked = (page) => page.locator('[data-warning="prices-unchecked"]');
const newPrices = (page) => page.locator('[data-warning="new-prices"]');

/** Gives the response to the next request for the file, which stays unanswered until the test ends it. */
const heldReply = (site) =>
  new Promise((resolve) => (site.replies['catalogue.json'] = (_, response) => resolve(response)));

const reply =
  (body, status = 200) =>
  (_, response) =>
    response.writeHead(status).end(body);

async function expectDecember(page) {
  // May's 1 165.89 + 15 000 × 0.01
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-net', '1315.89');
  await expect(figure(page, 'prices-as-of')).toHaveAttribute('data-value', '2026-12-01');
}

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });
  test('a replaced file brings new prices, which stay for offline use', async ({ page, site }) => {
    await page.goto('?kwh=15000');
    await controlled(page);
    site.replies['catalogue.json'] = reply(december());
    await page.reload();
    await expectDecember(page);
    site.close();
    await page.reload();
    await expectDecember(page);
  });
});

test("the bundled total is never shown before the site's own, which is asked for once", async ({ page, site }) => {
  await page.addInitScript(() => {
    window.totals = new Set();
    const note = () => window.totals.add(document.querySelector('[data-offer="spp-dpi"]')?.dataset.net);
    new MutationObserver(note).observe(document, { subtree: true, childList: true, attributes: true });
  });
  let requests = 0;
  site.replies['catalogue.json'] = (_, response) => {
    requests++;
    setTimeout(() => response.end(december()), 1000);
  };
  await Promise.all([page.waitForResponse('**/Revalidation-*.js'), page.goto('?kwh=15000')]);
  await expectDecember(page);
  expect(await page.evaluate(() => [...window.totals].filter(Boolean))).toEqual(['1315.89']);
  await expect(unchecked(page)).toHaveCount(0);
  expect(requests).toBe(1);
});

test('a slow reply is said to be missing, and changes the totals only when the visitor asks', async ({
  page,
  site,
}) => {
  const held = heldReply(site);
  await page.goto('?kwh=15000');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-net', '1165.89');
  await expect(unchecked(page)).toContainText('uloženými v aplikácii');
  (await held).end(december());
  await expect(newPrices(page)).toContainText('ešte podľa starých');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-net', '1165.89');
  await page.getByRole('button', { name: 'Prepočítať' }).click();
  await expectDecember(page);
  await expect(unchecked(page).or(newPrices(page))).toHaveCount(0);
});

test('the kept copy stands in for a slow reply, and the note goes when that confirms it', async ({ page, site }) => {
  site.replies['catalogue.json'] = reply(december());
  await page.goto('?kwh=15000');
  const held = heldReply(site);
  await page.reload();
  await expectDecember(page);
  await expect(unchecked(page)).toContainText('z vašej minulej návštevy');
  (await held).end(december());
  await expect(unchecked(page).or(newPrices(page))).toHaveCount(0);
});

test('prices published while the page is open are offered on returning to it', async ({ page, site }) => {
  await page.goto('?kwh=15000');
  site.replies['catalogue.json'] = reply(december());
  await expect(async () => {
    await page.evaluate(() => dispatchEvent(new Event('visibilitychange')));
    await expect(newPrices(page)).toBeVisible({ timeout: 1000 });
  }).toPass();
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-net', '1165.89');
});

test('a bad reply leaves the last good prices in place', async ({ page, site }) => {
  site.replies['catalogue.json'] = reply(december());
  await page.goto('?kwh=15000');
  await expectDecember(page);
  const later = (change) =>
    december((catalogue, list) => change(catalogue, Object.assign(list, { validFrom: '2026-12-10' })));
  for (const bad of [
    reply('', 404),
    reply(later(() => {}).slice(0, -40)),
    reply('<!doctype html><title>Sign in</title>'),
    reply(later((_, list) => delete list.schedules[0].tables[1].rates.D2)),
    reply(later((catalogue) => (catalogue.format = 5))),
  ]) {
    site.replies['catalogue.json'] = bad;
    await page.reload();
    await expectDecember(page);
  }
});

test('a restored backup wins over the later file that the browser has kept', async ({ page, site }) => {
  site.replies['catalogue.json'] = reply(december());
  await page.goto('?kwh=15000');
  await expectDecember(page);
  site.replies['catalogue.json'] = reply('{"format":3,"publishedAt":"2020-01-01T00:00:00.000Z"}');
  await page.reload();
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-net', '1165.89');
});

test('an older list does not outrank the bundle', async ({ page, site }) => {
  site.replies['catalogue.json'] = reply(december((_, list) => (list.validFrom = '2026-04-01')));
  await page.goto('?kwh=15000');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-net', '1165.89');
  await expect(figure(page, 'prices-as-of')).toHaveAttribute('data-value', '2026-05-01');
  await expect(unchecked(page)).toHaveCount(0);
});

test('the site says who runs it, as text', async ({ page, site }) => {
  site.replies['site.json'] = reply(
    JSON.stringify({ format: 1, operator: '<b>Example</b>', contact: 'gas@example.org' }),
  );
  await page.goto('?view=about');
  await expect(page.getByText('<b>Example</b>')).toBeVisible();
  await expect(page.getByRole('link', { name: 'gas@example.org' })).toHaveAttribute('href', 'mailto:gas@example.org');
  await expect(page.getByText('SPP, ZSE Energia')).toBeVisible();
});
