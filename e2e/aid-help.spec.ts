import { expectFitsAtAnyTextSize } from './support/layout.ts';
import { marketLists, publish } from './support/market.ts';
import { expect, test } from './support/test.ts';

test('the income test answers the question about aid, and the income is kept nowhere', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('radio', { name: 'Neviem' }).check();
  const income = page.getByLabel('Hrubý mesačný príjem');
  // Two adults: 1 930 × 1.7.
  await income.fill('3281');
  await expect(page.getByText(/3\s281\s€.*pravdepodobne nemáte/).first()).toBeVisible();
  await income.fill('3280,99');
  await expect(page.getByText(/pravdepodobne máte/).first()).toBeVisible();
  await page.getByRole('button', { name: 'Počítať s energopomocou' }).click();
  await expect(page).toHaveURL(/protected=1/);
  await expect(page.getByRole('radio', { name: 'Áno' })).toBeFocused();
  const kept = await page.evaluate(() =>
    JSON.stringify([location.search, history.state, localStorage, sessionStorage]),
  );
  expect(kept).not.toMatch(/3\s?280[.,]99/);
});

const source = { title: 'Vymyslené nariadenie' };
const withAid = (site, period) =>
  publish(site, marketLists(2), { aid: { format: 1, periods: [{ validFrom: '2027-01-01', source, ...period }] } });

async function openHelp(page) {
  await page.goto('./');
  await page.getByRole('radio', { name: 'Neviem' }).check();
  return page.getByRole('group', { name: 'Alebo to odhadnite z príjmu' });
}

test('the income test says whose income counts, which, and for which months', async ({ page }) => {
  const incomeTest = await openHelp(page);
  await expect(incomeTest).toContainText(
    /trvalý pobyt.*júl\s2024 až jún\s2025: mzdy.*dôchodky \(okrem 13\. dôchodku\)/,
  );
});

test.describe('in a wide font', () => {
  test.use({ font: 'wide' });
  test('a new year’s figures replace the bundled ones', async ({ page, site }) => {
    const weights = { firstAdult: '1', overFourteen: '0.5', child: '0.3' };
    withAid(site, {
      until: '2027-12-31',
      income: { limit: '2001', weights, months: { from: '2025-07', to: '2026-06' } },
    });
    const incomeTest = await openHelp(page);
    await page.getByLabel('Hrubý mesačný príjem').fill('3001,49');
    // Two adults: 2 001 × 1.5.
    await expect(incomeTest).toContainText(/júl\s2025 až jún\s2026.*3\s001,50\s€.*na rok 2027 .* máte.*Vymyslené/);
    await expect(incomeTest).not.toContainText(/1\s930|rok 2026|SITA/);
    await expectFitsAtAnyTextSize(page);
  });
});

test('aid whose rules are not published has no income test', async ({ page, site }) => {
  withAid(site, { until: '2027-12-31' });
  const incomeTest = await openHelp(page);
  await expect(page.getByRole('button', { name: 'Počítať s energopomocou' })).toBeVisible();
  await expect(incomeTest).toHaveCount(0);
});

test('once the aid has ended, it is asked about only for days before that', async ({ page, site }) => {
  withAid(site, { ended: true });
  for (const [link, count] of [
    ['?kwh=10000', 0],
    ['?kwh=10000&prices=2026-06-01', 1],
    ['?view=last-resort&from=2026-12-31', 1],
    ['?view=last-resort&from=2027-01-01', 0],
  ]) {
    await page.goto(link);
    await expect(page.locator('[data-figure="headline"], [data-figure="gross"]').first()).toBeAttached();
    await expect(page.getByRole('radio', { name: 'Neviem' }), link).toHaveCount(count);
  }
});
