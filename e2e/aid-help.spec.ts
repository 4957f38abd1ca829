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
