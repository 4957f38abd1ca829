/**
 * `boot.js` runs before the first paint. The HTML holds the default result, and frames of the screens with no figures.
 * The result shows only where it is right; any other visit gets its frame. Without `data-able` the page shows only the
 * notice that it cannot start.
 */
import { TRACKING } from '../../state/link/tracking.ts';
import { isStored, PRICED_STORES } from '../../state/saved/keys.ts';
import { EARLY_STEP } from './earlyStep.ts';
import { showFrame } from './frame/showFrame.ts';

const PAINT_WAIT_MS = 400;
const START_WAIT_MS = 20_000;
const SLOW_REPLY_MS = 100;

const script = document.currentScript as HTMLScriptElement;
const { entry = '', chunks = '{}', from = '', until = '' } = script.dataset;
const query = new URLSearchParams(location.search);
const { dataset } = document.documentElement;
let started = false;
let steps = 0;

/** The app removes the notice when it starts, so this does nothing afterwards, and a late start undoes it. */
function giveUp(): void {
  if (!document.body || document.querySelector('[data-unsupported]')) delete dataset.able;
}

function add(tag: string, properties: object): void {
  document.head.append(Object.assign(document.createElement(tag), properties));
}

/** Asks for the app and, beside it, for whatever else this visit's result needs. */
function start(): void {
  if (started || !('able' in dataset)) return;
  started = true;
  add('script', { type: 'module', src: entry, onerror: giveUp });
  const files = JSON.parse(chunks) as Record<string, string[]>;
  const needs = [query.get('view'), query.get('lang'), query.has('town') && 'town'];
  for (const need of [...needs, isStored(PRICED_STORES.lists) && 'lists']) {
    for (const href of Object.entries(files).find(([name]) => name === need)?.[1] ?? []) {
      add('link', { rel: 'modulepreload', href });
    }
  }
  setTimeout(giveUp, START_WAIT_MS);
}

function isDefaultVisit(): boolean {
  const now = new Date().toISOString();
  const brought = history.state?.drafts || Object.values(PRICED_STORES).some(isStored);
  return from <= now && now < until && !brought && [...query.keys()].every((name) => TRACKING.test(name));
}

// An extension's error is none of ours.
addEventListener('error', ({ filename }) => filename?.startsWith(location.origin) && giveUp());
// All three came with Safari 15.4. Other browsers had them before the oldest that docs/browsers.md names.
if ('CSSLayerBlockRule' in window && 'structuredClone' in window && 'findLast' in []) dataset.able = '';

dataset.theme = query.get('theme') ?? 'auto';
if (!isDefaultVisit()) {
  dataset.waiting = '';
  document.addEventListener('readystatechange', () => showFrame(query), { once: true });
}

// On a slow connection the app travels while the page paints. On a quick one it would arrive first and delay the paint.
const [reply] = performance.getEntriesByName(script.src) as PerformanceResourceTiming[];
if (!reply || reply.responseEnd - reply.requestStart > SLOW_REPLY_MS) start();
new PerformanceObserver((paints) => paints.getEntriesByName('first-contentful-paint').length && start()).observe({
  type: 'paint',
});
// A tab in the background never paints.
addEventListener('DOMContentLoaded', () => setTimeout(start, PAINT_WAIT_MS));

function mark({ target }: Event, selector: string): boolean {
  const control = (target as Element).closest?.(`[data-static] ${selector}`);
  control?.setAttribute(EARLY_STEP, String(++steps));
  return Boolean(control);
}

addEventListener('input', (event) => mark(event, '*'));
addEventListener('click', (event) => {
  mark(event, 'button');
  // A link to another screen does not carry what was typed, so after any other step it waits for the app.
  const sameTab = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (steps > 0 && sameTab && mark(event, 'a[href^="?"]')) event.preventDefault();
});
