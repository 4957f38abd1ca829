import { expectUsableUnfolded } from './support/accessible.ts';
import { priceListSchema } from '../src/catalogue/schema.ts';
import { expectFitsAtAnyTextSize, unfoldAll } from './support/layout.ts';
import { printed, workbook } from './support/files.ts';
import { downloaded, expect, test, unfold } from './support/test.ts';

const LIST = `Cenník Plynko
platný od 1. 12. 2026
Tarifa\tFixná sadzba bez DPH (€/mes.)\ts DPH\tSadzba bez DPH (€/kWh)\ts DPH
D1\t4,00\t4,92\t0,0850\t0,1046
D2\t7,30\t8,98\t0,0660\t0,0812`;

const card = (page) => page.locator('[data-import]');
const saved = (page) => page.locator('[data-price-list^="imported-"]');
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const say = (page, label) => page.getByLabel('Čo sú to za ceny?').selectOption({ label });
const open = (page, name, buffer) =>
  page.locator('[data-opens=price-list]').setInputFiles({ name, mimeType: '', buffer });

async function paste(page, text) {
  await unfold(page, 'Pridať vlastný cenník');
  await page.getByLabel('Tabuľka skopírovaná').fill(text);
  await press(page, 'Načítať text');
}

async function saveWhole(page) {
  await paste(page, LIST);
  await say(page, 'Celá cena');
  await press(page, 'Uložiť cenník');
}

async function expectCompared(page, gross) {
  await page.getByRole('link', { name: 'Pozrieť porovnanie' }).click();
  await expect(page.locator('[data-offer^="imported-"]')).toHaveAttribute('data-gross', gross);
}

test.beforeEach(({ page }) => page.goto('?view=price-lists&kwh=10000'));

test('a pasted list is questioned, previewed, corrected and compared', async ({ page }) => {
  await paste(page, LIST);
  await expect(page.getByRole('heading', { name: 'Skontrolujte cenník' })).toBeFocused();
  await expect(page.getByRole('button', { name: 'Uložiť cenník' })).toBeHidden();
  await say(page, 'Celá cena');
  await expect(page.getByLabel('Platí od')).toHaveValue('1. 12. 2026');
  await page.getByLabel('D2, €/kWh').fill('0,07');
  await press(page, 'Uložiť cenník');
  await expect(saved(page)).toContainText('riadok 4, ručne upravené');
  // (12 × 7.30 + 10 000 × 0.07) × 1.23
  await expectCompared(page, '968.75');
  await expect(page.locator('[data-month-of^="imported-"]')).toHaveCount(12);
});

test('a trader’s price gets the network charges, and its date from the visitor', async ({ page }) => {
  await paste(page, 'D1 1,50 0,0500\nD2 1,50 0,0400');
  await say(page, 'Obchodník');
  await page.getByLabel('Sú ceny s DPH?').selectOption({ label: 'bez DPH' });
  await expect(card(page)).toContainText('Distribúciu, prepravu a skladovanie, ktoré cenník neuvádza');
  await press(page, 'Uložiť cenník');
  await expect(page.getByLabel('Platí od')).toBeFocused();
  await page.getByLabel('Platí od').fill('2026-11-01');
  await press(page, 'Uložiť cenník');
  await expect(saved(page)).toContainText('sme pripočítali podľa cien od 1. 5. 2026');
  const { format, schedules } = priceListSchema.parse(JSON.parse(await downloaded(page, 'Stiahnuť JSON')));
  expect({ format, ...schedules[0] }).toMatchObject({
    format: 3,
    plusNetwork: true,
    tables: [{ component: 'trader' }],
  });
  // (12 × (1.50 + 5.72) + 10 000 × (0.04 + 0.011 + 0.00753 + 0.00272)) × 1.23
  await expectCompared(page, '859.94');
});

test('a list that is said to be regulated is saved so', async ({ page }) => {
  await paste(page, LIST);
  await say(page, 'Celá cena');
  await page.getByLabel('Je to regulovaná cena').check();
  await press(page, 'Uložiť cenník');
  await page.reload();
  await expect(saved(page).locator('summary')).toContainText('regulovaná cena');
  const list = priceListSchema.parse(JSON.parse(await downloaded(page, 'Stiahnuť JSON')));
  expect(list).toMatchObject({ format: 2, regulated: true });
});

test('one answer serves every table, and each open question is marked', async ({ page }) => {
  const tables = [
    'Cena obchodníka\nT1 1,30 0,0500\nT2 1,30 0,0470',
    'Cena za distribúciu\nT1 2,30 0,0290\nT2 5,90 0,0110',
    'Cena za prepravu (€/kWh)\nT1 – T2 0,0080',
    'Cena za skladovanie (€/kWh)\nT1 – T2 0,0030',
  ];
  await open(page, 'cennik.txt', Buffer.from(`${tables.join('\n')}\nObchodné podmienky platia od 1. 3. 2027`));
  await expect(page.locator('[data-question]')).toHaveCount(2);
  await page.locator('[data-question=vat] select').selectOption('net');
  await page.locator('[data-question=customer] select').selectOption('household');
  await expect(page.locator('[data-question]')).toHaveAttribute('data-question', 'valid-from');
  await page.getByLabel('Platí od').fill('2026-11-01');
  await press(page, 'Uložiť cenník');
  await expect(page.locator('[data-question]')).toHaveCount(0);
  // (12 × 7.20 + 10 000 × 0.069) × 1.23
  await expectCompared(page, '954.97');
});

