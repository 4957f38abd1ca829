import { expect, test } from './support/test.ts';

test('shows every list net and with VAT, and what changed from March to May', async ({ page }) => {
  await page.goto('?view=price-lists');
  await expect(page.locator('[data-price-list]')).toHaveCount(5);
  await expect(page.getByRole('row', { name: 'M2 18 173 7,23 8,89 0,11824 0,14544' })).toBeVisible();
  await expect(page.getByRole('row', { name: 'D2 17 935 4,1500 4,9800 0,0372 0,0446' })).toBeVisible();
  await expect(page.getByRole('row', { name: /Obchodník.*D8 0,03770 0,05070 \+34,5/ })).toBeVisible();
});

test('a table that is too wide for a phone shows that it goes on, until its end is in sight', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await page.goto('?view=price-lists');
  const table = page.getByRole('group', { name: 'Domácnosť: Celková cena' }).first();
  const pictureWith = async (shadow) => {
    await table.evaluate((element, value) => (element.style.boxShadow = value), shadow);
    return table.screenshot();
  };
  const shaded = async () => !(await pictureWith('')).equals(await pictureWith('none'));
  await expect.poll(shaded).toBe(true);
  await page.setViewportSize({ width: 1280, height: 800 });
  await expect.poll(shaded).toBe(false);
});

test('leads to the method and the glossary', async ({ page }) => {
  await page.goto('?view=price-lists');
  await page.getByRole('link', { name: 'Ako počítame' }).click();
  await expect(page.getByRole('heading', { name: 'Slovník' })).toBeVisible();
});
