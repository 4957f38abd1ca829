import { readFileSync } from 'node:fs';
import { downloaded, expect, figure, test } from '../support/test.ts';
import { pathOf } from './fixtures.ts';

const STORAGE = JSON.parse(readFileSync(pathOf('advance-1/local-storage.json'), 'utf8'));

/** 450 m³ × 10 kWh/m³ by 1 December, which is the second reference case. */
async function expectTheAnswer(page) {
  await page.goto('./');
  await expect(figure(page, 'year-kwh')).toHaveAttribute('data-value', '16286');
  await expect(figure(page, 'settlement')).toHaveAttribute('data-value', '251.46');
}

test('format 1 of the advance opens whole, and goes through a backup', async ({ page }) => {
  await page.goto('site.json');
  await page.evaluate((entries) => Object.assign(localStorage, entries) && null, STORAGE);
  await expectTheAnswer(page);
  // Its two readings are the diary's now.
  await expect.poll(() => page.evaluate(() => localStorage.getItem('plynomer:consumption'))).toMatch(/4120.*4570/);

  await page.goto('?view=my-data');
  await expect(page.getByText(/^Preddavky/)).toBeVisible();
  const backup = await downloaded(page, 'Stiahnuť zálohu');
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page
    .getByLabel('Súbor so zálohou')
    .setInputFiles({ name: 'backup.json', mimeType: 'application/json', buffer: Buffer.from(backup) });
  await page.getByRole('button', { name: 'Obnoviť', exact: true }).click();
  await expectTheAnswer(page);
});

test('format 2 of the advance keeps what was paid, and format 4 of consumption the year before', async ({ page }) => {
  await page.goto('site.json');
  const stored = JSON.parse(readFileSync(pathOf('year-stores/local-storage.json'), 'utf8'));
  await page.evaluate((entries) => Object.assign(localStorage, entries) && null, stored);
  await page.goto('./');
  // (12 × 7.22 + 13 500 × 0.06) × 1.23 − 160 − 2 × 300
  await expect(figure(page, 'settlement')).toHaveAttribute('data-value', '342.87');
  await page.goto('?open=consumption');
  await expect(figure(page, 'own-kwh')).toHaveAttribute('data-value', '13500');
  await expect(figure(page, 'previous-kwh')).toHaveAttribute('data-value', '15000');
});
