import { expect, it } from 'vitest';
import { Decimal } from '../../engine/basics/money.ts';
import { loadTowns, townLabel, townOf } from './loadTowns.ts';
import { townSearch } from './townSearch.ts';

const towns = await loadTowns();
const search = townSearch(towns);

it('holds 2 891 municipalities, each with a district and the number that its altitude gives', () => {
  const fit = (altitude) => new Decimal('103.7').minus(new Decimal('0.0125').times(altitude)).div('101.325').toFixed(3);
  expect(towns.size).toBe(2891);
  expect([...towns.values()].filter((town) => !town.district || town.correction !== fit(town.altitudeM))).toEqual([]);
});

it('looks a town up by its code', () => {
  expect(townOf('523381')).toMatchObject({ name: 'Poprad', district: 'Poprad', correction: '0.939' });
  expect(townOf('999999')).toBeUndefined();
});

it.each([
  ['poprad', 'Poprad'],
  ['  KOSICE ', 'Košice'],
  ['ábelova', 'Ábelová'],
  ['vys tat', 'Vysoké Tatry'],
  ['Nové Mesto n. Váhom', 'Nové Mesto nad Váhom'],
  ['sastin straze', 'Šaštín-Stráže'],
  ['lucka sabinov', 'Lúčka (Sabinov)'],
  ['Lúčka, okres Levoča', 'Lúčka (Levoča)'],
  ['Bratislava-Petržalka', 'Bratislava'],
])('finds "%s" first as %s', (query, label) => expect(townLabel(search(query)[0])).toBe(label));

it('lists all four Porúbkas before any longer name', () => {
  const names = search('porubka').map(({ name }) => name);
  expect(names.lastIndexOf('Porúbka')).toBe(3);
});

it('finds each repeated name first once its district is added', () => {
  const sample = [...towns.values()].filter(({ namesake }) => namesake);
  expect(sample.length).toBeGreaterThan(100);
  expect(sample.filter((town) => search(townLabel(town))[0] !== town)).toEqual([]);
});

it.each(['', ' - ', 'xyzq', '.*'])('finds nothing for "%s"', (query) => expect(search(query)).toEqual([]));
