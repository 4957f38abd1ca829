/** Sites as an owner builds them with the command line, and what each kind of visitor is told there. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expectAccessible } from './support/own.ts';
import { expect, figure, offer, test, unfold } from './support/test.ts';

const list = (title, letter, ...rates) =>
  [
    `Cenník ${title}`,
    'Konečná cena bez DPH od 1. 1. 2027',
    'Tarifa;€/mes.;€/kWh',
    ...rates.map((it, index) => `${letter}${index + 1};${it}`),
  ].join('\n');
const LISTS = {
  north: list('pre domácnosti', 'D', '3,80;0,0840', '7,50;0,0640', '11,20;0,0630'),
  northAided: list('pre domácnosti s energopomocou', 'D', '3,70;0,0680', '7,40;0,0480', '11,10;0,0470'),
  northBusiness: list('pre firmy', 'M', '4,20;0,0890', '7,90;0,0690', '11,60;0,0680'),
  south: list('pre domácnosti', 'D', '3,90;0,0860', '7,60;0,0660', '11,30;0,0650'),
  sppAided: list('pre domácnosti s energopomocou', 'D', '3,70;0,0700', '7,40;0,0500', '11,10;0,0490'),
};
const TWO_SUPPLIERS = [
  ['north', '--offer north --supplier Sever --regulated'],
  ['south', '--offer south --supplier Juh --regulated'],
];
const WITH_SPP = [...TWO_SUPPLIERS, ['sppAided', '--offer spp-aided']];
const WHOLE = [...WITH_SPP, ['northAided', '--offer north'], ['northBusiness', '--offer north']];
const GOES_ON = '--until 2027-12-31';

function build(site, aid, imports) {
  const [folder, file] = ['site', 'list.txt'].map((name) => test.info().outputPath(name));
  const plynomer = (...args) => execFileSync(process.execPath, ['lib/cli.js', ...args], { stdio: 'pipe' });
  plynomer('export', folder);
  plynomer('aid', folder, ...aid.split(' '), '--source', 'Invented');
  for (const [name, flags] of imports) {
    writeFileSync(file, LISTS[name]);
    plynomer('import', file, '--into', folder, ...flags.split(' '));
  }
  site.folder = folder;
}

const answer = (page) => page.getByRole('region', { name: 'Výsledok' });
const expectFigure = (page, name, value) => expect(figure(page, name)).toHaveAttribute('data-value', value);

test.use({ viewport: { width: 390, height: 844 }, now: '2026-12-20T10:00:00+01:00' });

test('an aided household at a supplier whose aided price we lack is promised no saving', async ({ page, site }) => {
  build(site, GOES_ON, WITH_SPP);
  await page.goto('?kwh=15000&protected=1&current=south');
  // (12 × 7.40 + 15 000 × 0.05) × 1.23, and (12 × 7.60 + 15 000 × 0.066) × 1.23
  await expectFigure(page, 'headline', '1031.72');
  await expect(offer(page, 'south')).toContainText(/najviac 1\s329,88/);
  await expect(offer(page, 'south')).toHaveAttribute('data-certainty', 'upper-bound');
  await expect(page.locator('[data-verdict="winner"], [data-saving]')).toHaveCount(0);
  await expect(page.locator('main')).not.toContainText(/lacnejšie|ušetríte/);
  await expectAccessible(page);
  await page.locator('[data-warning="aid-price-missing"]').getByRole('link').click();
  await expect(page).toHaveURL(/view=bill-check/);
  await expect(page.locator('[data-opens="invoice"]')).toBeAttached();
});

test('a business is measured by the cheapest household list, and a protected one keeps its price', async ({
  page,
  site,
}) => {
  build(site, GOES_ON, WITH_SPP);
  await page.goto('?kwh=30000&customer=business');
  // 12 × 11.20 + 30 000 × (0.063 + 0.00132)
  await expectFigure(page, 'yardstick', '2064.00');
  await expect(offer(page, 'north')).toBeVisible();
  await page.goto('?kwh=30000&customer=business&protected=1');
  await expect(offer(page, 'spp-aided')).toHaveAttribute('data-standing', 'available');
});

test('one offer answers each kind of customer from its own list', async ({ page, site }) => {
  build(site, GOES_ON, WHOLE);
  for (const [link, gross] of [
    // (12 × 7.40 + 15 000 × 0.048) × 1.23
    ['kwh=15000&protected=1', '994.82'],
    // (12 × 7.50 + 15 000 × 0.064) × 1.23
    ['kwh=15000&protected=0', '1291.50'],
    // (12 × 11.60 + 30 000 × (0.068 + 0.00132)) × 1.23
    ['kwh=30000&customer=business&vat=1', '2729.12'],
  ]) {
    await page.goto(`?${link}`);
    await expectFigure(page, 'headline', gross);
    await expect(offer(page, 'north')).toHaveAttribute('data-gross', gross);
    expect((await answer(page).innerText()).split('Sever'), link).toHaveLength(2);
  }

  await page.goto('?kwh=15000');
  await expectFigure(page, 'with-aid', '994.82');
  await expect(offer(page, 'north')).toContainText(/1\s291,50.*S energopomocou 994,82/);

  await page.goto('?view=price-lists&offer=north&protected=1');
  await unfold(page, /2027: firmy/);
  await expect(page.locator('[data-price-list="north"]')).toContainText(/domácnosti s energopomocou[^]*M3/);
});

test('a year without aid is shown once six months lie past it, at the current offer', async ({ page, site }) => {
  build(site, GOES_ON, WHOLE);
  await page.goto('?kwh=15000&protected=1&current=north&start=2027-06');
  await expect(answer(page)).toContainText('schválená len na rok 2027');
  await expect(figure(page, 'without-aid')).toHaveCount(0);
  await page.goto('?kwh=15000&protected=1&current=north&start=2027-07');
  await expectFigure(page, 'without-aid', '1291.50');
});

test('aid that ends with the year has not ended in December, and a protected link still works', async ({
  page,
  site,
}) => {
  build(site, '--ended 2027-01-01', TWO_SUPPLIERS);
  await page.goto('?kwh=15000&protected=1');
  await expect(answer(page)).toContainText(/platí len do 31\.\s12\.\s2026/);
  await expect(page.locator('main')).not.toContainText('sa skončila');
  await page.goto('?kwh=30000&customer=business&protected=1');
  await expectFigure(page, 'yardstick', '2064.00');
});

for (const [what, aid, imports, today, link, settlement] of [
  ['days with aid keep it when it ends later', '--ended 2027-01-01', TWO_SUPPLIERS, '2026-12-18', 'protected=1', 31.18],
  ['next year’s list prices only next year’s days', GOES_ON, WITH_SPP, '2027-01-02', 'protected=1', -56.89],
  ['an unknown aided price is taken as SPP’s', GOES_ON, WITH_SPP, '2027-01-02', 'protected=1&current=south', -56.89],
  [
    'days before the current offer’s list take the estimate',
    GOES_ON,
    WITH_SPP,
    '2026-12-18',
    'protected=0&current=south',
    243.27,
  ],
]) {
  // The settlements are an independent calculator's, whose lines are split otherwise.
  test(`in a billing year, ${what}`, async ({ page, site }) => {
    build(site, aid, imports);
    await page.clock.setFixedTime(`${today}T10:00:00+01:00`);
    await page.goto(`?kwh=15000&advanceAmount=95&yearFrom=2026-03-01&${link}`);
    expect(Number(await figure(page, 'settlement').getAttribute('data-value'))).toBeCloseTo(settlement, 1);
  });
}

test('a supplier counts once however it is spelled, and only if it is shown', async ({ page, site }) => {
  build(site, GOES_ON, [...TWO_SUPPLIERS, ['south', '--offer second --supplier SEVER,a.s.']]);
  await page.goto('?kwh=15000&protected=0');
  // Sever, Juh, SPP and ZSE
  await expect(page.getByText('4 dodávatelia, pre vás 2')).toBeVisible();
  await page.goto('?kwh=15000&protected=0&embed=1&show=north,second');
  await expect(page.getByText(/^1\sdodávateľ ·/)).toBeVisible();
});
