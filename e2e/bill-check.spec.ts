import { expectUsableUnfolded } from './support/accessible.ts';
import { expect, figure, test, unfold } from './support/test.ts';

const YEAR_2011 = '?view=bill-check&list=spp-regular&tariff=2&from=2011-01-01&to=2011-12-31';
const expectFigure = (page, name, value) => expect(figure(page, name)).toHaveAttribute('data-value', value);

test('a yearly figure bills the period’s share, says so, and passes no verdict', async ({ page }) => {
  await page.goto('?view=bill-check&kwh=15000&from=2026-05-01&to=2026-10-31&billed=300');
  await expectFigure(page, 'net', '224.63');
  await expectFigure(page, 'gross', '276.29');
  await expect(figure(page, 'kwh')).toContainText('2 520 kWh (odhad z ročnej spotreby 15 000 kWh)');
  await expect(page.locator('[data-verdict]')).toHaveCount(0);
});

test('readings become an invoice, a balance and a likely cause, and survive a reload', async ({ page }) => {
  await page.goto(YEAR_2011);
  await page.getByRole('radio', { name: 'Stavy plynomera' }).check();
  await page.getByLabel('Začiatočný stav').fill('4 200');
  await page.getByLabel('Konečný stav').fill('520');
  await expect(page.getByLabel('Konečný stav')).toHaveAccessibleDescription(/nižší než začiatočný/);
  await page.getByLabel('Konečný stav').fill('5200');
  await page.getByLabel('Objemové prepočítacie číslo').fill('0,978');
  await page.getByLabel('Spaľovacie teplo').fill('10,555');
  await page.getByLabel('Zaplatené preddavky').fill('550');
  // D3: (77.52 + 367.50) × 1.20
  await page.getByLabel('Fakturovaná suma').fill('534,02');
  await expect(page).toHaveURL(/billed=534.02/);
  await page.reload();
  await expectFigure(page, 'kwh', '10323');
  await expectFigure(page, 'gross', '520.58');
  await expectFigure(page, 'overpayment', '29.42');
  await expect(page.locator('[data-cause]')).toContainText('tarife D3');
});

test('a reading at a change of VAT finds its day by itself', async ({ page }) => {
  await page.goto(
    '?view=bill-check&ownFixed=29&ownRate=0.05&from=2024-12-01&to=2025-01-31&usedKwh=3000&changeKwh=1000',
  );
  await expectFigure(page, 'gross', '253.47');
});

test('a list that this browser does not hold is not replaced by another', async ({ page }) => {
  await page.goto('?view=bill-check&list=imported-elsewhere');
  await expect(page.getByRole('region', { name: 'Výsledok' })).toContainText('Vyberte cenník');
});

test('the due date moves past Easter, and interest and dispute dates follow', async ({ page }) => {
  await page.goto(`${YEAR_2011}&usedKwh=10000&billed=1400&advances=400`);
  await unfold(page, 'Splatnosť');
  await page.getByLabel('Dátum vystavenia').fill('2026-03-20');
  await expectFigure(page, 'due-date', '2026-04-07');
  await page.getByLabel('Deň zaplatenia').fill('2026-06-19');
  await page.getByLabel('Základná sadzba ECB').fill('2,15');
  // 1 000 × 7.15 % × 73 ÷ 365
  await expectFigure(page, 'late-interest', '14.30');
  await unfold(page, 'spor na ÚRSO');
  await page.getByLabel('Deň doručenia').fill('2026-05-01');
  await expectFigure(page, 'dispute-by', '2027-05-01');
  await page.getByLabel('Deň podania').fill('2026-06-16');
  await expectFigure(page, 'settled-by', '2026-09-14');
  await expect(page.getByLabel('Deň podania')).not.toHaveAttribute('aria-invalid', 'true');
  await page.goto(`${YEAR_2011}&usedKwh=10000&billed=1400&advances=1500&issuedOn=2026-03-20`);
  await expect(page.getByText('Dodávateľ vám má vrátiť preplatok do')).toBeVisible();
  await expect(page.getByText('Peniaze musia byť u dodávateľa')).toHaveCount(0);
});

test('paper shows the lines and their sources without the form', async ({ page }) => {
  await page.goto(YEAR_2011);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('SPP, cenník plynu pre domácnosti')).toBeVisible();
  await expect(page.getByLabel('Fakturovaná suma')).toBeHidden();
});

