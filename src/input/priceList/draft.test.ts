import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { doubtsAbout } from './doubts.ts';
import { applyEdits } from './draft.ts';
import { readListJson } from '../../catalogue/listJson.ts';

const { lists } = bundledCatalogue;
const old = lists.find(({ offer }) => offer === 'spp-regular');
const codesOf = (edits) =>
  Object.entries(applyEdits(old, edits).problems).map(([field, { code }]) => `${field} ${code}`);

it.each(lists)('leaves $offer of $validFrom as it is, from its file through the editor', (list) => {
  expect(applyEdits(readListJson(JSON.stringify(list)), {})).toEqual({ list, problems: {} });
});

it('takes corrections as people type them', () => {
  const { list } = applyEdits(old, { 'household.bundled.D1.energy': '0,0600 €/kWh', 'household.limit.D1': '2 200' });
  expect(list.schedules[0].tables[0].rates.D1.energy).toBe('0.0600');
  expect(list.schedules[0].bands[0].upToKwh).toBe('2200');
});

it.each([
  [{ name: ' ' }, 'name empty'],
  [{ validFrom: '' }, 'validFrom empty'],
  [{ 'household.bundled.D2.fee': '-1' }, 'household.bundled.D2.fee negative'],
  [{ 'household.limit.D2': '2110' }, 'household.limit.D2 too-small'],
  [{ 'household.limit.D3': '' }, 'household.limit.D3 empty'],
])('refuses %j', (edits, problem) => expect(codesOf(edits)).toEqual([problem]));

it('doubts none of the bundled lists', () => expect(lists.flatMap((list) => doubtsAbout(list, lists))).toEqual([]));

it('doubts a full price whose fee would not pay for distribution, 2.18 € in D1', () => {
  expect(doubtsAbout({ ...old, validFrom: '2027-01-01' }, lists)).toEqual([{ code: 'below-network', tariff: 'D1' }]);
});

it('names a tariff that is skipped', () => {
  const schedules = old.schedules.map((schedule) => ({ ...schedule, bands: schedule.bands.toSpliced(1, 1) }));
  expect(doubtsAbout({ ...old, schedules }, lists)).toEqual([{ code: 'missing-tariff', tariff: 'D2' }]);
});

it.each([
  ['{\n"format": 1,,\n}', { code: 'bad-json', line: 2 }],
  ['{"plynomer":"backup"}', { code: 'not-a-list' }],
  [JSON.stringify({ ...old, format: 2 }), { code: 'newer-format' }],
  [JSON.stringify(old).replace('"0.0372"', '0.0372'), { field: 'schedules[0].tables[0].rates.D2.energy' }],
  [JSON.stringify(old).replace('bundled', 'trader'), { field: 'schedules[0].tables' }],
])('says what is wrong with JSON number %#', (text, problem) => expect(readListJson(text)).toMatchObject(problem));
