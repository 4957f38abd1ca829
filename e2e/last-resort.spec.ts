import cases from '../src/engine/lastResort/lastResort.cases.json' with { type: 'json' };
import may from '../tariffs/spp-dpi-2026-05.json' with { type: 'json' };
import { expectUsableUnfolded } from './support/accessible.ts';
import { marketLists, publish } from './support/market.ts';
import { downloaded, expect, figure, test, unfold } from './support/test.ts';

const MAY = '?view=last-resort&kwh=15000&from=2026-05-01&ownFixed=7.22&ownRate=0.0594';
const monthWarning = (page) => page.locator('[data-warning="dpi-month"]');

test('every reference link shows its figures', async ({ page }) => {
  for (const { link, figures } of cases) {
    await page.goto(`?${new URLSearchParams(link)}`);
    for (const [name, value] of Object.entries(figures)) {
      await expect(figure(page, name)).toHaveAttribute('data-value', value);
    }
  }
});

test('a bare link starts today, and says that its month’s and next year’s prices are unknown', async ({ page }) => {
  await page.goto('?view=last-resort');
  await expect(figure(page, 'last-day')).toHaveAttribute('data-value', '2027-06-16');
  await expect(monthWarning(page)).toContainText(
    /Cenník DPI na december\s2026 nemáme.*s cenníkom z 1.\s5.\s2026.*Od 1.\s1.\s2027 má DPI novú cenu/,
  );
  await expect(figure(page, 'refund-estimate')).toBeVisible();
  await expect(figure(page, 'gross')).toHaveText(/^asi [\d\s]+\s€$/);
  await expect(figure(page, 'gross-if-repriced')).toBeHidden();
  await expect(page.getByText('Ak máte energopomoc')).toBeVisible();
  await page.getByRole('radio', { name: 'Nie', exact: true }).check();
  await expect(page).toHaveURL(/protected=0/);
  await expect(page.getByText('Ak máte energopomoc')).toHaveCount(0);
});

test('impossible dates are named, kept, and easy to mend', async ({ page }) => {
  const result = page.getByRole('region', { name: 'Výsledok' });
  await page.goto('?view=last-resort&from=2026-02-28');
  await expect(result).toContainText('máme až od 1. 3. 2026');
  await page.getByLabel('Prvý deň DPI').fill('2026-05-01');
  await unfold(page, 'Skorší odchod');
  await page.getByLabel('Posledný deň').fill('2026-04-30');
  await expect(result).toContainText('Posledný deň je skôr než prvý');
  await page.getByLabel('Posledný deň').fill('2026-11-01');
  await expect(result).toContainText('najviac šesť mesiacov');
  await expect(figure(page, 'gross')).toHaveCount(0);
  await page.getByRole('button', { name: 'Počítať celých šesť mesiacov' }).click();
  await expect(figure(page, 'last-day')).toHaveAttribute('data-value', '2026-10-31');
});

test('the refund decides between SPP and a slightly cheaper supplier', async ({ page }) => {
  await page.goto(MAY);
  await unfold(page, 'SPP alebo iný dodávateľ');
  await page.getByLabel('Jeho mesačný poplatok').fill('7,22');
  // SPP: 1 202.50 − 19.45. The other: (86.64 + 885) × 1.23, then (86.64 + 825) × 1.23.
  await page.getByLabel('Jeho celá cena').fill('0,059');
  await expect(page.getByText('vyjde SPP v prvom roku o 12,07 € lacnejšie')).toBeVisible();
  await page.getByLabel('Jeho celá cena').fill('0,055');
  await expect(page.getByText('o 61,73 € lacnejšia než SPP')).toBeVisible();
});

