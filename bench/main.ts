/** `npm run bench [-- PART… ADDRESS… --baseline COMMIT --quick]` prints the figures of docs/performance.md. */
import { parseArgs } from 'node:util';
import { type Browser, chromium, type Page } from '@playwright/test';
import { marketLists } from '../e2e/support/market.ts';
import { findChromium } from '../scripts/browser.js';
import { CATALOGUE_FILE, nothingPublished } from '../src/catalogue/publication/publication.ts';
import { buildBaseline } from './baseline.ts';
import { measureQuarterHours } from './consumption.ts';
import { measureContract } from './contract.ts';
import { measureEngine } from './engine.ts';
import { type Load, measureFirstVisit, measureRepeatVisit } from './firstTotal.ts';
import { startHost } from './host.ts';
import { type Keystroke, measureKeystrokes } from './keystrokes.ts';
import { measureLighthouse } from './lighthouse.ts';
import { print, printMedian } from './print.ts';
import { BUDGETS, measureSizes, scriptsBeforeTotals } from './sizes.ts';
import { median, percentile } from './statistics.ts';
import { ADDRESSES, LINK } from './visits.ts';

const LARGEST_PAINT_MS = { atMost: 1500 };
const LAYOUT_SHIFT = { atMost: 0.02 };
const MARKET_SIZE = 25;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { baseline: { type: 'string', default: '8b537f7' }, quick: { type: 'boolean' } },
});
const { baseline, quick } = values;
/** `--quick` shows that the benchmark works, and measures nothing well. */
const rounds = quick ? { loads: 1, typing: 1 } : { loads: 3, typing: 10 };
const askedAddresses = positionals.filter((word) => word.startsWith('?'));
const askedParts = positionals.filter((word) => !word.startsWith('?'));
const addresses = askedAddresses.length > 0 ? askedAddresses : ADDRESSES;

const site = await startHost('dist');
const launch = (args: string[] = []): Promise<Browser> =>
  chromium.launch({ executablePath: findChromium(), args: ['--disable-quic', ...args] });

async function inBrowser(measure: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await launch();
  await measure(browser).finally(() => browser.close());
}

/** It has a cache and storage of its own. */
const newPage = (browser: Browser): Promise<Page> => browser.newPage({ serviceWorkers: 'block' });

async function sizes(browser: Browser): Promise<void> {
  for (const address of addresses) {
    const size = await scriptsBeforeTotals(await newPage(browser), site, address);
    print(`Scripts for /${address}, kB`, size / 1000);
  }
  const measured = await measureSizes(await newPage(browser), site);
  for (const name of ['firstScreen', 'withCharts', 'precache', 'embedLoader'] as const) {
    print(`Gzipped, ${name}, kB`, measured[name] / 1000, { atMost: BUDGETS[name] / 1000 });
  }
}

async function lighthouse(): Promise<void> {
  for (const address of addresses) {
    console.log(`Lighthouse, /${address}`);
    const results = await measureLighthouse(launch, site + address, rounds.loads);
    for (const category of ['performance', 'accessibility', 'best-practices', 'seo']) {
      const scores = results.flatMap(({ categories }) => categories[category]?.score ?? []).map((it) => it * 100);
      printMedian(`  ${category}`, scores, { atLeast: category === 'performance' ? 95 : 100 });
    }
    const audited = (name: string): number[] => results.map(({ audits }) => audits[name]!.numericValue!);
    printMedian('  largest contentful paint, ms', audited('largest-contentful-paint'), LARGEST_PAINT_MS);
    printMedian('  cumulative layout shift', audited('cumulative-layout-shift'), LAYOUT_SHIFT);
    printMedian('  total blocking time, ms', audited('total-blocking-time'));
  }
}