test('a saved list is edited, exported, deleted, brought back and read in again', async ({ page }) => {
  await saveWhole(page);
  await page.reload();
  await press(saved(page), 'Upraviť');
  await page.getByLabel('Názov cenníka').fill('<b>=1+1</b>');
  await press(page, 'Uložiť cenník');
  await expect(saved(page).getByRole('heading')).toHaveText('<b>=1+1</b>');
  const json = await downloaded(page, 'Stiahnuť JSON');
  expect(priceListSchema.parse(JSON.parse(json)).schedules[0].tables[0].rates.D2).toEqual({
    fee: '7.30',
    energy: '0.0660',
  });
  await press(saved(page), 'Odstrániť');
  await expect(saved(page)).toHaveCount(0);
  await press(page, 'Vrátiť späť');
  await open(page, 'list.json', Buffer.from(json));
  await press(page, 'Uložiť cenník');
  await expect(saved(page)).toHaveCount(2);
});

test('a large workbook is read under the strict policy', async ({ page }) => {
  const notes = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [index + 1, [`Poznámka ${index}`]]));
  const prices = {
    1: ['Celková cena bez DPH platná od', { day: 46357 }],
    3: ['Tarifa', '€/mes.', '€/MWh'],
    4: ['D1', 4, 85],
    5: ['D2', 7.3, 66],
  };
  await open(page, 'cennik.xlsx', workbook({ Ceny: prices, Poznámky: notes }));
  await press(page, 'Uložiť cenník');
  // (12 × 7.30 + 10 000 × 0.066) × 1.23
  await expectCompared(page, '919.55');
});

test('a PDF with components side by side is read', async ({ page, context }) => {
  const row = (cells) => `<tr><td>${cells.replaceAll(';', '<td>')}`;
  const html = `<p>Platný od 1. decembra 2026. Ceny sú bez DPH.<table cellpadding="9">
    <tr><td rowspan="2">Tarifa<th colspan="2">Dodávka<th colspan="2">Distribúcia<th colspan="2">Celková cena
    ${row('€/mes.;€/kWh;€/mes.;€/kWh;€/mes.;€/kWh')}
    ${row('D1;1,50;0,0550;2,50;0,0300;4,00;0,0850')}${row('D2;1,50;0,0550;5,80;0,0110;7,30;0,0660')}</table>`;
  await open(page, 'cennik.pdf', await printed(context, html));
  await expect(card(page)).toContainText('Súčet zložiek sedí');
  await press(page, 'Uložiť cenník');
  await expectCompared(page, '919.55');
});

test('a file that cannot be used is told why, and the list under review stays', async ({ page, context }) => {
  await paste(page, LIST);
  await say(page, 'Celá cena');
  for (const [file, message] of [
    [await printed(context, '<svg><circle cx="50" cy="50" r="40"/></svg>'), 'neobsahuje text'],
    [await printed(context, '<table height="700"><tr><td>text</table>'.repeat(120)), 'viac ako 100 strán'],
    [Buffer.from('%PDF-1.7 cut short'), 'poškodený'],
    [Buffer.alloc(10 * 1024 * 1024 + 1), 'viac ako 10 MB'],
    [Buffer.from('Dobrý deň'), 'Nenašli sme ceny'],
  ]) {
    await open(page, 'subor.pdf', file);
    await expect(card(page).getByRole('alert')).toContainText(message);
  }
  await expect(page.getByLabel('D2, €/mes.')).toHaveValue('7,30');
  await expect(page.getByLabel('Tabuľka skopírovaná')).toHaveValue(LIST);
});

test('the visitor says which table is which, accessibly and on a narrow screen', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await paste(page, 'Prvá, bez DPH\nD1 1,50 0,0500\nD2 1,50 0,0400\nDruhá, bez DPH\nD1 2,00 0,0300\nD2 6,00 0,0100');
  await page.getByLabel('Čo sú to za ceny?').first().selectOption({ label: 'Obchodník' });
  await page.getByLabel('Čo sú to za ceny?').last().selectOption({ label: 'Distribúcia' });
  await page.getByLabel('Platí sa to navyše?').selectOption({ label: 'Nie, je to už v cene' });
  await expect(card(page).getByRole('row', { name: 'D2 18 173 7,50 9,23 0,0500 0,0615' })).toBeVisible();
  for (const title of ['Význam stĺpcov', 'Hranice taríf', /^Obchodník$/]) await unfold(card(page), title);
  await expectUsableUnfolded(page);
});

test.describe('in a wide font', () => {
  test.use({ font: 'wide' });

  test('a saved list and a review fit at any text size', async ({ page }) => {
    await saveWhole(page);
    await open(
      page,
      'cennik.txt',
      Buffer.from('Cena obchodníka bez DPH od 1. 1. 2027\nD1 1,50 0,0500\nD2 1,50 0,0400'),
    );
    await expect(card(page)).toContainText('na rok 2027 nepoznáme');
    await unfoldAll(page);
    await expectFitsAtAnyTextSize(page);
  });
});
