import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { importedLists } from '../../src/state/saved/importedLists.ts';
import { largeCustomer } from '../../src/state/saved/largeCustomer.ts';
import { savedConsumption } from '../../src/state/saved/savedConsumption.ts';
import { savedOffers } from '../../src/state/saved/savedOffers.ts';
import { downloaded, expect, offer, test } from '../support/test.ts';
import { expectElements, expectTyped, figures, pathOf, released } from './fixtures.ts';

const STORAGE = released('local-storage.json');
const dataOf = (store) => JSON.parse(STORAGE[`plynomer:${store}`]).data;
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const openFile = (input, file) => input.setInputFiles(pathOf(`3bd7c72/${file}`));
const serve = (file) => (_, response) => response.end(readFileSync(pathOf(`3bd7c72/${file}`)));
/** (12 × 7.30 + 10 000 × 0.066) × 1.23 */
const PLYNKO = '919.55';

async function fillStorage(page) {
  await page.goto('site.json');
  await page.evaluate((entries) => Object.assign(localStorage, entries) && null, STORAGE);
}

async function expectEveryStore(page) {
  const [contract, doorstep] = dataOf('own-offers').offers.map(({ id }) => `[data-offer="${id}"]`);
  const [whole, trader] = dataOf('imported-lists').map((list) => `[data-offer="${list.offer}"]`);
  await page.goto('?kwh=10000');
  await expectElements(page, [
    // (12 × 10 + 10 000 × 0.06) × 1.23
    `${contract}[data-current][data-gross="885.60"]`,
    `${whole}[data-gross="${PLYNKO}"]`,
    // (12 × (1.50 + 5.72) + 10 000 × (0.04 + 0.02125)) × 1.23, and then with a bonus of 50 and a fee of 10
    `${trader}[data-gross="859.94"]`,
    `${doorstep}[data-gross="810.74"][data-saving="74.86"]`,
    ...figures({ 'own-kwh': '14966' }),
  ]);
  await expect(page.locator(doorstep)).toContainText('Ponuka „od dverí“');
  await expectTyped(page, ['99 410,250', '99 968,000', '00 212,400', '00 565,000']);

  await page.goto('?view=large-customer');
  await expectElements(
    page,
    figures({ 'contract-net': '3597.17', 'contract-gross': '4424.52', 'what-if-net': '3358.61' }),
  );
  await expectElements(page, ['[data-figure="what-if-gross"]']);
  await page.getByRole('radio', { name: 'Posledná inštancia' }).check();
  await expectElements(page, [
    // 6 × (350 + 100 000 × 0.06932), and 6 × (352.25 + 100 000 × 0.10907)
    ...figures({ group: '9', 'last-resort-net': '43692.00', 'zse-net': '67555.50', 'deposit-due': '2026-12-30' }),
    ...['last-resort-gross', 'zse-gross', 'deposit-net', 'deposit-gross'].map((name) => `[data-figure="${name}"]`),
  ]);

  const kept = await page.evaluate(() => ({ ...localStorage }));
  expect(Object.keys(kept).filter((key) => key.includes('set-aside'))).toEqual(['plynomer:set-aside:own-offers:1']);
  expect(kept['plynomer:set-aside:own-offers:1']).toBe('{broken');
}

for (const folder of [
  '3bd7c72',
  '3bd7c72-catalogues',
  'formats-2',
  '8b537f7',
  'formats-3',
  'advance-1',
  'consumption-3',
  'catalogue-4',
  'year-stores',
]) {
  test(`the files in ${folder} are as they were made`, () => {
    const sumOf = (file) =>
      createHash('sha256')
        .update(readFileSync(pathOf(`${folder}/${file}`)))
        .digest('hex');
    const sums = readdirSync(pathOf(folder)).map((file) => `${sumOf(file)}  ${file}`);
    expect(sums.sort()).toEqual(
      readFileSync(pathOf(`${folder}.sha256`), 'utf8')
        .trim()
        .split('\n')
        .sort(),
    );
  });
}

