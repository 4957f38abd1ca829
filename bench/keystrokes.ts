import { setTimeout } from 'node:timers/promises';
import type { JSHandle, Page } from '@playwright/test';
import { CHART_LINE, CPU_SLOWDOWN, TOTAL } from './visits.ts';

const KEY_HELD_MS = 60;
const PAUSE_MS = { least: 20, most: 700 };
const BETWEEN_TURNS_MS = 500;
/** The fractions of its multiples spread evenly between 0 and 1, in no order. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** Each round types another number of five digits, and deletes it. */
const NUMBERS = { first: 12_345, step: 3217 };

/** Short and long pauses, so that a key can land in anything that the last one set off. */
const pauseAfter = (key: number): number =>
  PAUSE_MS.least + (PAUSE_MS.most - PAUSE_MS.least) * ((key * GOLDEN_RATIO) % 1);

/** The floor: a field whose text is copied into one figure and one line, under the names that the app gives them. */
export const BARE_PAGE = `<!doctype html>
<input name="consumption" value="1" />
<p data-offer="spp-dpi" data-gross="1">1</p>
<svg data-chart="months"><g data-series><path d="M0 0L99 1" stroke="black" /></g></svg>
<script>
  const [total, line] = [document.querySelector('p'), document.querySelector('path')];
  addEventListener('input', ({ target: { value } }) => {
    total.textContent = total.dataset.gross = value;
    line.setAttribute('d', 'M0 0L99 ' + Math.log(value));
  });
</script>`;

export interface Keystroke {
  /** From the key event to after the frame that shows the new total. */
  milliseconds: number;
  /** Whether that frame had the monthly chart redrawn too. */
  withChart: boolean;
}

async function prepare(page: Page, site: string): Promise<JSHandle<Keystroke[]>> {
  await page.setViewportSize({ width: 1280, height: 1900 });
  await page.goto(`${site}?kwh=1`);
  await page.locator(CHART_LINE).first().waitFor({ state: 'attached' });
  if ((await page.locator('[data-warning="prices-unchecked"]').count()) > 0)
    throw new Error(`${site}: its prices were not taken`);
  await page.locator('input[name="consumption"]').click();
  await page.keyboard.press('End');
  return page.evaluateHandle(
    (selectors) => {
      const all: Keystroke[] = [];
      const total = (): unknown => document.querySelector(selectors.total)?.getAttribute('data-gross');
      const line = (): unknown => document.querySelector(selectors.line)?.getAttribute('d');
      addEventListener('keydown', ({ timeStamp }) => {
        const before = { total: total(), line: line() };
        requestAnimationFrame(function frame() {
          if (total() === before.total) return void requestAnimationFrame(frame);
          const withChart = line() !== before.line;
          const afterPaint = new MessageChannel();
          afterPaint.port1.onmessage = () => all.push({ milliseconds: performance.now() - timeStamp, withChart });
          afterPaint.port2.postMessage(0);
        });
      });
      return all;
    },
    { total: TOTAL, line: CHART_LINE },
  );
}

/** The same keys into each site, in turns of ten, with the CPU slowed and the chart on screen. */
export async function measureKeystrokes(
  newPage: () => Promise<Page>,
  sites: string[],
  rounds: number,
): Promise<Keystroke[][]> {
  const sides = [];
  for (const site of sites) {
    const page = await newPage();
    sides.push({ page, keys: await prepare(page, site), session: await page.context().newCDPSession(page) });
  }
  for (let round = 0; round < rounds; round++) {
    const digits = [...String(NUMBERS.first + round * NUMBERS.step)];
    const keys = [...digits, ...digits.map(() => 'Backspace')];
    for (const { page, session } of sides) {
      await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
      for (const [index, key] of keys.entries()) {
        await page.keyboard.press(key, { delay: KEY_HELD_MS });
        await setTimeout(pauseAfter(round * keys.length + index));
      }
      // Throttling keeps a core busy even while the page is idle.
      await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
      await setTimeout(BETWEEN_TURNS_MS);
    }
  }
  return Promise.all(sides.map(({ keys }) => keys.jsonValue()));
}
