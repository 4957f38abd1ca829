/** `npm run bench [-- PART… ADDRESS…]` prints the figures of docs/performance.md. An address begins with `?`. */
import { type Browser, chromium, type Page } from '@playwright/test';
import { findChromium } from '../scripts/browser.js';
import { measureQuarterHours } from './consumption.ts';
import { BASELINE, buildBaseline } from './baseline.ts';
import { measureContract } from './contract.ts';
import { measureEngine } from './engine.ts';
import { type Load, measureLoad } from './firstTotal.ts';
import { startHost } from './host.ts';
import { measureKeystrokes } from './keystrokes.ts';
import { measureLighthouse } from './lighthouse.ts';
import { BUDGETS, measureSizes, scriptsBeforeTotals } from './sizes.ts';
import { median, percentile } from './statistics.ts';
import { ADDRESSES } from './visits.ts';

const LOADS = 3;

const asked = process.argv.slice(2);
const askedAddresses = asked.filter((word) => word.startsWith('?'));
const askedParts = asked.filter((word) => !word.startsWith('?'));
const addresses = askedAddresses.length > 0 ? askedAddresses : ADDRESSES;

const host = await startHost('dist');
const launch = (args: string[] = []): Promise<Browser> =>
  chromium.launch({ executablePath: findChromium(), args: ['--disable-quic', ...args] });

/** Each new page has a cache and storage of its own. */
async function inBrowser(measure: (newPage: () => Promise<Page>) => Promise<void>): Promise<void> {
  const browser = await launch();
  await measure(() => browser.newPage({ serviceWorkers: 'block' })).finally(() => browser.close());
}

async function besideBaseline(measure: (newPage: () => Promise<Page>, old: string) => Promise<void>): Promise<void> {
  const old = await startHost(buildBaseline());
  await inBrowser((newPage) => measure(newPage, old.url)).finally(old.close);
}

function print(
  name: string,
  value: number,
  target: { atMost?: number; atLeast?: number } = {},
  runs: number[] = [],
): void {
  const { atMost = Infinity, atLeast = -Infinity } = target;
  const round = (figure: number): string => String(Number(figure.toPrecision(4)));
  const goal =
    target.atMost !== undefined ? `at most ${atMost}` : target.atLeast !== undefined ? `at least ${atLeast}` : '';
  const verdict = goal && (value <= atMost && value >= atLeast ? 'met' : 'MISSED');
  console.log(
    name.padEnd(40),
    round(value).padStart(8),
    ' ',
    goal.padEnd(14),
    verdict.padEnd(7),
    runs.map(round).join(' '),
  );
}

const printMedian = (name: string, runs: number[], target?: Parameters<typeof print>[2]): void =>
  print(name, median(runs), target, runs);

const PARTS: Record<string, () => Promise<void> | void> = {
  sizes: () =>
    inBrowser(async (newPage) => {
      const page = await newPage();
      for (const address of addresses) {
        const size = await scriptsBeforeTotals(await newPage(), host.url, address);
        print(`Scripts for /${address}, kB`, size / 1000, { atMost: BUDGETS.beforeTotals / 1000 });
      }
      const sizes = await measureSizes(page, host.url);
      for (const name of ['withCharts', 'precache', 'embedLoader'] as const) {
        print(`Gzipped, ${name}, kB`, sizes[name] / 1000, { atMost: BUDGETS[name] / 1000 });
      }
    }),
  async lighthouse() {
    for (const address of addresses) {
      console.log(`Lighthouse, /${address}`);
      const results = await measureLighthouse(launch, host.url + address);
      for (const category of ['performance', 'accessibility', 'best-practices', 'seo']) {
        const scores = results.flatMap(({ categories }) => categories[category]?.score ?? []).map((it) => it * 100);
        printMedian(`  ${category}`, scores, { atLeast: category === 'performance' ? 95 : 100 });
      }
      const audits = {
        'largest-contentful-paint': 1500,
        'cumulative-layout-shift': 0.02,
        'total-blocking-time': undefined,
      };
      for (const [audit, atMost] of Object.entries(audits)) {
        printMedian(
          `  ${audit}`,
          results.map((result) => result.audits[audit]!.numericValue!),
          { atMost },
        );
      }
    }
  },
  total: () =>
    besideBaseline(async (newPage, old) => {
      const load = async (url: string): Promise<Load> => {
        const page = await newPage();
        return measureLoad(page, url).finally(() => page.close());
      };
      for (const address of addresses) {
        const [before, now]: [number[], Load[]] = [[], []];
        while (now.length < LOADS) {
          before.push((await load(old + address)).total);
          now.push(await load(host.url + address));
        }
        console.log(`Throttled, /${address}`);
        printMedian(`  right total at ${BASELINE}, ms`, before);
        printMedian(
          '  right total, ms',
          now.map(({ total }) => total),
          { atMost: Math.round(median(before)) },
        );
        printMedian(
          '  largest paint, ms',
          now.map(({ largestPaint }) => largestPaint),
          { atMost: 1500 },
        );
        printMedian(
          '  layout shift',
          now.map(({ layoutShift }) => layoutShift),
          { atMost: 0.02 },
        );
      }
    }),
  keystrokes: () =>
    besideBaseline(async (newPage, old) => {
      const [before = [], now = []] = await measureKeystrokes(newPage, [old, host.url]);
      const [slowBefore, slowNow] = Object.entries({ [` at ${BASELINE}`]: before, '': now }).map(([name, keys]) => {
        const times = keys.map(({ milliseconds }) => milliseconds);
        print(`Keystroke${name}, median, ms`, median(times));
        print(`Keystroke${name}, 95th perc., ms`, percentile(times, 95));
        return percentile(times, 95);
      });
      print('Ratio of the 95th percentiles', slowNow! / slowBefore!, { atMost: 0.7 });
      print('Keys that the chart followed at once', now.filter(({ withChart }) => withChart).length, {
        atLeast: now.length,
      });
    }),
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

try {
  for (const name of askedParts.length > 0 ? askedParts : Object.keys(PARTS)) {
    if (!PARTS[name]) throw new Error(`There is no part "${name}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
    await PARTS[name]();
  }
} finally {
  host.close();
}