test('each store reads every value that it held', () => {
  Object.defineProperty(globalThis, 'localStorage', { value: { getItem: (key) => STORAGE[key] }, configurable: true });
  try {
    for (const store of [savedOffers, savedConsumption, importedLists, largeCustomer]) {
      expect(store.read(), store.name).toMatchObject({ data: dataOf(store.name) });
    }
  } finally {
    delete globalThis.localStorage;
  }
});

test('browser storage opens whole, and its copy of the catalogue serves without the file', async ({ page, site }) => {
  site.replies['catalogue.json'] = (_, response) => response.writeHead(404).end();
  await fillStorage(page);
  await expectEveryStore(page);
  await page.goto('?kwh=10000');
  await expect(offer(page, 'plynko')).toHaveAttribute('data-gross', PLYNKO);
});

test('consumption in format 2 opens with its periods, and with what was confirmed', async ({ page }) => {
  await page.goto('site.json');
  const stored = readFileSync(pathOf('formats-2/local-storage.json'), 'utf8');
  await page.evaluate((entries) => Object.assign(localStorage, entries) && null, JSON.parse(stored));
  await page.goto('?open=consumption');
  // (9 000 + 3 800) m³ × 10.69
  await expectElements(page, figures({ 'own-kwh': '136832' }));
  await expectTyped(page, ['31.5.2026', '9000', '3800']);
});

test('consumption in format 3 opens with the reading of its table that was chosen', async ({ page }) => {
  await page.goto('site.json');
  const stored = readFileSync(pathOf('consumption-3/local-storage.json'), 'utf8');
  await page.evaluate((entries) => Object.assign(localStorage, entries) && null, JSON.parse(stored));
  await page.goto('?open=consumption');
  // (350 + 250) m³ × 10.69
  await expectElements(page, figures({ 'own-kwh': '6414' }));
  await expectTyped(page, ['350', '250']);
});

test('a range in format 2 opens from a price list’s file, and from catalogue.json', async ({ page, site }) => {
  // (12 × 7.30 + 10 000 × 0.060) × 1.23
  const range = `[data-gross-low="845.75"][data-gross-high="${PLYNKO}"]`;
  site.replies['catalogue.json'] = (_, response) => response.end(readFileSync(pathOf('formats-2/catalogue.json')));
  await page.goto('?view=price-lists');
  await page.locator('[data-opens="price-list"]').setInputFiles(pathOf('formats-2/price-list.json'));
  await press(page, 'Uložiť cenník');
  await page.goto('?kwh=10000');
  await expectElements(page, [`[data-offer="plynko-odhad"]${range}`, `[data-offer^="imported-"]${range}`]);
});

test('a backup is restored whole', async ({ page }) => {
  await page.goto('?view=my-data');
  await openFile(page.locator('[type=file]'), 'backup.json');
  await press(page, 'Obnoviť');
  await expectEveryStore(page);
});

test('what was half typed is taken over', async ({ page }) => {
  const go = (view) => page.locator(`a[href*="view=${view}"]`).first().click();
  await fillStorage(page);
  await page.goto('?view=method');
  await page.evaluate(
    (drafts) => history.replaceState({ drafts: new Map(Object.entries(drafts)) }, ''),
    released('drafts.json'),
  );
  await page.reload();
  await page.getByRole('link', { name: 'Porovnanie', exact: true }).click();
  await expectTyped(page, ['15 00', '9,8', '137', '5', '1.1.2026;4 200']);
  await go('price-lists');
  await expectTyped(page, ['D1 1,11 0,0511\nD2 2,22 0,0422', '0,0511', 'Ešte neuložený', 'Plynko, rozpísaný názov']);
  await go('large-customer');
  await expectTyped(page, ['Rozpísané odberné miesto']);
  await go('embed');
  await expectTyped(page, ['7 777']);
  await go('bill-check');
  await expect(page).toHaveURL(/from=2011-01-01&to=2011-12-31/);
});

