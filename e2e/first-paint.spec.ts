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

const type = (page) => consumption(page).fill('1000');
const chooseM3 = (page) => page.getByLabel('Jednotka').selectOption('m3');
const preset = (page) => page.getByRole('button', { name: 'Len varím' }).click();
const menu = (page) => page.getByRole('banner').getByRole('link').nth(1).click();

// Whichever of the two steps the script is in time for, they end the same. The default m³ holds 10.69 kWh.
for (const [name, steps, query] of [
  ['a number, then its unit', [type, chooseM3], { unit: 'm3', kwh: '10690' }],
  ['a unit, then a number', [chooseM3, type], { unit: 'm3', kwh: '10690' }],
  ['a number, then a preset', [type, preset], { kwh: '560' }],
  ['a preset, then a number', [preset, type], { kwh: '1000' }],
  ['a number, then another screen', [type, menu], { view: 'last-resort', kwh: '1000' }],
]) {
  for (const early of [1, 2]) {
    test(`${name}, ${early} of them before the script`, async ({ page }) => {
      const release = await holdScript(page);
      await page.goto('./', { waitUntil: 'commit' });
      for (const step of steps.slice(0, early)) await step(page);
      release();
      await expect(page.locator('[data-static]')).toHaveCount(0);
      for (const step of steps.slice(early)) await step(page);
      await expect.poll(() => Object.fromEntries(new URL(page.url()).searchParams)).toEqual(query);
    });
  }
}

test('the caret stays where it was when the script arrives', async ({ page }) => {
  const release = await holdScript(page);
  await page.goto('./', { waitUntil: 'commit' });
  await page.getByRole('radio', { name: 'Firma' }).check();
  await consumption(page).fill('1000');
  await page.keyboard.press('Home');
  release();
  await expect(page).toHaveURL(/kwh=1000$/);
  await page.keyboard.type('2');
  await expect(consumption(page)).toHaveValue('21000');
});

test('a line switched off before the script arrives stays off', async ({ page }) => {
  const release = await holdScript(page);
  await page.goto('./', { waitUntil: 'commit' });
  await page.getByRole('checkbox', { name: 'ZSE pre firmy' }).uncheck();
  release();
  await expect(page.locator('.recharts-line-curve')).toHaveCount(3);
  await expect(page.getByRole('checkbox', { name: 'ZSE pre firmy' })).not.toBeChecked();
});
