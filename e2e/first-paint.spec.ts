import { builtResult } from './support/built.ts';
import { consumption, expect, figure, offer, test, unfold } from './support/test.ts';

test.use({ now: builtResult.from });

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

const heading = (page) => page.getByRole('heading', { level: 1 });

async function expectFrame(page, title) {
  await expect(heading(page)).toHaveText(title);
  await expect(page.locator('[data-offer], [data-figure], [data-verdict]')).toHaveCount(0);
  expect(await page.locator('#app').textContent()).not.toMatch(/\d/);
}

const layoutOf = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('h1, .card')]
      .map((part) => Math.round(part.getBoundingClientRect().top))
      .filter((top) => top < innerHeight),
  );

for (const [address, title, kwh] of [
  ['?kwh=15000', /Koľko plynu/, '15 000'],
  ['?embed=1&kwh=15000', /Koľko plynu/, '15 000'],
  ['?embed=1&layout=compact&kwh=15000', /Koľko plynu/, '15 000'],
  ['?lang=en&kwh=15000', /How much gas/, '15 000'],
  ['?view=last-resort', /dodávateľ plynu skončil/, '21 000'],
]) {
  test(`${address} paints its frame with no figure, and nothing moves when the result comes`, async ({ page }) => {
    await page.setViewportSize({ width: 412, height: 823 });
    const release = await holdScript(page);
    await page.goto(address, { waitUntil: 'commit' });
    await expectFrame(page, title);
    await expect(consumption(page)).toHaveValue(kwh);
    const frame = await layoutOf(page);
    release();
    await expect(offer(page, 'spp-dpi').or(figure(page, 'gross'))).toBeVisible();
    expect(await layoutOf(page)).toEqual(frame);
  });
}

test('a campaign link gets the default result at once', async ({ page }) => {
  await holdScript(page);
  await page.goto('?utm_source=x&fbclid=y', { waitUntil: 'commit' });
  await expect(offer(page, 'spp-dpi')).toBeVisible();
});

test('the default result is not shown after its last day, or to someone with saved offers', async ({ page }) => {
  await holdScript(page);
  await page.clock.setFixedTime(new Date(builtResult.until).getTime() + 1000);
  await page.goto('./', { waitUntil: 'commit' });
  await expectFrame(page, /Koľko plynu/);
  await page.clock.setFixedTime(builtResult.from);
  await page.evaluate(() => localStorage.setItem('plynomer:own-offers', '{"format":1,"data":{"offers":[]}}'));
  await page.reload({ waitUntil: 'commit' });
  await expectFrame(page, /Koľko plynu/);
});

test("what is done in a link's frame is carried into the app, with the caret", async ({ page }) => {
  const release = await holdScript(page);
  await page.goto('?kwh=15000&vat=0', { waitUntil: 'commit' });
  await page.getByRole('radio', { name: 'Áno' }).check();
  await unfold(page, 'Neviem svoju spotrebu');
  await consumption(page).fill('1000');
  await page.keyboard.press('Home');
  release();
  await expect(page).toHaveURL(/\?protected=1&kwh=1000&vat=0$/);
  await expect(page.getByLabel('Počet osôb')).toBeVisible();
  await page.keyboard.type('2');
  await expect(consumption(page)).toHaveValue('21000');
});

test("a frame's menu carries the link's own values", async ({ page }) => {
  await holdScript(page);
  await page.goto('?kwh=15000&customer=business', { waitUntil: 'commit' });
  await page.getByRole('banner').getByRole('link').nth(1).click({ noWaitAfter: true });
  await expectFrame(page, /dodávateľ plynu skončil/);
  await expect(consumption(page)).toHaveValue('15 000');
  await expect(page.getByRole('radio', { name: 'Firma' })).toBeChecked();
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
  await expect(page.locator('[data-series]')).toHaveCount(3);
  await expect(page.getByRole('checkbox', { name: 'ZSE pre firmy' })).not.toBeChecked();
});
