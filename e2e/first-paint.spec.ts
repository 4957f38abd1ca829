import { readFileSync } from 'node:fs';
import { consumption, expect, offer, test, unfold } from './support/test.ts';

// The HTML is shown only in the year in which it was built.
const [, year] = /data-year="(\d+)"/.exec(readFileSync('dist/index.html', 'utf8'));
test.use({ now: `${year}-12-17T10:00:00+01:00` });

/** Holds the app's script back, and gives a function that lets it through. */
async function holdScript(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/assets/index-*.js', (route) => released.then(() => route.continue()));
  return release;
}

test('the form and a result are in the HTML, and early typing is kept', async ({ page }) => {
  const release = await holdScript(page);
  await page.goto('./', { waitUntil: 'commit' });
  await expect(page.locator('[data-offer]').first()).toBeVisible();
  await page.getByRole('radio', { name: 'Firma' }).check();
  await consumption(page).fill('150');
  release();
  await expect(offer(page, 'zse')).toHaveAttribute('data-tariff', 'M1');
  await expect(page).toHaveURL(/customer=business&kwh=150$/);
  await page.keyboard.type('00');
  await expect(offer(page, 'zse')).toHaveAttribute('data-gross', '2312.60');
});

test("a link never shows the HTML's default result", async ({ page }) => {
  const release = await holdScript(page);
  await page.goto('?kwh=15000', { waitUntil: 'commit' });
  await expect(page.getByRole('banner')).toBeVisible();
  await expect(offer(page, 'spp-dpi')).toBeHidden();
  release();
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
});

test('a button pressed before the script arrives takes effect', async ({ page }) => {
  const release = await holdScript(page);
  await page.goto('./', { waitUntil: 'commit' });
  await page.getByRole('button', { name: 'Len varím' }).click();
  release();
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '116.35');
});

test('a fold opened before the script arrives gets its content', async ({ page }) => {
  const release = await holdScript(page);
  await page.goto('./', { waitUntil: 'commit' });
  await unfold(page, 'Neviem svoju spotrebu');
  release();
  await expect(page.getByLabel('Počet osôb')).toBeVisible();
});
