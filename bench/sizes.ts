import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page, Request } from '@playwright/test';
import { LINK, TOTAL } from './visits.ts';

/** Gzipped, in bytes. They are there to catch a stray library, not to be met to the byte. */
export const BUDGETS = { firstScreen: 190_000, withCharts: 330_000, precache: 650_000, embedLoader: 2000 };

const gzipped = (files: Iterable<string>): number =>
  [...new Set(files)].reduce((total, file) => total + gzipSync(readFileSync(`dist/${file}`)).length, 0);

/** Runs `act`, and weighs the scripts that were asked for until it ends or calls `stop`. */
async function weigh(page: Page, site: string, act: (stop: () => void) => Promise<unknown>): Promise<number> {
  const files: string[] = [];
  const note = (request: Request): unknown => request.url().endsWith('.js') && files.push(request.url());
  const stop = (): void => void page.off('request', note);
  page.on('request', note);
  await act(stop).finally(stop);
  return gzipped(files.map((url) => url.slice(site.length)));
}

/** Every script that is asked for until the app shows a total. */
export async function scriptsBeforeTotals(page: Page, site: string, address: string): Promise<number> {
  const watcher = await page.addInitScript((total) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector(total)) return;
      observer.disconnect();
      console.debug('totals');
    }).observe(document, { subtree: true, childList: true, attributes: true });
  }, TOTAL);
  const size = await weigh(page, site, (stop) =>
    Promise.all([
      page.waitForEvent('console', (line) => line.text() === 'totals').then(stop),
      page.goto(site + address),
    ]),
  );
  await watcher.dispose();
  return size;
}

/**
 * `firstScreen` is the comparison with its chart and footer; `withCharts`, all that is fetched once each chart was drawn;
 * `precache`, the service worker and what it lists.
 */
export async function measureSizes(page: Page, site: string): Promise<typeof BUDGETS> {
  const firstScreen = await weigh(page, site, () => page.goto(site + LINK, { waitUntil: 'networkidle' }));
  await page.goto('about:blank');
  const withCharts = await weigh(page, site, async () => {
    await page.goto(site, { waitUntil: 'networkidle' });
    const charts = page.getByRole('radiogroup', { name: 'Grafy' });
    await charts.waitFor();
    for (const chart of await charts.getByRole('radio').all()) {
      await chart.click();
      await page.locator('.chart svg').first().waitFor();
    }
  });
  const listed = [...readFileSync('dist/sw.js', 'utf8').matchAll(/\{url:"([^"]+)",revision:/g)].map(([, url]) => url!);
  if (!listed.includes('index.html')) throw new Error('The list of precached files was not found in sw.js');
  return { firstScreen, withCharts, precache: gzipped(['sw.js', ...listed]), embedLoader: gzipped(['embed.js']) };
}
