import { VIEWS } from '../src/state/link/parameters.ts';
import { expectFitsAtAnyTextSize, setTextSize, unfoldAll } from './support/layout.ts';
import { publish } from './support/market.ts';
import { expect, test } from './support/test.ts';

test.use({ font: 'wide' });

const OWN = 'kwh=15000&ownFixed=7.22&ownRate=0.0594';

const LINKS = [
  ...VIEWS.map((view) => `view=${view}&${OWN}`),
  'protected=1&kwh=15000&ownFixed=5&ownRate=0.04&advanceAmount=95',
  'customer=business&kwh=40000&points=120000&unit=m3',
  'embed=1&layout=compact&ownFixed=5&ownRate=0.04',
  'view=last-resort&customer=business&kwh=40000&from=2026-12-16',
  'view=bill-check&kwh=15000&list=spp-dpi&from=2026-05-01&to=2026-10-31&usedKwh=3000&billed=400&advances=300',
];

for (const lang of ['sk', 'en']) {
  for (const link of LINKS) {
    test(`${link} in ${lang} fits a phone at any text size`, async ({ page }) => {
      await page.goto(`?${link}&lang=${lang}`);
      await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
      await unfoldAll(page);
      await expectFitsAtAnyTextSize(page);
    });
  }

  test(`a large customer's examples in ${lang} fit a phone at any text size`, async ({ page }) => {
    await page.goto(`?view=large-customer&lang=${lang}`);
    for (const kind of [0, 1]) {
      await page.getByRole('radio').nth(kind).check();
      await page.getByRole('button', { name: /príklad|example/ }).click();
      await expect(page.locator('[data-figure$="-net"]').first()).toBeVisible();
      await unfoldAll(page);
      await expectFitsAtAnyTextSize(page);
    }
  });

  test(`the calendar in ${lang} fits a phone in the largest text`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await setTextSize(page, 200);
    await page.goto(`?view=last-resort&from=2026-09-15&lang=${lang}`);
    await page.locator('[aria-haspopup="dialog"]').first().click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectFitsAtAnyTextSize(page);
  });

  test(`the reminder of a backup in ${lang} covers nothing on a phone`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await setTextSize(page, 200);
    await page.goto(`?view=large-customer&lang=${lang}`);
    await page.getByRole('button', { name: /príklad|example/ }).click();
    await expect(page.getByRole('main').locator('[data-warning="storage"]')).toHaveCSS('position', 'static');
  });

  test(`a whole market in ${lang} fits a phone at any text size`, async ({ page, site }) => {
    publish(site);
    await page.goto(`?lang=${lang}`);
    await page.getByRole('button', { name: /Ďalšie ponuky|More offers/ }).click();
    await expectFitsAtAnyTextSize(page);
  });
}
