/**
 * `boot.js` runs before the first paint. It shows the link's loading state, and asks for the app and the prices.
 * Without `data-able` the page shows only the notice that it cannot start.
 */
import { askAhead, isBare } from '../../catalogue/request.ts';
import { isStored, PRICED_STORES } from '../../state/saved/keys.ts';
import { showLoading } from './showLoading.ts';

const PAINT_WAIT_MS = 400;
const START_WAIT_MS = 20_000;
const SLOW_REPLY_MS = 100;

const script = document.currentScript as HTMLScriptElement;
/** The files that a visit may need besides the entry, by the need's name: see scripts/vite/prerender.ts. */
const chunks = new Map(Object.entries(JSON.parse(script.dataset.chunks!) as Record<string, string[]>));
const query = new URLSearchParams(location.search);
const { dataset } = document.documentElement;
let started = false;

/** The app removes the notice when it starts, so this does nothing afterwards, and a late start undoes it. */
function giveUp(): void {
  if (!document.body || document.querySelector('[data-unsupported]')) delete dataset.able;
}

function addToHead(tag: string, properties: object): void {
  document.head.append(Object.assign(document.createElement(tag), properties));
}

function preload(need: string): void {
  for (const href of chunks.get(need) ?? []) addToHead('link', { rel: 'modulepreload', href });
}

/** Asks for the app and, beside it, for whatever else this visit's result needs. */
function start(): void {
  if (started || !('able' in dataset)) return;
  started = true;
  addToHead('script', { type: 'module', src: script.dataset.entry, onerror: giveUp });
  askAhead()
    .then((text) => isBare(text) || preload('publication'))
    // The app gets the same failure, and tells the visitor.
    .catch(() => {});
  preload(query.get('view') ?? 'compare');
  if (query.has('town')) preload('town');
  if (isStored(PRICED_STORES.lists)) preload('lists');
  setTimeout(giveUp, START_WAIT_MS);
}

// An extension's error is none of ours.
addEventListener('error', ({ filename }) => filename?.startsWith(location.origin) && giveUp());
// All three came with Safari 15.4. Other browsers had them before the oldest that docs/browsers.md names.
if ('CSSLayerBlockRule' in window && 'structuredClone' in window && 'findLast' in []) dataset.able = '';

dataset.theme = query.get('theme') ?? 'auto';
dataset.waiting = '';
document.addEventListener('readystatechange', showLoading, { once: true });

// On a slow connection the app travels while the page paints. On a quick one it would arrive first and delay the paint.
const [reply] = performance.getEntriesByName(script.src) as PerformanceResourceTiming[];
const slow = !reply || reply.responseEnd - reply.requestStart > SLOW_REPLY_MS;
// The service worker gives the app at once, but the prices still have the whole way to go.
if (slow || reply.workerStart > 0) start();
new PerformanceObserver((paints) => paints.getEntriesByName('first-contentful-paint').length && start()).observe({
  type: 'paint',
});
// A tab in the background never paints.
addEventListener('DOMContentLoaded', () => setTimeout(start, PAINT_WAIT_MS));
