import { downloaded, expect, test } from './support/test.ts';

const note = (page) => page.locator('[data-warning="storage"]');
const asked = (page) => page.evaluate(() => window.asked);

async function open(page, granted) {
  await page.addInitScript((answer) => {
    window.asked = 0;
    navigator.storage.persist = async () => (window.asked++, answer);
  }, granted);
  await page.goto('?view=large-customer');
}

async function save(page) {
  await page.locator('main input[inputmode="decimal"]:not([placeholder^="d."])').first().fill('7');
}

test('where storage is not kept, the first save says so once and offers the backup', async ({ page }) => {
  await open(page, false);
  await page.getByRole('radio').last().check();
  await page.getByRole('radio').first().check();
  expect(await asked(page)).toBe(0);
  await save(page);
  await expect(note(page)).toContainText(/po 7 dňoch.*nainštalujete/);
  await expect(page.locator('main').locator(note(page))).toHaveCount(1);
  expect(Object.keys(JSON.parse(await downloaded(page, 'Stiahnuť zálohu')).entries)).toEqual(['large-customer']);
  await page.reload();
  await page.locator('main input[value="7"]').fill('8');
  await expect.poll(() => asked(page)).toBe(1);
  await expect(note(page)).toHaveCount(0);
});

test('where it is kept, nothing is said', async ({ page }) => {
  await open(page, true);
  await save(page);
  await expect.poll(() => asked(page)).toBe(1);
  await expect(note(page)).toHaveCount(0);
});
