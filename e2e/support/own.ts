import AxeBuilder from '@axe-core/playwright';
import { expect, unfold } from './test.ts';

export const button = (page, name) => page.getByRole('button', { name });
export const savedCards = (page) => page.locator('[data-offer^="saved-"]');

export async function saveOffer(page, fee, rate, name = '') {
  await page.getByLabel('Mesačný poplatok').fill(fee);
  await page.getByLabel('Cena za kWh').fill(rate);
  if (!(await page.getByLabel('Názov ponuky').isVisible())) await unfold(page, 'Názov, bonus');
  await page.getByLabel('Názov ponuky').fill(name);
  await button(page, 'Uložiť ponuku').click();
}

/** No violations, and no sideways scroll. */
export async function expectAccessible(page) {
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
}
