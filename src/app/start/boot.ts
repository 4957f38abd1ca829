/**
 * `boot.js` runs before the first paint. It shows the link's loading state, and asks for the app and the prices.
 * Without `data-able` the page shows only the notice that it cannot start.
 */
import { askAhead, isBare } from '../../catalogue/request.ts';
import { isStored, PRICED_STORES } from '../../state/saved/keys.ts';
import { showLoading } from './showLoading.ts';

const START_WAIT_MS = 20_000;

const script = document.currentScript as HTMLScriptElement;
/** The files that a visit may need besides the entry, by the need's name: see scripts/vite/prerender.ts. */
const chunks = new Map(Object.entries(JSON.parse(script.dataset.chunks!) as Record<string, string[]>));
const query = new URLSearchParams(location.search);
const { dataset } = document.documentElement;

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
  dataset.able = '';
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
if ('CSSLayerBlockRule' in window && 'structuredClone' in window && 'findLast' in []) start();

dataset.theme = query.get('theme') ?? 'auto';
dataset.waiting = '';
document.addEventListener('readystatechange', showLoading, { once: true });
