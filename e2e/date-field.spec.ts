import AxeBuilder from '@axe-core/playwright';
import { expect, figure, test } from './support/test.ts';

// Last resort lasts six months: from 1 May to 31 October.
const LAST_RESORT = '?view=last-resort&kwh=15000&from=2026-05-01';
const from = (page) => page.locator('input[name="from"]');
const lastDay = (page) => figure(page, 'last-day');

test('a date is shown in the language of the page, and taken as typed or pasted', async ({ page }) => {
  await page.goto(LAST_RESORT);
  await expect(from(page)).toHaveValue('1. 5. 2026');
  await from(page).fill('2026-06-01');
  await expect(lastDay(page)).toHaveAttribute('data-value', '2026-11-30');
  await from(page).clear();
  await from(page).pressSequentially('01072026');
  await expect(lastDay(page)).toHaveAttribute('data-value', '2026-12-31');
  await from(page).blur();
  await expect(from(page)).toHaveValue('1. 7. 2026');
  await expect(page).toHaveURL(/from=2026-07-01/);
  await page.goto(`${LAST_RESORT}&lang=en`);
  await expect(from(page)).toHaveValue('1 May 2026');
});

test('a half-typed or wrong date is named, stays in the field and gives no result', async ({ page }) => {
  await page.goto(LAST_RESORT);
  await from(page).press('End');
  await from(page).press('Backspace');
  await from(page).blur();
  await expect(from(page)).toHaveValue('1. 5. 202');
  await expect(from(page)).toHaveAttribute('aria-invalid', 'true');
  await expect(from(page)).toHaveAccessibleDescription(/Dopíšte celý dátum/);
  await expect(lastDay(page)).toHaveCount(0);
  await from(page).fill('31. 4. 2026');
  await expect(from(page)).toHaveAccessibleDescription(/nie je platný dátum/);
  await expect(lastDay(page)).toHaveCount(0);
});

test('the calendar is worked by pointer and by keys, on the narrowest phone', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(LAST_RESORT);
  const opener = page.getByRole('button', { name: 'Kalendár' }).first();
  const calendar = page.getByRole('dialog');
  await opener.click();
  await expect(calendar).toBeInViewport({ ratio: 1 });
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  // 1 May 2026 is a Friday.
  const left = async (text) => (await calendar.getByText(text, { exact: true }).boundingBox()).x;
  expect(await left('1')).toBeCloseTo(await left('Pi'));
  await calendar.getByRole('button', { name: 'Ďalší mesiac' }).click();
  await calendar.getByText('10', { exact: true }).click();
  await expect(from(page)).toHaveValue('10. 6. 2026');
  await expect(opener).toBeFocused();
  for (const key of ['Enter', 'ArrowUp', 'ArrowUp', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(from(page)).toHaveValue('28. 5. 2026');
  await expect(calendar).toHaveCount(0);
});
