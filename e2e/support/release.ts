import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { workbook } from './files.ts';
import { test as base } from './test.ts';

export const releaseIn = (folder) => ({
  folder,
  entry: /assets\/index-[\w-]+\.js/.exec(readFileSync(join(folder, 'index.html'), 'utf8'))[0],
});

export const test = base.extend({
  /** The site as commit 8b537f7 built it: its service worker, all that this precaches, and its two JSON files. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  earlierRelease: async ({}, use, testInfo) => {
    const folder = testInfo.outputPath('site');
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync('e2e/support/site-8b537f7.zip')))) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), bytes);
    }
    await use(releaseIn(folder));
  },
  /** A second build. Its catalogue is published later than dist's, which renames the entry and its chunks. */
  nextRelease: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'release-'));
      execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--outDir', folder], { stdio: 'pipe' });
      await use(releaseIn(folder));
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker', timeout: 300_000 },
  ],
});

export const entryOf = (page, release) => page.locator(`head script[src$="${release.entry}"]`);
export const controlled = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
export const returnTo = (page) =>
  page.locator('body').evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

/** On the price lists' screen. It needs a reader that loads on demand. */
export const openWorkbook = (page) =>
  page.locator('[data-opens="price-list"]').setInputFiles({
    name: 'list.xlsx',
    mimeType: 'application/octet-stream',
    buffer: workbook({ Ceny: { 1: ['Tarifa', '€/mesiac', '€/kWh'], 2: ['D1', 4, 0.085], 3: ['D2', 7.3, 0.066] } }),
  });
