import { readFileSync } from 'node:fs';
import { consumption, expect, offer, test } from './support/test.ts';

/** Opens a link with the app's script held back, and gives a function that lets it through and waits for the app. */
async function openLoading(page, address) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/assets/index-*.js', (route) => released.then(() => route.continue()));
  await page.goto(address, { waitUntil: 'commit' });
  await expect(page.locator('[data-static] main')).toBeVisible();
  return async () => {
    release();
    await expect(page.locator('[data-static]')).toHaveCount(0);
  };
}

const heading = (page) => page.getByRole('heading', { level: 1 });
const query = (page) => Object.fromEntries(new URL(page.url()).searchParams);

test('the built HTML holds no figure and no date', () => {
  const [, body] = readFileSync('dist/index.html', 'utf8').split('id="app"');
  expect(body).toContain('name="consumption"');
  expect(body).not.toMatch(/data-(offer|figure|verdict)|value="\d[\d\s.,]+"/);
  expect(body.replace(/<[^>]*>|&#\w+;/g, '')).not.toMatch(/\d/);
});

for (const [address, title, menus] of [
  ['./', /Koľko plynu/, 1],
  ['?utm_source=x&fbclid=y', /Koľko plynu/, 1],
  ['?embed=1&kwh=15000', /Koľko plynu/, 0],
  ['?embed=1&layout=compact&kwh=15000', /Koľko plynu/, 0],
  ['?lang=en&kwh=15000', /How much gas/, 1],
]) {
  test(`${address} paints the loading state, whose heading stays in place`, async ({ page }) => {
    await page.setViewportSize({ width: 412, height: 823 });
    const start = await openLoading(page, address);
    await expect(heading(page)).toHaveText(title);
    await expect(page.locator('header')).toHaveCount(menus);
    await expect(consumption(page)).toHaveValue('');
    await expect(consumption(page)).toHaveAttribute('aria-invalid', 'false');
    const place = await heading(page).boundingBox();
    await start();
    await expect(offer(page, 'spp-dpi')).toBeAttached();
    expect(await heading(page).boundingBox()).toEqual(place);
  });
}

for (const address of ['?view=price-lists', '?view=last-resort', '?customer=business']) {
  test(`${address} does not load as a household's comparison`, async ({ page }) => {
    const start = await openLoading(page, address);
    await expect(page.getByRole('status')).toHaveText(/Načítava/);
    await expect(consumption(page)).toHaveCount(0);
    await start();
    await expect(heading(page)).toBeVisible();
  });
}

test('what was typed meanwhile is kept, and typing goes on', async ({ page }) => {
  const start = await openLoading(page, './');
  await consumption(page).fill('150');
  await start();
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-tariff', 'D1');
  await expect(page).toHaveURL(/kwh=150$/);
  await page.keyboard.type('00');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
});

test('it wins over the link, and the caret stays where it was', async ({ page }) => {
  const start = await openLoading(page, '?kwh=15000');
  await consumption(page).fill('1000');
  await page.keyboard.press('Home');
  await start();
  await expect(page).toHaveURL(/kwh=1000$/);
  await page.keyboard.type('2');
  await expect(consumption(page)).toHaveValue('21000');
});

test('someone who was about to type does not add to the value that comes', async ({ page }) => {
  const start = await openLoading(page, '?kwh=15000');
  await consumption(page).focus();
  await start();
  await page.keyboard.type('560');
  await expect(consumption(page)).toHaveValue('560');
});

test('it is read in the unit that stood beside it', async ({ page }) => {
  const start = await openLoading(page, '?kwh=10690&unit=m3');
  await consumption(page).fill('560');
  await start();
  await expect.poll(() => query(page)).toEqual({ kwh: '560' });
});

test('it is meant in the unit that is chosen next', async ({ page }) => {
  const start = await openLoading(page, './');
  await consumption(page).fill('1000');
  await start();
  await page.getByLabel('Jednotka').selectOption('m3');
  // The default m³ holds 10.69 kWh.
  await expect.poll(() => query(page)).toEqual({ unit: 'm3', kwh: '10690' });
});

test('no other control takes a press that would be lost', async ({ page }) => {
  await openLoading(page, './');
  const usable = page.locator('[data-static] :is(input, select, button, a):not(:disabled, [inert] *)');
  await expect(usable).toHaveCount(1);
  await expect(usable).toHaveAttribute('name', 'consumption');
});

test('the prices are asked for while the script is still on its way', async ({ page }) => {
  const asked = page.waitForResponse('**/catalogue.json');
  await openLoading(page, './');
  expect((await asked).ok()).toBe(true);
});

test('the totals, the chart and the footer come in one piece', async ({ page }) => {
  await page.addInitScript(() =>
    new MutationObserver(() => {
      if (!document.querySelector('[data-offer]')) return;
      window.withTotals ??= document.querySelectorAll('[data-chart="months"], footer').length;
    }).observe(document, { subtree: true, childList: true }),
  );
  await page.goto('?kwh=15000');
  expect(await page.evaluate('withTotals')).toBe(2);
});

test('folded figures change together with the totals', async ({ page }) => {
  await page.goto('?kwh=150');
  await consumption(page).press('End');
  await page.evaluate(() => {
    const cents = (element) => Math.round(100 * element.dataset.gross);
    const card = document.querySelector('[data-offer="spp-dpi"]');
    new MutationObserver(() => {
      const months = [...document.querySelectorAll('[data-month-of="spp-dpi"]')];
      window.seen = [cents(card), months.reduce((sum, month) => sum + cents(month), 0)];
    }).observe(card, { attributes: true });
  });
  await page.keyboard.type('00');
  await expect.poll(() => page.evaluate('window.seen')).toEqual([143404, 143404]);
});
