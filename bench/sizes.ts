import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page, Request } from '@playwright/test';
import { LINK } from './visits.ts';

/** Gzipped, in bytes. They are there to catch a stray library, not to be met to the byte. */
export const BUDGETS = { firstScreen: 190_000, withCharts: 330_000, precache: 650_000, embedLoader: 2000 };

const gzipped = (files: Iterable<string>): number =>
  [...new Set(files)].reduce((total, file) => total + gzipSync(readFileSync(`dist/${file}`)).length, 0);

/** Weighs the scripts that are asked for while `act` runs. */
async function weigh(page: Page, site: string, act: () => Promise<unknown>): Promise<number> {
  const files: string[] = [];
  const note = (request: Request): unknown => request.url().endsWith('.js') && files.push(request.url());
  page.on('request', note);
  await act();
  page.off('request', note);
  return gzipped(files.map((url) => url.slice(site.length)));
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
