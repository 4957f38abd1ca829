/**
 * `boot.js` runs before the first paint. The HTML holds the default result of the day on which it was built. That is
 * painted first and the app is fetched right after. For a link, or in another year, it would be wrong, so it stays
 * hidden and the app is fetched at once.
 */
import { EARLY_STEP } from './earlyStep.ts';

const PAINT_WAIT_MS = 400;

const { entry = '', year } = document.currentScript!.dataset;
const query = new URLSearchParams(location.search);
const { dataset } = document.documentElement;
let started = false;
let steps = 0;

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

function mark({ target }: Event, selector: string): boolean {
  const control = (target as Element).closest?.(`[data-static] ${selector}`);
  control?.setAttribute(EARLY_STEP, String(++steps));
  return Boolean(control);
}

addEventListener('input', (event) => mark(event, '*'));
addEventListener('click', (event) => {
  mark(event, 'button');
  // A link to another screen still carries the default values, so after any other step it waits for the app.
  const sameTab = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (steps > 0 && sameTab && mark(event, 'a[href^="?"]')) event.preventDefault();
});
