import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../../catalogue/bundled.ts';
import { priceListSchema } from '../../../catalogue/schema.ts';
import { toFile, withNewId } from './lists.ts';

const { lists } = bundledCatalogue;
const zse = lists.find(({ offer }) => offer === 'zse');

it('saves a file’s list under an id of its own, and gives the file’s id back on export', () => {
  const [first, second] = [withNewId(zse), withNewId(zse)];
  expect(new Set([zse.offer, first.offer, second.offer]).size).toBe(3);
  expect(JSON.parse(toFile(first, lists).text)).toMatchObject(zse);
});

it.each([
  ['Môj cenník', 'moj-cennik'],
  ['ZSE', 'zse-imported'],
  ['own', 'own-imported'],
  ['=1+1', '1-1'],
  ['€', 'list'],
])('exports a list named %j as the valid offer %s', (name, offer) => {
  const file = toFile(withNewId({ ...zse, offer: '', name }), lists);
  expect(file.name).toBe(`${offer}-2025-01.json`);
  expect(priceListSchema.parse(JSON.parse(file.text))).toMatchObject({ offer, name });
});
