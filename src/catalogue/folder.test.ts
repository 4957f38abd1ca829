import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { compare } from '../engine/comparison/compare.ts';
import { readCatalogueFolder } from './folder.ts';

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'tariffs-'));
  cpSync('tariffs', folder, { recursive: true });
});
afterEach(() => rmSync(folder, { recursive: true }));

function addList(change) {
  const list = { ...JSON.parse(readFileSync('tariffs/zse-2025-01.json', 'utf8')), validFrom: '2090-01-01' };
  change(list, list.schedules[0]);
  writeFileSync(join(folder, 'zz-new.json'), JSON.stringify(list));
}

it('knows the files that are no lists by their names in any case', () => {
  const { lists, taxes } = readCatalogueFolder(folder);
  renameSync(join(folder, 'taxes.json'), join(folder, 'Taxes.JSON'));
  writeFileSync(join(folder, 'Catalogue.json'), '{}');
  expect(readCatalogueFolder(folder)).toMatchObject({ lists, taxes });
});

it('prices a list that was added as one file', () => {
  addList((_, { tables }) => (tables[0].rates.M2.fee = '2.50'));
  const { ranking } = compare(readCatalogueFolder(folder), {
    today: '2090-01-02',
    customer: 'business',
    yearlyKwh: 15000,
  });
  // The 2025 list's 1 880.16, and one euro more a month.
  expect(ranking.find(({ offer }) => offer.id === 'zse').bill.net.toFixed(2)).toBe('1892.16');
});

it.each([
  ['schedules[0].bands[1].upToKwh: the limit of M2 must be above', (_, { bands }) => (bands[1].upToKwh = '2138')],
  ['schedules[0].bands[0].upToKwh: expected a decimal', (_, { bands }) => (bands[0].upToKwh = '2 138')],
  ['schedules[0].tables[1].rates.M3: the rates of M3 are missing', (_, { tables }) => delete tables[1].rates.M3],
  ['schedules[0].tables[0].rates.M3: the fee of M3 is missing', (_, { tables }) => delete tables[0].rates.M3.fee],
  ['schedules[0].tables[0].rates.M1.energy: expected a decimal', (_, { tables }) => (tables[0].rates.M1.energy = 0.1)],
  ['schedules[0].tables: a full price needs', (_, { tables }) => tables.splice(1)],
  ['validFrom: zse from 2025-01-01 is given twice', (list) => (list.validFrom = '2025-01-01')],
  ['validFrom: expected a date', (list) => (list.validFrom = '2027-02-30')],
  ['format: this release reads formats 1 to 3 only', (list) => (list.format = 4)],
  ['source.url', (list) => (list.source.url = 'javascript:void(0)')],
])('names the file and %s', (message, change) => {
  addList(change);
  expect(() => readCatalogueFolder(folder)).toThrow(`zz-new.json: ${message}`);
});

it('names a file that is not JSON', () => {
  writeFileSync(join(folder, 'cut.json'), '{"format":');
  expect(() => readCatalogueFolder(folder)).toThrow(/^cut\.json: /);
});

it('gives one cause for a date written the Slovak way', () => {
  addList((list) => (list.validFrom = '1.1.2027'));
  expect(() => readCatalogueFolder(folder)).toThrow(/^zz-new\.json: validFrom: expected a date such as "2027-01-01"$/);
});
