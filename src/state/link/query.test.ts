import { expect, it } from 'vitest';
import { parseQuery, toQuery } from './query.ts';

it('writes back the link that it read', () => {
  const query = '?customer=business&protected=1&kwh=2138.5&profile=even&start=2027-01&prices=history&tariff=2&lang=en';
  expect(toQuery(parseQuery(query).link)).toBe(query);
});

it.each([
  'kwh=15,5',
  'kwh=-1',
  'kwh=1e3',
  'kwh=100000000001',
  'kwh=',
  'start=2027-13',
  'prices=2027-02-29',
  'tariff=9',
  'toString=1',
])('ignores %s, says so and keeps the rest', (pair) =>
  expect(parseQuery(`?${pair}&vat=0`)).toEqual({ link: { vat: '0' }, ignored: [pair] }),
);

it('passes over tracking parameters in silence', () => {
  expect(parseQuery('?utm_source=mail&fbclid=x').ignored).toEqual([]);
});