test('an aided household gets its contract as a range, and a rival inside it wins nothing', async ({ page }) => {
  await page.goto('?view=last-resort&kwh=10000&from=2026-05-01&to=2026-06-30&protected=1');
  const warning = page.locator('[data-warning="aid-ends"]');
  await unfold(page, 'SPP alebo iný dodávateľ');
  await expect(figure(page, 'contract-year')).toHaveText('636–724 €');
  await expect(figure(page, 'contract-year')).toHaveAttribute('data-low', '636.08');
  await expect(figure(page, 'contract-year')).toHaveAttribute('data-high', '723.41');
  await expect(figure(page, 'refund-estimate')).toHaveText(/^0–\d+\s€$/);
  await expect(figure(page, 'saved-by-leaving')).toHaveText('nevieme určiť');
  await expect(page.locator('[data-band]')).toHaveCount(1);
  await expect(warning).toHaveCount(0);
  await page.getByLabel('Jeho mesačný poplatok').fill('7,22');
  await page.getByLabel('Jeho celá cena').fill('0,045');
  await expect(page.getByText('Z odhadu nevieme')).toBeVisible();
  await expect(warning).toBeVisible();
  // (86.64 + 600) × 1.23 = 844.57, against 723.41.
  await page.getByLabel('Jeho celá cena').fill('0,06');
  await expect(page.getByText('v prvom roku aspoň o 121 € lacnejšie')).toBeVisible();
  await page.getByLabel('Jeho cena je regulovaná').check();
  await expect(warning).toHaveCount(0);
});

test('an own offer warns of losing the aid, unless it is regulated or there is no aid', async ({ page }) => {
  for (const [more, count] of [
    ['', 1],
    ['&protected=1&rivalFixed=5&rivalRate=0.06', 1],
    ['&protected=0', 0],
    ['&ownRegulated=1', 0],
  ]) {
    await page.goto(MAY + more);
    await expect(figure(page, 'gross')).toBeVisible();
    await expect(page.locator('[data-warning="aid-ends"]')).toHaveCount(count);
  }
});

test('a bakery hears of the regulated price, and never that staying saves money', async ({ page }) => {
  const link = '?view=last-resort&customer=business&from=2026-10-01&to=2026-11-30';
  const result = page.getByRole('region', { name: 'Výsledok' });
  await page.goto(`${link}&kwh=40000`);
  await expect(result).toContainText('Môžete mať regulovanú cenu');
  await expect(figure(page, 'yardstick')).toHaveText(/^\d+–\d+\s€$/);
  await unfold(page, 'každý mesiac');
  await expect(page.getByRole('columnheader', { name: 'Domácnosti' })).toBeVisible();
  await expect(figure(page, 'lost-by-leaving')).toHaveCount(0);
  await page.goto(`${link}&kwh=100000&contract=zse`);
  await expect(result).toContainText('Môžete mať regulovanú cenu');
  await expect(figure(page, 'lost-by-leaving')).toHaveCount(0);
  await page.goto(`${link}&kwh=100001`);
  await expect(figure(page, 'lost-by-leaving')).toHaveCount(1);
  await expect(result).not.toContainText('regulovanú cenu');
});

test('the deadlines download as all-day events', async ({ page }) => {
  await page.goto(MAY);
  const calendar = await downloaded(page, 'Pridať termíny do kalendára');
  expect(calendar).toContain('DTSTART;VALUE=DATE:20261031\r\nDTEND;VALUE=DATE:20261101');
  expect(calendar).toContain('SUMMARY:Plyn: Posledný deň DPI');
  expect(calendar).toContain('SUMMARY:Plyn: Nahláste konečný stav plynomera');
});

test('the rate from SPP’s notice takes the place of the rounded figure and its warning', async ({ page }) => {
  await page.goto('?view=last-resort&customer=business&kwh=40000&from=2026-11-01&to=2026-12-31');
  await expect(monthWarning(page)).toBeVisible();
  await expect(figure(page, 'net')).toHaveText(/^asi \d+\s€$/);
  await page.locator('[name="dpiRate"]').fill('0,088');
  await expect(figure(page, 'net')).toHaveText('1 350,49 €');
  await expect(monthWarning(page)).toHaveCount(0);
  await expect(page).toHaveURL(/dpiRate=0.088/);
  await page.locator('[name="dpiRate"]').fill('veľa');
  await expect(figure(page, 'net')).toHaveCount(0);
  await page.goto(MAY);
  await expect(figure(page, 'gross')).toHaveText('276,29 €');
  await expect(monthWarning(page)).toHaveCount(0);
});

