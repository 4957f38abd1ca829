import { expect, it } from 'vitest';
import { inUse } from './published.ts';

const catalogue = (validFrom, day) => ({ lists: [{ validFrom }], publishedAt: `${day}T12:00:00.000Z` });
const bundle = catalogue('2026-05-01', '2026-12-10');

it.each([
  ['a later list, though published earlier', catalogue('2027-01-01', '2026-12-01')],
  ['the same lists, published later', catalogue('2026-05-01', '2026-12-11')],
  ["the bundle's own file, edited by hand", catalogue('2026-05-01', '2026-12-10')],
])('prefers a copy with %s', (_, copy) => expect(inUse(bundle, copy)).toBe(copy));

it.each([
  ['an earlier list, though published later', catalogue('2026-03-01', '2026-12-11')],
  ['the same lists, published earlier', catalogue('2026-05-01', '2026-12-09')],
])('keeps the bundle against a copy with %s', (_, copy) => expect(inUse(bundle, copy)).toBe(bundle));
