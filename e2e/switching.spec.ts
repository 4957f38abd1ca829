import { expectUsableUnfolded } from './support/accessible.ts';
import { expectFitsAtAnyTextSize } from './support/layout.ts';
import { downloaded, expect, figure, test, unfold } from './support/test.ts';

const step = (page, code) => page.locator(`[data-step="${code}"]`);

async function open(page, query) {
  await page.goto(query);
  await unfold(page, 'Ako zmen');
  await expect(step(page, 'sign')).toHaveAttribute('datetime', '2026-12-17');
}

test('an aided household gets its dates, the day on which the aid ends, and a calendar', async ({ page }) => {
  await open(page, '?protected=1');
  await expect(step(page, 'old-ends')).toHaveAttribute('datetime', '2027-02-28');
  await expect(step(page, 'withdraw')).toHaveAttribute('datetime', '2026-12-31');
  await page.getByLabel('nepozvaného predajcu').check();
  await expect(step(page, 'withdraw')).toHaveAttribute('datetime', '2027-01-16');
  await expect(page.getByText('Energopomoc stratíte v prvý deň s neregulovanou cenou, teda 1. 3. 2027')).toBeVisible();
  await expect(page.getByText('rozhoduje stav k 27. 11. 2027')).toBeVisible();
  await expect(page.getByText('odídete bez pokuty')).toHaveCount(0);
  const calendar = await downloaded(page, 'Pridať termíny do kalendára');
  expect(calendar).toContain('SUMMARY:Plyn: Končí sa stará zmluva');
  expect(calendar).toContain('DTSTART;VALUE=DATE:20270228');
  await page.getByLabel('Chcem prejsť na').selectOption('regulated');
  await expect(page.getByText('Energopomoc stratíte')).toHaveCount(0);
});

test('the loss of aid is an "if" until the household has said, and unsaid without aid', async ({ page }) => {
  await open(page, '?kwh=15000');
  await expect(page.getByText('Ak máte energopomoc, stratíte ju')).toBeVisible();
  await open(page, '?kwh=15000&protected=0');
  await expect(page.getByText('v prvý deň s neregulovanou cenou')).toHaveCount(0);
});

test('a bakery is led to the regulated price, and a larger firm is not', async ({ page }) => {
  await open(page, '?customer=business&kwh=100000');
  await expect(step(page, 'new-starts')).toHaveAttribute('datetime', '2027-03-01');
  await expect(step(page, 'withdraw')).toHaveCount(0);
  await open(page, '?customer=business&kwh=100001');
  await expect(step(page, 'new-starts')).toHaveAttribute('datetime', '2027-02-01');
  await expect(page.getByLabel('Chcem prejsť na')).toHaveCount(0);
});

test('a fixed term asks for its end, and gives the largest penalty', async ({ page }) => {
  await open(page, '?kwh=15000&protected=0');
  await page.getByLabel('Teraz mám').selectOption('unregulated');
  await page.getByLabel('na dobu určitú').check();
  await expect(step(page, 'old-ends')).toHaveCount(0);
  await page.getByLabel('Jej posledný deň').fill('2026-12-16');
  await expect(page.getByText('Tento deň je skôr než podpis')).toBeVisible();
  await page.getByLabel('Jej posledný deň').fill('2027-06-30');
  await expect(step(page, 'new-starts')).toHaveAttribute('datetime', '2027-07-01');
  await page.getByLabel('Mesačná platba').fill('100');
  // Distribution is (5.72 + 1 250 × 0.011) × 1.23 = 23.95 a month, and 3 × 76.05 = 228.16.
  await expect(figure(page, 'largest-penalty')).toHaveText('asi 229 €');
  await expectUsableUnfolded(page);
});

test('a firm with a term to December 2027 signs in October, and is warned of an earlier day', async ({ page }) => {
  const warning = page.locator('[data-warning="term-cut-short"]');
  await open(page, '?customer=business&kwh=40000');
  await expect(page.getByText('Samotný podpis ukončí súčasnú zmluvu k 28. 2. 2027')).toBeVisible();
  await expect(page.locator('[data-step^="notice"]')).toHaveCount(0);
  await page.getByLabel('na dobu určitú').check();
  await page.getByLabel('Jej posledný deň').fill('2027-12-31');
  await expect(step(page, 'sign')).toHaveAttribute('datetime', '2027-10-01');
  await expect(step(page, 'new-starts')).toHaveAttribute('datetime', '2028-01-01');
  await expect(page.getByText('Podpíšte ju od 1. 10. 2027 do 31. 10. 2027')).toBeVisible();
  await expect(warning).toHaveCount(0);

  await page.getByLabel('Deň podpisu').fill('2027-09-30');
  await expect(warning).toContainText('už 30. 11. 2027');
  await expect(step(page, 'old-ends')).toHaveAttribute('datetime', '2027-11-30');
  await page.getByRole('button', { name: 'Posunúť podpis' }).click();
  await expect(step(page, 'sign')).toHaveAttribute('datetime', '2027-10-01');
  await expect(page.getByLabel('Deň podpisu')).toHaveValue(/^1\.\s10\.\s2027$/);

  await page.getByLabel('Deň podpisu').fill('2027-11-01');
  await expect(page.getByText('Na dni 1. 1. 2028 – 31. 1. 2028')).toBeVisible();
});

test.describe('in a wide font', () => {
  test.use({ font: 'wide' });
  test('a plan that cuts a term short fits at any text size', async ({ page }) => {
    await open(page, '?customer=business&kwh=40000');
    await page.getByLabel('na dobu určitú').check();
    await page.getByLabel('Jej posledný deň').fill('2027-12-31');
    await page.getByLabel('Deň podpisu').fill('2026-12-19');
    await expectFitsAtAnyTextSize(page);
  });
});
