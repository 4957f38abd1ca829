/** `npm run bench [-- PART…]` prints the figures of docs/performance.md. */
import { type Browser, chromium, type Page } from '@playwright/test';
import { findChromium } from '../scripts/browser.js';
import { measureContract } from './contract.ts';
import { measureEngine } from './engine.ts';
import { startHost } from './host.ts';
import { measureKeystrokes } from './keystrokes.ts';
import { measureLighthouse } from './lighthouse.ts';
import { BUDGETS, measureSizes } from './sizes.ts';
import { median, percentile } from './statistics.ts';

const host = await startHost();
const launch = (args: string[] = []): Promise<Browser> =>
  chromium.launch({ executablePath: findChromium(), args: ['--disable-quic', ...args] });

async function inPage<T>(measure: (page: Page, url: string) => Promise<T>): Promise<T> {
  const browser = await launch();
  return measure(await browser.newPage({ serviceWorkers: 'block' }), host.url).finally(() => browser.close());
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

const PARTS: Record<string, () => Promise<void> | void> = {
  async sizes() {
    const sizes = await inPage(measureSizes);
    for (const name of Object.keys(BUDGETS) as (keyof typeof BUDGETS)[]) {
      print(`Gzipped JavaScript, ${name}, kB`, sizes[name] / 1000, { atMost: BUDGETS[name] / 1000 });
    }
  },
  async lighthouse() {
    const results = await measureLighthouse(launch, host.url);
    for (const category of ['performance', 'accessibility', 'best-practices', 'seo']) {
      const scores = results.map((result) => result.categories[category]!.score! * 100);
      print(`Lighthouse ${category}`, median(scores), { atLeast: category === 'performance' ? 95 : 100 }, scores);
    }
    const audits = {
      'largest-contentful-paint': 1500,
      'cumulative-layout-shift': 0.02,
      'total-blocking-time': undefined,
    };
    for (const [audit, atMost] of Object.entries(audits)) {
      const values = results.map((result) => result.audits[audit]!.numericValue!);
      print(`Lighthouse ${audit}`, median(values), { atMost }, values);
    }
  },
  async keystrokes() {
    const times = await inPage(measureKeystrokes);
    print(`Keystroke, median of ${times.length}, ms`, median(times));
    print('Keystroke, 95th percentile, ms', percentile(times, 95), { atMost: 100 });
  },
  contract() {
    for (const { points, milliseconds } of measureContract())
      print(`Five-year contract, ${points} points, ms`, milliseconds);
  },
  engine() {
    const { ours, publicodes } = measureEngine();
    print('Yearly bill, engine, µs', ours);
    print('Yearly bill, publicodes, µs', publicodes);
    print('Times faster than publicodes', publicodes / ours, { atLeast: 10 });
  },
};

const asked = process.argv.slice(2);
try {
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
    if (!PARTS[name]) throw new Error(`There is no part "${name}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
    await PARTS[name]();
  }
} finally {
  host.close();
}
