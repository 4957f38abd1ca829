import { readFileSync } from 'node:fs';
import { controlled } from './support/release.ts';
import { expect, figure, offer, test } from './support/test.ts';

/** The built catalogue with an invented December list: May's, with the trader's D2 rate one cent higher. */
function december(change = () => {}) {
  const catalogue = JSON.parse(readFileSync('dist/catalogue.json', 'utf8'));
  const list = structuredClone(catalogue.lists.find(({ validFrom }) => validFrom === '2026-05-01'));
  list.validFrom = '2026-12-01';
  list.schedules[0].tables[0].rates.D2.energy = '0.0607';
  catalogue.lists.push(list);
  change(catalogue, list);
  return JSON.stringify(catalogue);
}

const reply =
  (body, status = 200) =>
  (_, response) =>
    response.writeHead(status).end(body);

async function expectDecember(page) {
  // May's 1 165.89 + 15 000 × 0.01
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-net', '1315.89');
  await expect(figure(page, 'prices-as-of')).toHaveAttribute('data-value', '2026-12-01');
}

/** Opens the page and waits until it has had the reply in hand. */
async function openAndRevalidate(page) {
  await Promise.all([page.waitForResponse('**/catalogue.json'), page.goto('?kwh=15000')]);
  await page.waitForTimeout(300);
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

test('the bundled prices do not wait for a slow reply', async ({ page, site }) => {
  const asked = new Promise((resolve) => (site.replies['catalogue.json'] = (_, response) => resolve(response)));
  await page.goto('?kwh=15000');
  const response = await asked;
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-net', '1165.89');
  response.end(december());
  await expectDecember(page);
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
    reply(later((catalogue) => (catalogue.format = 3))),
    reply(later((catalogue) => (catalogue.publishedAt = '2020-01-01T00:00:00.000Z'))),
  ]) {
    site.replies['catalogue.json'] = bad;
    await openAndRevalidate(page);
    await expectDecember(page);
  }
});

test('an older file does not outrank the bundle', async ({ page, site }) => {
  site.replies['catalogue.json'] = reply(
    december((catalogue) => (catalogue.lists = catalogue.lists.filter(({ validFrom }) => validFrom < '2026-05-01'))),
  );
  await openAndRevalidate(page);
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-net', '1165.89');
  await expect(figure(page, 'prices-as-of')).toHaveAttribute('data-value', '2026-05-01');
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
