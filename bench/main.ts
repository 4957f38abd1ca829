/** `npm run bench [-- PART… ADDRESS… --baseline COMMIT --quick]` prints the figures of docs/performance.md. */
import { parseArgs } from 'node:util';
import { type Browser, chromium, type Page } from '@playwright/test';
import { marketLists } from '../e2e/support/market.ts';
import { findChromium } from '../scripts/browser.js';
import { CATALOGUE_FILE, nothingPublished } from '../src/catalogue/publication/publication.ts';
import { measureFirstVisit, measureRepeatVisit } from './answer.ts';
import { buildBaseline } from './baseline.ts';
import { measureQuarterHours } from './consumption.ts';
import { measureContract } from './contract.ts';
import { measureEngine } from './engine.ts';
import { startHost } from './host.ts';
import { BARE_PAGE, type Keystroke, measureKeystrokes } from './keystrokes.ts';
import { measureLighthouse } from './lighthouse.ts';
import { print, printMedian } from './print.ts';
import { BUDGETS, measureSizes } from './sizes.ts';
import { median, percentile } from './statistics.ts';
import { ADDRESSES, LINK } from './visits.ts';

const BESIDE_BASELINE = { atMost: 1.1 };
const MARKET_SIZE = 25;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { baseline: { type: 'string', default: '3c5395e' }, quick: { type: 'boolean' } },
});
const { baseline, quick } = values;
/** `--quick` shows that the benchmark works, and measures nothing well. */
const rounds = quick ? { visits: 1, lighthouse: 1, typing: 1 } : { visits: 7, lighthouse: 3, typing: 10 };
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
  const measured = await measureSizes(await newPage(browser), site);
  for (const name of ['firstScreen', 'withCharts', 'precache', 'embedLoader'] as const) {
    print(`Gzipped, ${name}, kB`, measured[name] / 1000, { atMost: BUDGETS[name] / 1000 });
  }
}

async function lighthouse(): Promise<void> {
  for (const address of addresses) {
    console.log(`Lighthouse, /${address}`);
    const results = await measureLighthouse(launch, site + address, rounds.lighthouse);
    // An embed asks not to be indexed, which Lighthouse counts against it.
    const seo = address.includes('embed=1') ? [] : ['seo'];
    for (const category of ['performance', 'accessibility', 'best-practices', ...seo]) {
      const scores = results.flatMap(({ categories }) => categories[category]?.score ?? []).map((it) => it * 100);
      printMedian(`  ${category}`, scores, { atLeast: category === 'performance' ? 90 : 100 });
    }
    const audited = (name: string): number[] => results.map(({ audits }) => audits[name]!.numericValue!);
    printMedian('  cumulative layout shift', audited('cumulative-layout-shift'), { atMost: 0 });
    printMedian('  total blocking time, ms', audited('total-blocking-time'));
  }
}

async function answer(browser: Browser): Promise<void> {
  const old = await startHost(buildBaseline(baseline));
  for (const [visit, measure] of Object.entries({ First: measureFirstVisit, Repeat: measureRepeatVisit })) {
    const before: number[] = [];
    const now: number[] = [];
    // In turns, so that a busy spell of the machine falls on both alike.
    for (let round = 0; round < rounds.visits; round++) {
      before.push(await measure(browser, old + LINK));
      now.push(await measure(browser, site + LINK));
    }
    printMedian(`${visit} visit, total and chart on screen, ms`, now);
    printMedian(`  at ${baseline}, ms`, before);
    print('  times that', median(now) / median(before), BESIDE_BASELINE);
  }
}

/** Gives the median. */
function printKeys(title: string, keys: Keystroke[]): number {
  const times = keys.map(({ milliseconds }) => milliseconds);
  const followed = keys.filter(({ withChart }) => withChart);
  print(`${title}, median, ms`, median(times));
  print('  95th percentile, ms', percentile(times, 95));
  print('  keys that the chart followed at once', followed.length, { atLeast: keys.length });
  return median(times);
}

async function keystrokes(browser: Browser): Promise<void> {
  const market = { ...nothingPublished(new Date().toISOString()), lists: marketLists(MARKET_SIZE) };
  const sites = [
    await startHost('dist', { 'index.html': BARE_PAGE }),
    await startHost(buildBaseline(baseline)),
    site,
    await startHost('dist', { [CATALOGUE_FILE]: JSON.stringify(market) }),
  ];
  const measured = await measureKeystrokes(() => newPage(browser), sites, rounds.typing);
  const [bareKeys = [], oldKeys = [], keys = [], marketKeys = []] = measured;
  printKeys('Key in a bare HTML page', bareKeys);
  const before = printKeys(`Key at ${baseline}`, oldKeys);
  const now = printKeys('Key', keys);
  print(`  median, times that at ${baseline}`, now / before, BESIDE_BASELINE);
  const many = printKeys(`Key with ${MARKET_SIZE} more suppliers`, marketKeys);
  print('  median, times that without them', many / now, { atMost: 1.5 });
}

const PARTS: Record<string, () => Promise<void> | void> = {
  answer: () => inBrowser(answer),
  keystrokes: () => inBrowser(keystrokes),
  lighthouse,
  sizes: () => inBrowser(sizes),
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
