import { expectUsableUnfolded } from './support/accessible.ts';
import { marketLists, publish } from './support/market.ts';
import { consumption, expect, test, unfold } from './support/test.ts';

const row = (page, id) => page.locator(`[data-price-list="${id}"]`);
const summary = (page, id) => row(page, id).locator('summary').first();
const height = (page) => page.evaluate(() => document.documentElement.scrollHeight);

test('leads with the visitor’s own tariff in each offer, with VAT', async ({ page }) => {
  await page.goto('?view=price-lists&kwh=15000');
  // (1.50 + 5.72) × 1.23, and (0.0507 + 0.011 + 0.00753 + 0.00272) × 1.23.
  await expect(summary(page, 'spp-dpi')).toContainText('D2 8,88 €/mes. 0,08850 €/kWh');
  await expect(summary(page, 'spp-aided')).toContainText('0,0529–0,0617 €/kWh');
  await expect(summary(page, 'zse')).toContainText('len pre firmy');
  await expect(page.getByRole('table')).toHaveCount(0);
  await unfold(page, 'Zmeniť moje údaje');
  await consumption(page).fill('20000');
  // (1.50 + 9.36) × 1.23
  await expect(summary(page, 'spp-dpi')).toContainText('D3 13,36 €/mes.');
  await consumption(page).fill('veľa');
  await expect(summary(page, 'spp-dpi')).not.toContainText('€');
  await expectUsableUnfolded(page);
});

test('stays short on a phone with 25 suppliers, and shows the rest at one press', async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  publish(site, marketLists(25));
  await page.goto('?view=price-lists');
  await expect(page.locator('[data-price-list]')).toHaveCount(30);
  expect(await height(page)).toBeLessThanOrEqual(2600);
  await page.getByRole('button', { name: 'Zobraziť ešte 18 ponúk' }).click();
  await expect(page.locator('[data-price-list]:visible')).toHaveCount(30);
  await expect(page.locator('[data-price-list] summary').nth(12)).toBeFocused();
});

test('a link opens its offer and brings it into sight, however far down it is', async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  publish(site, marketLists(25));
  await page.goto('?view=price-lists&offer=zse');
  await expect(page.locator('[data-price-list]')).toHaveCount(30);
  await expect(summary(page, 'zse')).toBeFocused();
  await expect(row(page, 'zse').getByRole('table')).toBeInViewport();
});

test('the comparison leads to an offer’s list, and to the import', async ({ page }) => {
  await page.goto('?kwh=15000&open=own');
  await page.locator('a[href*="open=import"]').click();
  await expect(page.locator('textarea')).toBeInViewport();
  await page.goto('?kwh=15000');
  await page.locator('[data-offer="spp-dpi"] summary').click();
  await page.locator('a[href*="offer=spp-dpi"]').click();
  await expect(summary(page, 'spp-dpi')).toBeFocused();
  await expect(row(page, 'spp-dpi').getByRole('table').first()).toBeInViewport();
});

test('shows the network tariffs with their source, and that next year’s are not known', async ({ page }) => {
  await page.goto('?view=price-lists');
  await unfold(page, 'Distribúcia, preprava a skladovanie');
  // 0.011 + 0.00753 + 0.00272, and both × 1.23.
  await expect(page.getByRole('row', { name: 'D2 18 173 5,72 7,04 0,02125 0,02614' })).toBeVisible();
  await expect(page.getByText('Zdroj: SPP, obchodné podmienky')).toBeVisible();
  await expect(page.getByText('na rok 2027 nepoznáme')).toBeVisible();
});

test('the import is folded, and a chosen file opens it', async ({ page }) => {
  await page.goto('?view=price-lists');
  await expect(page.locator('textarea')).toBeHidden();
  const file = { name: 'list.txt', mimeType: '', buffer: Buffer.from('Dobrý deň') };
  await page.locator('input[data-opens="price-list"]').setInputFiles(file);
  await expect(page.locator('[data-import]').getByRole('alert')).toBeVisible();
});

test('shows every list net and with VAT, and what changed from March to May', async ({ page }) => {
  await page.goto('?view=price-lists');
  await expect(page.locator('[data-price-list]')).toHaveCount(5);
  for (const id of ['zse', 'spp-regular', 'spp-dpi']) await summary(page, id).click();
  await unfold(row(page, 'spp-dpi'), 'Čo sa v cenníku zmenilo');
  await expect(page.getByRole('row', { name: 'M2 18 173 7,23 8,89 0,11824 0,14544' })).toBeVisible();
  await expect(page.getByRole('row', { name: 'D2 17 935 4,1500 4,9800 0,0372 0,0446' })).toBeVisible();
  await expect(page.getByRole('row', { name: /Obchodník.*D8 0,03770 0,05070 \+34,5/ })).toBeVisible();
});

test('a table that is too wide for a phone shows that it goes on, until its end is in sight', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await page.goto('?view=price-lists&offer=spp-aided');
  const table = page.getByRole('group', { name: 'Domácnosť: Celá cena' }).first();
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
