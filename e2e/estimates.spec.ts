import { readFileSync } from 'node:fs';
import { expectUsableUnfolded } from './support/accessible.ts';
import { downloaded, expect, test, unfold } from './support/test.ts';

const AIDED = 'tariffs/spp-aided-2026-01.json';

test('tariff advice gives an aided household ranges, never cents', async ({ page }) => {
  await page.goto('?kwh=15000&protected=1&tariff=1');
  await unfold(page, 'Oplatí sa zmeniť tarifu?');
  const advice = page.locator('[data-tariff-advice="spp-aided"]');
  // 299.07 to 311.52 net, with 23 % VAT.
  await expect(advice).toContainText(/o 367–384\s€ menej.*približne 1\s800–1\s870\skWh/);
  await expect(advice).toBeVisible();
  await expect(advice).not.toContainText(/\d,\d\d\s€/);
  await expect(page.locator('[data-tariff-advice="regulated-average"]')).toBeHidden();
});

test('the price lists show both ends of an estimate, and whose each part is', async ({ page }) => {
  await page.goto('?view=price-lists&offer=spp-aided');
  const list = page.locator('[data-price-list="spp-aided"]');
  // 0.0289 + 0.0110, and 0.00315 or 0.00753 + 0.00272.
  await expect(list.getByRole('row', { name: 'D2 18 173 7,22 8,88 0,04305–0,05015 0,05295–0,06168' })).toBeVisible();
  await expect(list.getByText(/Prevzaté zo zdroja: obchodník, distribúcia$/)).toBeVisible();
  await expect(list.getByText(/Preprava – náš odhad: .*147\/2024/)).toHaveCount(1);
  await expect(page.locator('[data-price-list="zse"]')).not.toContainText('náš odhad');
  await expectUsableUnfolded(page);
});

test('a list with ranges is imported, edited, stored and exported whole', async ({ page }) => {
  await page.goto('?view=price-lists');
  await page.locator('input[type="file"]').setInputFiles(AIDED);
  await page
    .locator('form')
    .getByRole('button', { name: /Uložiť/ })
    .click();
  await page.reload();
  await page.getByRole('button', { name: 'Upraviť' }).click();
  await page.locator('input[name="name"]').fill('Moja kópia');
  await page
    .locator('form')
    .getByRole('button', { name: /Uložiť/ })
    .click();
  const file = JSON.parse(await downloaded(page, /JSON/));
  expect(file).toEqual({ ...JSON.parse(readFileSync(AIDED, 'utf8')), name: 'Moja kópia' });
});
