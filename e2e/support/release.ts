import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from './test.ts';

export const test = base.extend({
  /** A second build. Its catalogue is published later than dist's, which renames the entry and its chunks. */
  nextRelease: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'release-'));
      execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--outDir', folder], { stdio: 'pipe' });
      await use({
        folder,
        entry: /assets\/index-[\w-]+\.js/.exec(readFileSync(join(folder, 'index.html'), 'utf8'))[0],
      });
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
