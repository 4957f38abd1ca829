import AxeBuilder from '@axe-core/playwright';
import { expect } from './test.ts';

/** Opens every fold on the narrowest phone, then looks for axe violations and sideways scroll. */
export async function expectUsableUnfolded(page) {
  await page.setViewportSize({ width: 320, height: 700 });
  await page.locator('main details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
}
