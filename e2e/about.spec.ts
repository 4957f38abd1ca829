import { readFileSync } from 'node:fs';
import { marketLists, publish } from './support/market.ts';
import { expect, test } from './support/test.ts';

const source = { title: 'Invented figures' };
const entry = (page, title) => page.locator('dt', { hasText: title }).first().locator('+ dd');
const sayFinancedBy = (financedBy) => (_, response) =>
  response.end(JSON.stringify({ format: 1, operator: 'Príklad', contact: '', financedBy }));

test('the method page gives the years that the bundled data holds', async ({ page }) => {
  await page.goto('?view=method&lang=en');
  await expect(entry(page, 'Yearly total')).toContainText('(23%)');
  await expect(entry(page, 'Estimates')).toContainText('“SPP with aid (estimate)” is for 2026');
  await expect(entry(page, 'Energopomoc')).toContainText('to 31 Dec 2026. Where six or more of the months compared');
  await expect(entry(page, 'Last resort')).toContainText('is for May 2026');
});

test('with a new year’s data, the method page and About claim nothing of the old one', async ({ page, site }) => {
  const lastResort = { ...JSON.parse(readFileSync('tariffs/spp-dpi-2026-05.json', 'utf8')), validFrom: '2027-01-01' };
  const [named, nameless] = marketLists(2);
  publish(site, [named, { ...nameless, supplier: undefined }, lastResort], {
    taxes: { format: 1, vat: [{ validFrom: '2027-07-01', rate: '0.25', source }] },
    aid: { format: 1, periods: [{ validFrom: '2027-01-01', ended: true, source }] },
    profiles: { ...JSON.parse(readFileSync('tariffs/profiles.json', 'utf8')), source },
    withdrawn: { format: 1, entries: [{ offer: 'spp-aided' }, { offer: 'regulated-average' }] },
  });
  await page.clock.setFixedTime('2027-01-02T10:00:00+01:00');
  await page.goto('?view=method&lang=en');
  await expect(entry(page, 'Yearly total')).toContainText('(23%, from 1 Jul 2027 25%)');
  await expect(entry(page, 'Months')).not.toContainText('2025');
  await expect(entry(page, 'Energopomoc')).toHaveText(
    'There is none from 1 Jan 2027, and everyone is priced without it.',
  );
  await expect(entry(page, 'Distribution')).toContainText('2026, 2027;');
  await expect(entry(page, 'Last resort')).toContainText('is for January 2027');
  await expect(entry(page, 'Estimates')).toHaveCount(0);

  await page.goto('?view=about&lang=en');
  await expect(entry(page, 'Which suppliers')).toContainText('Vymyslená energetika 1, Plyn Domov 2');
  await expect(entry(page, 'How offers are ordered')).not.toContainText('aid');
});

test('independence is claimed once site.json allows it, and moves nothing', async ({ page, site }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const asked = new Promise((resolve) => (site.replies['site.json'] = (_, response) => resolve(response)));
  await page.goto('?view=method');
  const footer = page.getByRole('contentinfo');
  const response = await asked;
  await expect(footer).toContainText('Záväzný je cenník');
  await expect(footer).not.toContainText('nezávisl');
  const { height } = await footer.boundingBox();
  sayFinancedBy('Dary čitateľov')(undefined, response);
  await expect(footer).toContainText('Sme nezávislí od dodávateľov.');
  expect((await footer.boundingBox()).height).toBe(height);
});

for (const link of ['?view=about', '?view=about&embed=1']) {
  test(`a site that a supplier finances is not called independent at ${link}`, async ({ page, site }) => {
    site.replies['site.json'] = sayFinancedBy('ZSE, a. s.');
    await page.goto(link);
    await expect(page.getByText('ZSE, a. s.')).toBeVisible();
    await page.waitForLoadState('networkidle');
    await expect(page.locator('body')).not.toContainText('nezávisl');
  });
}
