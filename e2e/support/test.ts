import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { setFont } from './fonts.ts';
import { serveSite } from './site.ts';

export { expect };

const LOADING = '[data-able] [data-static]';

/** Serves the production build, fixes the clock and the font, and fails on an uncaught error or a request that leaves the machine. */
export const test = base.extend({
  now: ['2026-12-17T10:00:00+01:00', { option: true }],
  font: ['usual', { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  site: async ({}, use) => {
    const site = await serveSite();
    await use(site);
    site.close();
  },
  baseURL: ({ site }, use) => use(site.url),
  /** A visit is over once nothing is loading, unless the test says what to wait for. */
  page: async ({ page }, use) => {
    for (const method of ['goto', 'reload']) {
      const visit = page[method].bind(page);
      page[method] = async (...args) => {
        const response = await visit(...args);
        if (!args.at(-1)?.waitUntil) await page.locator(LOADING).first().waitFor({ state: 'detached' });
        return response;
      };
    }
    await use(page);
  },
  context: async ({ context, now, font }, use) => {
    const faults = [];
    await context.clock.setFixedTime(now);
    await setFont(context, font);
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
    context.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()),
    );
    await use(context);
    expect(faults).toEqual([]);
  },
});

export const consumption = (page) => page.locator('input[name="consumption"]');
export const offer = (page, id) => page.locator(`[data-offer="${id}"]`);
export const figure = (page, name) => page.locator(`[data-figure="${name}"]`);
export const unfold = (scope, title) => scope.locator('summary', { hasText: title }).first().click();

/** Presses a button and gives the text of the file that it downloads. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFile(await download.path(), 'utf8');
}
