import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import sirv from 'sirv';
import { controlled } from './support/release.ts';
import { listen } from './support/site.ts';
import { expect, figure, offer, test } from './support/test.ts';

const tag = (page, selector) => page.locator(`head ${selector}`);

test('each screen has its own description and address, and an embed is not indexed', async ({ page, site }) => {
  site.folder = test.info().outputPath('www');
  execFileSync(process.execPath, ['lib/cli.js', 'export', site.folder, '--url', 'https://example.org/gas']);
  const listed = [...readFileSync(`${site.folder}/sitemap.xml`, 'utf8').matchAll(/<loc>(.*?)<\/loc>/g)];
  const descriptions = new Set();
  for (const address of listed.map(([, text]) => text.replaceAll('&amp;', '&'))) {
    await page.goto(`${new URL(address).search || '?'}&kwh=15000`);
    await expect(tag(page, '[rel="canonical"]')).toHaveAttribute('href', address);
    await expect(tag(page, '[property="og:url"]')).toHaveAttribute('content', address);
    await expect(tag(page, '[name="robots"]')).toHaveAttribute('content', 'index');
    descriptions.add(await tag(page, '[name="description"]').getAttribute('content'));
  }
  // Eight screens in two languages.
  expect(descriptions.size).toBe(16);
  expect([...descriptions].join()).not.toMatch(/ZSE|SPP/);
  await expect(tag(page, '[hreflang="sk"]')).toHaveAttribute('href', 'https://example.org/gas/?view=about');
  await page.goto('?embed=1');
  await expect(tag(page, '[name="robots"]')).toHaveAttribute('content', 'noindex');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });
  test('the page opens with what it does and the bands', async ({ page }) => {
    await page.goto('./');
    const text = (await page.locator('body').innerText()).replace(/\s+/g, ' ');
    expect(text).toMatch(/^Porovnanie cien plynu .*D1 a M1: do 2 138 kWh.*D8 a M8: do 641 400 kWh .*nepodarilo/);
  });
});

test('About gives the version, what is kept and tested, and the licences', async ({ page, request }) => {
  await page.goto('?view=about');
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  await expect(figure(page, 'version')).toHaveAttribute('data-value', version);
  await expect(page.getByRole('main')).toContainText(/odpočty plynomera.*Neskúšali sme skutočnú čítačku/);
  await expect(page.getByRole('main').getByRole('link', { name: 'Uložené údaje' })).toBeVisible();
  const address = await page.getByRole('link', { name: 'Licencie použitých knižníc' }).evaluate(({ href }) => href);
  const notices = await (await request.get(address)).text();
  for (const name of ['react', 'recharts', 'unpdf', '@e965/xlsx', 'papaparse', 'workbox-core', 'tailwindcss']) {
    expect(notices).toMatch(new RegExp(`^${name} \\d.*\\n\\n[^=]{500}`, 'm'));
  }
  expect(notices).toMatch(/269\/2012.*Apache License.*PDF\.js/s);
});

test.describe('two sites on one host', () => {
  test.use({ serviceWorkers: 'allow' });
  test('keep their own prices and offline files', async ({ page }) => {
    const taxes = JSON.parse(readFileSync('tariffs/taxes.json', 'utf8'));
    taxes.vat.at(-1).rate = '0.50';
    const files = sirv('dist', { dev: true });
    const host = await listen((request, response) => {
      if (request.url === '/copy/catalogue.json') {
        return response.end(JSON.stringify({ format: 3, publishedAt: '2099-01-01T00:00:00.000Z', taxes }));
      }
      request.url = request.url.replace(/^\/copy\//, '/');
      return files(request, response);
    });
    // 1 165.89 with 50 % and with 23 % VAT. The site at the root comes last, since its worker's scope holds the other.
    const totals = { '/copy/': '1748.84', '/': '1434.04' };
    async function visit(path) {
      await page.goto(`${host.origin}${path}?kwh=15000`);
      await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', totals[path]);
      await page.getByRole('radiogroup', { name: 'Grafy' }).getByRole('radio').nth(2).click();
      await expect(page.locator('.recharts-bar').first()).toBeVisible();
    }
    const keptCharts = () =>
      page.evaluate(async () => (await (await caches.open('plynomer-on-demand')).keys()).map(({ url }) => url));

    for (const path of Object.keys(totals)) {
      await visit(path);
      await controlled(page);
      const tidied = page.waitForResponse('**/on-demand.json');
      await visit(path);
      await tidied;
      await expect.poll(keptCharts).toContainEqual(expect.stringContaining(`${host.origin}${path}assets/`));
    }
    host.close();
    for (const path of Object.keys(totals)) await visit(path);
  });
});

test.describe('a site that nobody keeps up', () => {
  const MAY_GO_ON =
    /pomoc potrvá|(ne| )predĺži|sa skončí,|pomoc skončí|nebude pokračovať|je schválen|Predpokladáme, že platí/;

  test('says only that its prices may be old until the end of June', async ({ page }) => {
    await page.clock.setFixedTime('2027-06-30T12:00:00+02:00');
    await page.goto('?kwh=15000&protected=1');
    await expect(page.getByRole('main')).toContainText(/Ak pomoc potrvá.*môžu byť neaktuálne/);
    await expect(page.locator('[data-warning="prices-stale"]')).toHaveCount(0);
  });

  for (const answer of ['', '&protected=1']) {
    test(`from July claims no saving by the former aid${answer}`, async ({ page }) => {
      await page.clock.setFixedTime('2027-07-01T12:00:00+02:00');
      await page.goto(`?kwh=15000&ownFixed=5&ownRate=0.09&ownTrader=0${answer}`);
      await expect(page.locator('[data-warning="aid-ends"]')).not.toContainText('šetrí');
      await expect(page.locator('[data-verdict]')).toContainText('S niekdajšou pomocou');
      await expect(page.locator('[data-verdict]')).not.toContainText(/s pomocou \(odhad\)“ vyjde/);
    });
  }

  for (const link of [
    'kwh=15000',
    'protected=1',
    'protected=1&customer=business',
    'view=last-resort',
    'view=last-resort&protected=1',
    'view=price-lists&protected=1',
    'open=advance&advanceAmount=90&yearFrom=2027-01-01',
    'open=advance&advanceAmount=90&yearFrom=2027-01-01&protected=1',
  ]) {
    test(`from July says plainly on ?${link} that they are out of date, and awaits no more aid`, async ({ page }) => {
      await page.clock.setFixedTime('2027-07-01T12:00:00+02:00');
      await page.goto(`?${link}`, { waitUntil: 'networkidle' });
      await expect(page.locator('[data-warning="prices-stale"]')).toContainText('zastarané: najnovšie sú z roku 2026');
      await expect(page.getByRole('main')).not.toContainText(MAY_GO_ON);
    });
  }
});
