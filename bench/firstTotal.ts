import type { Browser, Page } from '@playwright/test';
import { CPU_SLOWDOWN, TOTAL } from './visits.ts';

export interface Load {
  /** Milliseconds until the frame that first showed the total on which the page settled. */
  total: number;
  largestPaint: number;
  layoutShift: number;
}

interface Watched extends Omit<Load, 'total'> {
  shown: { value: string; at: number }[];
}

/** Lighthouse's phone and connection, applied for real rather than simulated. */
const PHONE = { width: 412, height: 823 };
const CONNECTION = { offline: false, latency: 150, downloadThroughput: 204_800, uploadThroughput: 96_000 };
const POLL_MS = 250;
/** How long the page is watched after its total, for what still comes or moves. */
const SETTLE_MS = 1000;

function watch(total: string): void {
  const watched: Watched = { shown: [], largestPaint: 0, layoutShift: 0 };
  Object.assign(window, { watched });
  const observe = (type: string, note: (entry: PerformanceEntry & { value?: number }) => void): void =>
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type, buffered: true });
  observe('largest-contentful-paint', ({ startTime }) => (watched.largestPaint = startTime));
  observe('layout-shift', ({ value = 0 }) => (watched.layoutShift += value));
  let last: string | undefined;
  requestAnimationFrame(function look() {
    const element = document.querySelector<HTMLElement>(total);
    const value = element?.checkVisibility() ? (element.dataset.gross ?? element.dataset.value) : undefined;
    if (value && value !== last) setTimeout(() => watched.shown.push({ value, at: performance.now() }));
    last = value ?? last;
    requestAnimationFrame(look);
  });
}

/** Fails if one total was on screen and then another. */
async function measureLoad(page: Page, url: string): Promise<Load> {
  await page.setViewportSize(PHONE);
  await page.addInitScript(watch, TOTAL);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', CONNECTION);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction('watched.shown.length > 0', undefined, { polling: POLL_MS });
  await page.waitForTimeout(SETTLE_MS);
  const { shown, ...paint } = await page.evaluate<Watched>('watched');
  if (shown.length > 1) throw new Error(`${url} showed ${shown.map(({ value }) => value).join(', then ')}`);
  return { total: shown[0]!.at, ...paint };
}

export async function measureFirstVisit(browser: Browser, url: string): Promise<Load> {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  return measureLoad(page, url).finally(() => page.close());
}

/** In a new tab, after an earlier visit has installed the service worker. */
export async function measureRepeatVisit(browser: Browser, url: string): Promise<Load> {
  const context = await browser.newContext();
  const first = await context.newPage();
  await first.goto(url);
  await first.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  await first.close();
  return measureLoad(await context.newPage(), url).finally(() => context.close());
}