test('a rival too cheap to hold the network charges gets both totals and no verdict', async ({ page }) => {
  await page.goto(`${MAY}&rivalFixed=5&rivalRate=0.04`);
  await unfold(page, 'SPP alebo iný dodávateľ');
  await expect(page.locator('[data-warning="network-missing"]')).toContainText('S nimi stojí prvý rok');
  await expect(page.getByText('lacnejšia než SPP')).toHaveCount(0);
});

for (const query of [
  '',
  '&protected=1&ownFixed=10&ownRate=0.06&to=2027-03-31',
  '&customer=business&kwh=40000&from=2026-12-16',
]) {
  test(`a phone leads with the last day, the cost and the next task, within 2 600 px (${query})`, async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await page.goto(`?view=last-resort${query}`);
    for (const lead of [figure(page, 'last-day'), figure(page, 'gross'), page.locator('[data-next="first-reading"]')]) {
      await expect(lead).toBeInViewport({ ratio: 1 });
    }
    await expect(page.locator('[data-step]:visible')).toHaveCount(2);
    await expect(page.locator('[data-step="last-reading"]')).toBeAttached();
    await expect(figure(page, 'max-deposit')).toBeAttached();
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(2600);
  });
}

test('a corrected plan replaces the calendar’s events, and cancels those that it no longer has', async ({ page }) => {
  const events = async () => (await downloaded(page, 'Pridať termíny do kalendára')).split('BEGIN:VEVENT');
  const named = (all, step) => all.find((event) => event.includes(`UID:last-resort-${step}@`));
  await page.goto('?view=last-resort&from=2026-07-02');
  expect(named(await events(), 'january')).not.toContain('STATUS:CANCELLED');
  await page.getByLabel('Prvý deň DPI').fill('2026-07-01');
  await expect(figure(page, 'last-day')).toHaveAttribute('data-value', '2026-12-31');
  const corrected = await events();
  expect(named(corrected, 'last-day')).toContain('DTSTART;VALUE=DATE:20261231');
  expect(named(corrected, 'january')).toContain('STATUS:CANCELLED');
});

test('with lists for 2027, no lack is claimed and the next contract is of that year', async ({ page, site }) => {
  const market = marketLists();
  market.at(-1).supplier = 'SPP';
  publish(site, [...market, { ...may, validFrom: '2027-01-01' }]);
  await page.goto('?view=last-resort&kwh=15000&protected=0&from=2027-01-01');
  await unfold(page, 'SPP alebo iný dodávateľ');
  // SPP's: (96 + 15 000 × 0.095) × 1.23
  await expect(figure(page, 'contract-year')).toHaveAttribute('data-value', '1870.83');
  await expect(page.locator('[name="contract"] option')).toHaveCount(25);
  await expect(page.getByText('lacnejšia než SPP')).toHaveCount(3);
  await expect(page.getByText('Ďalšie ponuky (21)')).toBeVisible();
  await expect(page.locator('main')).not.toContainText(/nemáme|neaktuáln/);
  await page.locator('[name="contract"]').selectOption('gas-1');
  await expect(page.getByText('Táto ponuka nie je od SPP')).toBeVisible();

  await page.goto('?view=last-resort&kwh=15000&protected=1&from=2026-12-16&contract=gas-2');
  await expect(monthWarning(page)).toContainText('december');
  await expect(monthWarning(page)).not.toContainText('novú cenu');
  await expect(figure(page, 'without-aid')).toBeVisible();
  await expect(page.getByText('Mohli by ste prísť o energopomoc').first()).toBeAttached();
});

test('the whole screen is usable on a narrow phone', async ({ page }) => {
  await page.goto(`${MAY}&to=2026-09-30&rivalFixed=5&rivalRate=0.06&theme=dark`);
  await expect(figure(page, 'gross')).toBeVisible();
  await expectUsableUnfolded(page);
});
