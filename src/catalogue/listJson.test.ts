import { expect, it } from 'vitest';
import { applyEdits } from '../input/priceList/draft.ts';
import { bundledCatalogue } from './bundled.ts';
import { readListJson } from './listJson.ts';

const { lists } = bundledCatalogue;
const old = lists.find(({ offer }) => offer === 'spp-regular');

it.each(lists)('leaves $offer of $validFrom as it is, from its file through the editor', (list) => {
  expect(applyEdits(readListJson(JSON.stringify(list)), {})).toEqual({ list, problems: {} });
});

it.each([
  ['{\n"format": 1,,\n}', { code: 'bad-json', line: 2 }],
  ['{"plynomer":"backup"}', { code: 'not-a-list' }],
  [JSON.stringify({ ...old, format: 4 }), { code: 'newer-format' }],
  [JSON.stringify(old).replace('"0.0372"', '0.0372'), { field: 'schedules[0].tables[0].rates.D2.energy' }],
  [JSON.stringify(old).replace('bundled', 'trader'), { field: 'schedules[0].tables' }],
])('says what is wrong with JSON number %#', (text, problem) => expect(readListJson(text)).toMatchObject(problem));
