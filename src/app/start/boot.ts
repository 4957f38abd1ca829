/**
 * `boot.js` runs before the first paint. The HTML holds the default result of the day on which it was built. That is
 * painted first and the app is fetched right after. For a link, or in another year, it would be wrong, so it stays
 * hidden and the app is fetched at once.
 */
import { EARLY_CLICK } from './earlyClick.ts';

const PAINT_WAIT_MS = 400;

const { entry = '', year } = document.currentScript!.dataset;
const query = new URLSearchParams(location.search);
const { dataset } = document.documentElement;
let started = false;

function start(): void {
  if (started) return;
  started = true;
  document.head.append(Object.assign(document.createElement('script'), { type: 'module', src: entry }));
}

dataset.theme = query.get('theme') ?? 'auto';
if (location.search || year !== String(new Date().getFullYear())) {
  dataset.waiting = query.get('embed') === '1' ? 'embed' : 'link';
  start();
} else {
  new PerformanceObserver(start).observe({ type: 'paint', buffered: true });
  // A tab in the background never paints.
  addEventListener('DOMContentLoaded', () => setTimeout(start, PAINT_WAIT_MS));
}

addEventListener('click', ({ target }) =>
  (target as Element).closest?.('[data-static] button')?.setAttribute(EARLY_CLICK, ''),
);
