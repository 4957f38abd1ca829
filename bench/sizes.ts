import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';

/** Gzipped JavaScript, in bytes. */
export const BUDGETS = { beforeTotals: 150_000, withCharts: 330_000, embedLoader: 2000 };

const gzipped = (files: Iterable<string>): number =>
  [...files].reduce((total, file) => total + gzipSync(readFileSync(`dist/${file}`)).length, 0);

/** `beforeTotals` is every script that index.html names; `withCharts`, all that is fetched once each chart was drawn. */
export async function measureSizes(page: Page, url: string): Promise<typeof BUDGETS> {
  const named = [...readFileSync('dist/index.html', 'utf8').matchAll(/="\.\/([^"]+\.js)"/g)].map(([, file]) => file!);
  const fetched = new Set<string>();
  page.on('request', (request) => request.url().endsWith('.js') && fetched.add(request.url().slice(url.length)));
  await Promise.all([page.waitForResponse('**/catalogue.json'), page.goto(url)]);
  for (const chart of await page.getByRole('radiogroup', { name: 'Grafy' }).getByRole('radio').all()) {
    await chart.click();
    await page.locator('.recharts-surface').waitFor();
  }
  return { beforeTotals: gzipped(named), withCharts: gzipped(fetched), embedLoader: gzipped(['embed.js']) };
}
