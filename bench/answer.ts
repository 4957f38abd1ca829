import type { Browser, Page } from '@playwright/test';
import { CHART_LINE, CPU_SLOWDOWN, TOTAL } from './visits.ts';

/** Each total that stood on screen beside its chart, with the milliseconds until the frame that first showed both. */
type Shown = { total: string; at: number }[];

/** Lighthouse's phone and connection, applied for real rather than simulated. */
const PHONE = { width: 412, height: 823 };
const CONNECTION = { offline: false, latency: 150, downloadThroughput: 204_800, uploadThroughput: 96_000 };
const POLL_MS = 250;
/** How long the page is watched after its total, in case another follows. */
const SETTLE_MS = 1000;

function watch(selectors: { total: string; line: string }): void {
  const shown: Shown = [];
  Object.assign(window, { shown });
  let last: string | undefined;
  requestAnimationFrame(function look() {
    const total = document.querySelector<HTMLElement>(selectors.total)?.dataset.gross;
    if (total && total !== last && document.querySelector(selectors.line)?.checkVisibility()) {
      last = total;
      // A task queued here runs once this frame is painted.
      setTimeout(() => shown.push({ total, at: performance.now() }));
    }
    requestAnimationFrame(look);
  });
}

/** Fails if one total was on screen and then another. */
async function measureLoad(page: Page, url: string): Promise<number> {
  await page.setViewportSize(PHONE);
  await page.addInitScript(watch, { total: TOTAL, line: CHART_LINE });
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', CONNECTION);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction('shown.length > 0', undefined, { polling: POLL_MS });
  await page.waitForTimeout(SETTLE_MS);
  const shown = await page.evaluate<Shown>('shown');
  if (shown.length > 1) throw new Error(`${url} showed ${shown.map(({ total }) => total).join(', then ')}`);
  return shown[0]!.at;
}

export async function measureFirstVisit(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  return measureLoad(page, url).finally(() => page.close());
}

/** In a new tab, after an earlier visit has installed the service worker. */
export async function measureRepeatVisit(browser: Browser, url: string): Promise<number> {
  const context = await browser.newContext();
  const first = await context.newPage();
  await first.goto(url);
  await first.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  await first.close();
  return measureLoad(await context.newPage(), url).finally(() => context.close());
}
