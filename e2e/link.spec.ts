import { consumption, expect, offer, test } from './support/test.ts';

test('back and forward step through edits and screens, not keystrokes', async ({ page }) => {
  await page.goto('?kwh=560');
  await consumption(page).fill('');
  await consumption(page).pressSequentially('15000');
  await page.getByRole('radio', { name: 'Firma' }).check();
  await page.getByRole('link', { name: 'Cenníky' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Cenníky');
  await expect(page.getByRole('main')).toBeFocused();
  await page.goBack();
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1461.72');
  await page.goBack();
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
  await page.goBack();
  await expect(consumption(page)).toHaveValue('560');
  await page.goForward();
  await expect(consumption(page)).toHaveValue('15 000');
  await page.goForward();
  await page.reload();
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1461.72');
});

test('the copied link opens the same result, in the same language', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('./');
  await consumption(page).fill('15 MWh');
  await page.getByRole('button', { name: 'English' }).click();
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByText('Copied.')).toBeVisible();
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(offer(page, 'spp-dpi')).toContainText('about €1,430');
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
});

test('a bad parameter is named, as text, and the rest is used', async ({ page }) => {
  await page.goto('?kwh=15000&profile=<b>x</b>&view=nowhere');
  await expect(page.getByRole('alert')).toContainText('profile=<b>x</b>, view=nowhere');
  await expect(offer(page, 'spp-dpi')).toHaveAttribute('data-gross', '1434.04');
});