async function total(browser: Browser): Promise<void> {
  const old = await startHost(buildBaseline(baseline));
  const before: Load[] = [];
  const again: Load[] = [];
  const now = new Map([LINK, ...addresses].map((address): [string, Load[]] => [address, []]));
  // In turns, so that a busy spell of the machine falls on all alike.
  for (let round = 0; round < rounds.loads; round++) {
    before.push(await measureFirstVisit(browser, old + LINK));
    for (const [address, loads] of now) loads.push(await measureFirstVisit(browser, site + address));
    again.push(await measureRepeatVisit(browser, site + LINK));
  }

  const all = (loads: Load[], figure: keyof Load): number[] => loads.map((load) => load[figure]);
  const usual = (loads: Load[]): number => median(all(loads, 'total'));
  printMedian(`Right total for /${LINK} at ${baseline}, ms`, all(before, 'total'));
  for (const [address, loads] of now) {
    console.log(`Throttled, /${address}`);
    printMedian('  right total, ms', all(loads, 'total'));
    if (address === LINK || address === '') {
      print(`  times that link's at ${baseline}`, usual(loads) / usual(before), { atMost: 1.1 });
    }
    printMedian('  largest paint, ms', all(loads, 'largestPaint'), LARGEST_PAINT_MS);
    printMedian('  layout shift', all(loads, 'layoutShift'), LAYOUT_SHIFT);
  }
  printMedian(`Repeat visit to /${LINK}, ms`, all(again, 'total'));
  print('  times the first visit', usual(again) / usual(now.get(LINK)!), { atMost: 0.5 });
}

function printKeys(title: string, keys: Keystroke[]): { usual: number; slow: number } {
  const times = keys.map(({ milliseconds }) => milliseconds);
  const [usual, slow] = [median(times), percentile(times, 95)];
  console.log(title);
  print('  median, ms', usual);
  print('  95th percentile, ms', slow);
  print('  keys that the chart followed at once', keys.filter(({ withChart }) => withChart).length, {
    atLeast: keys.length,
  });
  return { usual, slow };
}

async function keystrokes(browser: Browser): Promise<void> {
  const market = { ...nothingPublished(new Date().toISOString()), lists: marketLists(MARKET_SIZE) };
  const sites = [
    await startHost(buildBaseline(baseline)),
    site,
    await startHost('dist', { [CATALOGUE_FILE]: JSON.stringify(market) }),
  ];
  const [oldKeys = [], keys = [], marketKeys = []] = await measureKeystrokes(
    () => newPage(browser),
    sites,
    rounds.typing,
  );
  const before = printKeys(`Keystroke at ${baseline}`, oldKeys);
  const now = printKeys('Keystroke', keys);
  print(`  95th percentile, times that at ${baseline}`, now.slow / before.slow, { atMost: 0.8 });
  const many = printKeys(`Keystroke with ${MARKET_SIZE} more suppliers`, marketKeys);
  print('  median, times that without them', many.usual / now.usual, { atMost: 1.5 });
  print('  95th percentile, times that without them', many.slow / now.slow, { atMost: 1.5 });
}

const PARTS: Record<string, () => Promise<void> | void> = {
  sizes: () => inBrowser(sizes),
  lighthouse,
  total: () => inBrowser(total),
  keystrokes: () => inBrowser(keystrokes),
  contract() {
    for (const { points, milliseconds } of measureContract())
      print(`Five-year contract, ${points} points, ms`, milliseconds);
  },
  async consumption() {
    const { tenth, year } = await measureQuarterHours();
    print('3 504 quarter-hours, ms', tenth);
    print('35 040 quarter-hours, ms', year);
    print('Times as long as a tenth', year / tenth, { atMost: 11 });
  },
  engine() {
    const { ours, publicodes } = measureEngine();
    print('Yearly bill, engine, µs', ours);
    print('Yearly bill, publicodes, µs', publicodes);
    print('Times faster than publicodes', publicodes / ours, { atLeast: 10 });
  },
};

const unknown = askedParts.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
for (const name of askedParts.length > 0 ? askedParts : Object.keys(PARTS)) await PARTS[name]!();