test('the whole screen is usable on a narrow phone', async ({ page }) => {
  const dates = 'issuedOn=2026-06-01&ecb=2.15&outcomeOn=2026-08-01&byPost=1';
  await page.goto(`?view=bill-check&customer=business&readingStart=1&readingEnd=900&billed=2000&advances=1&${dates}`);
  await expect(figure(page, 'late-interest')).toBeVisible();
  await expectUsableUnfolded(page);
});

test('a list that we only guessed gives no verdict until it is confirmed', async ({ page }) => {
  await page.goto('?view=bill-check&from=2026-05-01&to=2026-10-31&tariff=2&usedKwh=2520&billed=276.29');
  await expect(page.getByText('Účtujú vám podľa cenníka „Posledná inštancia (DPI)“?')).toBeVisible();
  await expect(page.locator('[data-verdict]')).toHaveCount(0);
  await expect(figure(page, 'average-price')).toHaveAttribute('data-value', '0.1096');
  await page.getByRole('button', { name: 'Áno, podľa tohto' }).click();
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'exact');
});

test('the settlement of last resort is checked at its own prices and days', async ({ page }) => {
  await page.goto('?view=last-resort&from=2026-05-01&kwh=15000&ownFixed=7.22&ownRate=0.0594');
  await page.getByRole('link', { name: 'Skontrolovať vyúčtovanie' }).click();
  await expect(page.getByLabel('Obdobie do')).toHaveValue('31. 10. 2026');
  await expectFigure(page, 'gross', '276.29');
});

test('the period of a bill and the days of last resort stay apart', async ({ page }) => {
  await page.goto(YEAR_2011);
  await expect(page.getByLabel('Obdobie od')).toHaveValue('1. 1. 2011');
  await page.getByRole('link', { name: 'Dodávateľ skončil' }).click();
  await expectFigure(page, 'last-day', '2027-06-16');
  await page.getByRole('link', { name: 'Kontrola faktúry' }).click();
  await expect(page.getByLabel('Obdobie do')).toHaveValue('31. 12. 2011');
});

test('estimated prices give a range and no verdict', async ({ page }) => {
  await page.goto(
    '?view=bill-check&list=spp-aided&protected=1&from=2026-01-01&to=2026-12-31&usedKwh=10000&billed=723.41',
  );
  await expect(figure(page, 'gross')).toHaveText('636–724 €');
  await expect(page.getByRole('region', { name: 'Výsledok' })).toContainText('faktúru podľa nich neposúdime');
  // 636.08 and 723.41, in eleven parts.
  await expect(figure(page, 'next-advance')).toHaveText('57–66 €');
  await expect(page.locator('[data-verdict]')).toHaveCount(0);
});

test('a complaint is advised only where nothing that we assumed could explain the difference', async ({ page }) => {
  const advice = page.locator('[data-advice]');
  const may = '?view=bill-check&list=spp-dpi&protected=1&tariff=2&from=2026-05-01&to=2026-05-31';
  const readings = `${may}&readingStart=0&readingEnd=28&correction=1`;
  // 300 kWh without the cap: 28.81 × 1.23
  await page.goto(`${readings}&calorific=10.714&billed=35.44`);
  await expect(advice).toHaveAttribute('data-advice', 'complain');
  await page.goto(`${readings}&billed=35.44`);
  await expect(advice).toHaveAttribute('data-advice', 'ask');
  await page.goto(`${readings}&calorific=10.714&billed=55.44`);
  await expect(advice).toHaveAttribute('data-advice', 'ask');
  await expect(page.locator('[data-cause="service-fees"]')).toBeVisible();
  await page.goto('?view=bill-check&list=spp-regular&from=2026-01-01&to=2026-11-30&usedKwh=10000&billed=900');
  await expect(page.getByRole('region', { name: 'Výsledok' })).toContainText('faktúra posúdiť nedá');
  await expect(page.locator('[data-verdict]')).toHaveCount(0);
});

test('last resort that began in a month with no list is rough, until the notice’s rate is given', async ({ page }) => {
  await page.goto('?view=bill-check&list=spp-dpi&tariff=2&from=2026-10-01&to=2026-10-31&usedKwh=1000');
  await expect(page.locator('[data-warning="dpi-month"]')).toContainText('október 2026');
  await expect(figure(page, 'gross')).toHaveText(/^asi \d+\s€$/);
  await page.locator('input[name="dpiRate"]').fill('0,05');
  // 1.50 + 5.72 + 1 000 × (0.05 + 0.011 + 0.00753 + 0.00272)
  await expectFigure(page, 'net', '78.47');
  await expect(page.locator('[data-warning="dpi-month"]')).toHaveCount(0);
});
