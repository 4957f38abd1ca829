import { expectUsableUnfolded } from './support/accessible.ts';
import { controlled } from './support/release.ts';
import { consumption, expect, figure, test, unfold } from './support/test.ts';

const TABLE = '**/townTable-*.js';
// 1 000 m³ in Poprad are 939 × 10.69 = 10 037.91 kWh.
const IN_POPRAD = /1\s000\sm³ = 10\s038\skWh/;
const READINGS = '?view=bill-check&from=2026-06-01&to=2026-08-31&readingStart=0&readingEnd=1000';

const town = (page) => page.getByRole('combobox', { name: 'Obec' });
const correction = (page) => page.getByLabel('Objemové prepočítacie číslo');

async function pick(page, text, name) {
  await town(page).fill(text);
  await page.getByRole('option', { name }).first().click();
}

test('a town fills in the correction number, and its table is fetched only then', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => request.url().includes('townTable') && fetched.push(request.url()));
  await page.goto('?view=last-resort');
  await expect(consumption(page)).toBeVisible();
  await expect(page.getByText('vyberte obec')).toHaveCount(0);
  await consumption(page).fill('1000');
  await page.getByLabel('Jednotka').selectOption('m3');
  await unfold(page, 'vyberte obec');
  await expect(town(page)).toBeVisible();
  expect(fetched).toEqual([]);
  await pick(page, 'popr', /^Poprad/);
  await expect(correction(page)).toHaveValue('0,939');
  await expect(page).toHaveURL(/kwh=10038&unit=m3&town=523381$/);
  await page.reload();
  await expect(consumption(page)).toHaveAccessibleDescription(IN_POPRAD);
  await unfold(page, 'Poprad, číslo 0,939');
  await page.getByRole('button', { name: 'Zrušiť obec' }).click();
  await expect(consumption(page)).toHaveAccessibleDescription(/10\s690\skWh/);
});

test('repeated names are told apart by district, with the keyboard alone', async ({ page }) => {
  await page.goto('?view=last-resort&open=town');
  await town(page).fill('lucka');
  await expect(page.getByRole('option', { name: /^Lúčka okres/ })).toHaveCount(4);
  await expectUsableUnfolded(page);
  await town(page).press('ArrowDown');
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toContainText('okres Rožňava');
  await town(page).fill('lucka sabin');
  await town(page).press('Enter');
  await expect(town(page)).toHaveValue('Lúčka (Sabinov)');
  await town(page).fill('Atlantída');
  await expect(page.getByText('Takú obec sme nenašli')).toBeVisible();
});

test('the number of the invoice wins until the town’s is asked for', async ({ page }) => {
  await page.goto(`${READINGS}&correction=0.95`);
  await pick(page, 'poprad', /^Poprad/);
  await expect(page.getByText(/m³ × 0,950/)).toBeVisible();
  await page.getByRole('button', { name: 'Použiť číslo obce 0,939' }).click();
  await expect(page.getByText(/m³ × 0,939.*10\s038\skWh/)).toBeVisible();
});

test('a year of readings follows the town', async ({ page }) => {
  await page.goto('./');
  await unfold(page, 'Mám stavy plynomera');
  await page.getByLabel('Dátum').first().fill('1.12.2025');
  await page.getByLabel('Stav plynomera').first().fill('0');
  await page.getByLabel('Dátum').nth(1).fill('1.12.2026');
  await page.getByLabel('Stav plynomera').nth(1).fill('1000');
  await unfold(page, 'vyberte obec');
  await pick(page, 'poprad', /^Poprad/);
  await expect(figure(page, 'own-kwh')).toHaveAttribute('data-value', '10038');
});

test('no figure shows while the table of a link is on its way', async ({ page }) => {
  const held = new Promise((resolve) => page.route(TABLE, resolve));
  await page.goto(`${READINGS}&town=523381`, { waitUntil: 'commit' });
  const route = await held;
  await expect(page.locator('main')).not.toContainText(/\d/);
  await route.continue();
  await expect(page.getByText(/m³ × 0,939/)).toBeVisible();
});

test('going back to a link with a town waits for the table too', async ({ page }) => {
  await page.goto('?view=last-resort&kwh=10038&unit=m3&town=523381&open=town');
  await page.getByRole('button', { name: 'Zrušiť obec' }).click();
  await expect(page).not.toHaveURL(/town=/);
  await page.reload();
  await expect(town(page)).toBeVisible();
  await page.goBack();
  await expect(consumption(page)).toHaveAccessibleDescription(IN_POPRAD);
});

test('without the table the number is asked for', async ({ page }) => {
  await page.route(TABLE, (route) => route.abort());
  await page.goto(`${READINGS}&town=523381`);
  await expect(correction(page)).toHaveAccessibleDescription(/Zoznam obcí sa nenačítal/);
  await expect(page.getByText(/m³ ×/)).toHaveCount(0);
  await correction(page).fill('0,939');
  await expect(page.getByText(/m³ × 0,939/)).toBeVisible();
});

test('an unknown town is ignored with a notice', async ({ page }) => {
  await page.goto('?kwh=15000&town=999999');
  await expect(page.getByRole('alert')).toContainText('town=999999');
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the search works though it was never used before', async ({ page, site }) => {
    await page.goto('./');
    await controlled(page);
    site.close();
    await page.goto(READINGS);
    await pick(page, 'poprad', /^Poprad/);
    await expect(correction(page)).toHaveValue('0,939');
  });
});
