import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from './bundled.ts';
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

describe('a copy from before ranges', () => {
  const named = ({ lists }) => lists.map(({ offer, validFrom, format }) => `${offer} ${validFrom} ${format}`);
  function oldCopy(energy, ownFrom) {
    const printed = bundledCatalogue.lists.filter(({ format }) => format === 1);
    const tables = [{ component: 'bundled', rates: { D2: { fee: '7.22', energy } } }];
    const average = { format: 1, offer: 'regulated-average', validFrom: '2026-01-01', schedules: [{ tables }] };
    const own = { ...printed[0], offer: 'owners', validFrom: ownFrom };
    return { format: 1, publishedAt: '2020-01-01T00:00:00.000Z', lists: [...printed, average, own] };
  }

  it.each(['2026-02-01', '2099-01-01'])("hides neither the estimates nor its owner's list of %s", (day) => {
    const lists = named(inUse(bundledCatalogue, oldCopy('0.059417', day)));
    expect(lists.sort()).toEqual([...named(bundledCatalogue), `owners ${day} 1`].sort());
  });

  it('keeps an average that its owner changed', () => {
    const lists = named(inUse(bundledCatalogue, oldCopy('0.06', '2099-01-01')));
    expect(lists.filter((list) => /aided|average/.test(list))).toEqual([
      'regulated-average 2026-01-01 1',
      'spp-aided 2026-01-01 2',
    ]);
  });
});
