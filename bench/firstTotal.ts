import type { Page } from '@playwright/test';
import { TOTAL } from './visits.ts';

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

/** One first visit. Fails if any other total was on screen before the last one. */
export async function measureLoad(page: Page, url: string): Promise<Load> {
  await page.setViewportSize(PHONE);
  await page.addInitScript(watch, TOTAL);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', CONNECTION);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  // The app asks for the catalogue once it runs.
  await Promise.all([page.waitForRequest('**/catalogue.json'), page.goto(url, { waitUntil: 'commit' })]);
  await page.waitForFunction('watched.shown.length > 0');
  const { shown, ...paint } = await page.evaluate<Watched>('watched');
  if (shown.length > 1) throw new Error(`${url} showed ${shown.map(({ value }) => value).join(', then ')}`);
  return { total: shown[0]!.at, ...paint };
}