test('a contract file is billed, and saved again with all that it held', async ({ page }) => {
  await page.goto('?view=large-customer');
  await page.getByRole('radio', { name: 'Zmluva viazaná na oleje' }).check();
  await openFile(page.locator('[name="contractFile"]'), 'contract.json');
  const names = ['partial-net', 'partial-gross', 'remaining-net', 'remaining-gross', 'evaluation-2026-01-01'];
  await expectElements(
    page,
    names.map((name) => `[data-figure="${name}"][data-value]`),
  );
  const { contract } = released('contract.json');
  expect(JSON.parse(await downloaded(page, 'Uložiť do súboru'))).toMatchObject({ contract });
});

test('a price list is imported, compared, and downloaded again with all that it held', async ({ page }) => {
  await page.goto('?view=price-lists');
  await openFile(page.locator('[data-import] [type=file]'), 'price-list.json');
  await press(page, 'Uložiť cenník');
  const list = { ...released('price-list.json'), format: expect.any(Number) };
  expect(JSON.parse(await downloaded(page, 'Stiahnuť JSON'))).toMatchObject(list);
  await page.goto('?kwh=10000');
  await expect(page.locator('[data-offer^="imported-"]')).toHaveAttribute('data-gross', PLYNKO);
});

test('an owner’s catalogue.json and site.json are served as they are', async ({ page, site }) => {
  for (const file of ['catalogue.json', 'site.json']) site.replies[file] = serve(file);
  await page.goto('?kwh=10000');
  await expect(offer(page, 'plynko')).toHaveAttribute('data-gross', PLYNKO);
  await page.goto('?view=about');
  await expect(page.getByText('Príklad s. r. o.')).toBeVisible();
  await expect(page.getByRole('link', { name: 'plyn@example.org' })).toBeVisible();
});

for (const [file, expected, absent] of [
  // (12 × 8 + 10 000 × (0.08 + 0.00132)) × 1.23
  ['3bd7c72-catalogues/own.json', ['[data-offer=zse][data-gross="1118.32"]', '[data-offer=spp-aided]'], []],
  ['8b537f7/catalogue-own.json', ['[data-offer=zse][data-gross="1118.32"]', '[data-offer=spp-aided]'], []],
  ['3bd7c72-catalogues/only.json', ['[data-offer=zse][data-gross="1118.32"]'], ['spp-aided', 'spp-regular']],
  ['8b537f7/catalogue-only.json', ['[data-offer=zse][data-gross="1118.32"]'], ['spp-aided', 'spp-regular']],
  // (12 × 7.23 + 10 000 × (0.11824 + 0.00132)) × 1.25
  ['8b537f7/catalogue-taxes.json', ['[data-offer=zse][data-gross="1602.95"]'], []],
  // (12 × (1 + 6) + 10 000 × (0.04 + 0.012 + 0.008 + 0.003)) × 1.25
  ['formats-3/catalogue.json', ['[data-offer=plynko][data-gross="892.50"]'], ['zse', 'siet']],
]) {
  test(`${file} keeps its meaning, served and as the browser’s copy`, async ({ page, site }) => {
    const link = file.startsWith('formats-3') ? '?kwh=10000' : '?kwh=10000&customer=business';
    const served = (_, response) => response.end(readFileSync(pathOf(file)));
    for (const reply of [served, (_, response) => response.writeHead(404).end()]) {
      site.replies['catalogue.json'] = reply;
      await page.goto(link);
      await expectElements(page, expected);
      for (const id of absent) await expect(offer(page, id)).toHaveCount(0);
    }
  });
}

test('catalogue.json in format 4 keeps each kind’s list of one day, and a withdrawal for one kind', async ({
  page,
  site,
}) => {
  site.replies['catalogue.json'] = (_, response) => response.end(readFileSync(pathOf('catalogue-4/catalogue.json')));
  // (12 × 7 + 10 000 × 0.06) × 1.23, and with aid at 0.05
  for (const [aided, gross] of ['841.32', '718.32'].entries()) {
    await page.goto(`?kwh=10000&protected=${aided}`);
    await expect(offer(page, 'plynko')).toHaveAttribute('data-gross', gross);
  }
  await page.goto('?kwh=10000&customer=business');
  await expect(offer(page, 'spp-dpi')).toHaveCount(1);
  await expect(offer(page, 'zse')).toHaveCount(0);
});
