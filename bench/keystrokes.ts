import type { Page } from '@playwright/test';

const KEYS = Array.from({ length: 10 }, (_, round) => [
  ...String(12_345 + round * 3217),
  ...Array<string>(5).fill('Backspace'),
]).flat();
const KEY_HELD_MS = 80;
/** After each of a number's five keys. In the last pause the chart is redrawn. */
const PAUSES_MS = [50, 120, 250, 450, 1500];

/** Milliseconds from each key press to the frame after it, with the CPU four times slower and the chart on screen. */
export async function measureKeystrokes(page: Page, url: string): Promise<number[]> {
  await page.setViewportSize({ width: 1280, height: 1900 });
  await page.goto(`${url}?kwh=1`);
  await page.locator('.recharts-line-curve').first().waitFor();
  await page.locator('input[name="consumption"]').click();
  await page.keyboard.press('End');
  const times = await page.evaluateHandle(() => {
    const all: number[] = [];
    const total = (): string | null | undefined =>
      document.querySelector('[data-offer="spp-regular"]')?.getAttribute('data-gross');
    addEventListener('keydown', ({ timeStamp }) => {
      const before = total();
      const afterPaint = new MessageChannel();
      afterPaint.port1.onmessage = () => all.push(performance.now() - timeStamp);
      const frame = (): void =>
        total() === before ? void requestAnimationFrame(frame) : afterPaint.port2.postMessage(0);
      requestAnimationFrame(frame);
    });
    return all;
  });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  for (const [index, key] of KEYS.entries()) {
    await page.keyboard.press(key, { delay: KEY_HELD_MS });
    await new Promise((resolve) => setTimeout(resolve, PAUSES_MS[index % PAUSES_MS.length]));
  }
  return times.jsonValue();
}
