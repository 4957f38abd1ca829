import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { addWorkingDays } from '../../engine/basics/workingDays.ts';
import { compare } from '../../engine/comparison/compare.ts';
import { typedOffer } from '../../engine/prices/offer.ts';
import { bundledCatalogue } from '../bundled.ts';
import { layOver } from './layOver.ts';
import { readPublication } from './read.ts';

const frozen = (file) => JSON.parse(readFileSync(`e2e/released/${file}`, 'utf8'));
const names = ({ lists = [] }) => lists.map(({ offer, validFrom }) => `${offer} ${validFrom}`).sort();
const listOf = ({ lists }, offer, day) => lists.find((it) => it.offer === offer && it.validFrom === day);
const source = { title: 'Invented' };
const file = (parts) => ({ format: 3, publishedAt: '2026-12-01T00:00:00.000Z', ...parts });
const withdrawn = (...entries) => ({ withdrawn: { format: 1, entries } });

const ZSE = listOf(bundledCatalogue, 'zse', '2025-01-01');
/** A later release: it corrects each bundled list and VAT rate, and adds a list, an offer and a rate of excise. */
const NEXT = {
  ...bundledCatalogue,
  lists: [
    ...bundledCatalogue.lists.map((list) => ({ ...list, source: { title: 'Corrected' } })),
    { ...ZSE, validFrom: '2027-03-01' },
    { ...ZSE, offer: 'new', validFrom: '2027-03-01' },
  ],
  taxes: {
    format: 1,
    vat: bundledCatalogue.taxes.vat.map((rate) => ({ ...rate, source: { title: 'Corrected' } })),
    excise: [...bundledCatalogue.taxes.excise, { validFrom: '2028-01-01', rate: '0.002', source }],
  },
};
const onNext = (json) => layOver(NEXT, readPublication(json));
const without = (...gone) => names(NEXT).filter((name) => !gone.some((it) => name.startsWith(it)));

it('is the release itself while nothing is published', () => {
  for (const parts of [{}, { lists: [], ...withdrawn() }]) expect(onNext(file(parts))).toBe(NEXT);
  expect(layOver(NEXT, undefined)).toBe(NEXT);
});

it("loses neither the owner's lists nor a later release's, whichever is newer", () => {
  const lists = ['2026-01-01', '2028-01-01'].map((validFrom) => ({ ...ZSE, validFrom }));
  expect(names(onNext(file({ lists })))).toEqual([...names(NEXT), 'zse 2026-01-01', 'zse 2028-01-01'].sort());
});

it("prefers the owner's list of the same offer and day", () => {
  const inUse = onNext(file({ lists: [{ ...ZSE, name: 'Ours' }] }));
  expect([names(inUse), listOf(inUse, 'zse', '2025-01-01').name]).toEqual([names(NEXT), 'Ours']);
});

it('withdraws one list, or an offer with its later lists', () => {
  expect(names(onNext(file(withdrawn({ offer: 'zse', validFrom: '2025-01-01' }))))).toEqual(without('zse 2025'));
  expect(names(onNext(file(withdrawn({ offer: 'zse' }))))).toEqual(without('zse'));
});

it('lays taxes and the aid by day, and withdraws them by day', () => {
  const { taxes, aid } = onNext(
    file({
      taxes: { format: 1, vat: [{ validFrom: '2027-01-01', rate: '0.25', source }] },
      aid: { format: 1, periods: [{ validFrom: '2027-01-01', ended: true, source }] },
      ...withdrawn({ data: 'vat', validFrom: '2011-01-01' }),
    }),
  );
  expect(taxes.vat.map(({ rate }) => rate)).toEqual(['0.23', '0.25']);
  expect(taxes.excise).toEqual(NEXT.taxes.excise);
  expect(aid.periods).toMatchObject([{ until: '2026-12-31' }, { ended: true }]);
});

it("takes the owner's days of rest for their years, and the release's for its other years", () => {
  const yearly = [{ date: '11-17' }];
  const { daysOfRest } = onNext(
    file({ daysOfRest: { format: 1, source, verifiedYears: [2027], daysFromEaster: [], yearly } }),
  );
  expect(daysOfRest.verifiedYears).toEqual([2025, 2026, 2027, 2028]);
  // 16 November is a Monday in 2026 and a Tuesday in 2027; 5 January is a Monday in 2026 and a Tuesday in 2027.
  const next = (day) => addWorkingDays(daysOfRest, day, 1);
  expect(['2026-11-16', '2027-11-16'].map(next)).toEqual(['2026-11-17', '2027-11-18']);
  expect(['2026-01-05', '2027-01-05'].map(next)).toEqual(['2026-01-07', '2027-01-06']);
});

it.each([
  [{ format: 5 }, 'format: this release reads formats 1 to 4'],
  [{ lists: [ZSE, ZSE] }, 'lists[1].validFrom: zse from 2025-01-01 is given twice'],
  [
    { taxes: { format: 1, vat: [{ validFrom: '2027-01-01', rate: '25', source }] } },
    'taxes.vat[0].rate: expected a fraction',
  ],
  [withdrawn({ data: 'vat' }), 'withdrawn.entries[0]: expected an "offer"'],
  [{ only: true }, 'this would leave the site with no price list'],
  [withdrawn({ data: 'excise', validFrom: '2011-01-01' }), 'this would leave the site with no excise'],
])('refuses %j', (parts, message) => expect(() => readPublication(file(parts))).toThrow(`catalogue.json: ${message}`));

it.each([null, 'text', []])('refuses %j as a whole file', (json) => {
  expect(() => readPublication(json)).toThrow('catalogue.json: ');
});

describe.each([
  ['3bd7c72', '3bd7c72-catalogues/own.json', '3bd7c72-catalogues/only.json'],
  ['8b537f7', '8b537f7/catalogue-own.json', '8b537f7/catalogue-only.json'],
])('a file of %s', (_, mixed, only) => {
  const OWN = ['spp-dpi 2027-01-01', 'zse 2026-01-01'];
  const edited = (change) => {
    const whole = frozen(mixed);
    change(whole);
    return whole;
  };

  it("adds its owner's lists, and none of its copies", () => {
    const { format, publishedAt, lists, ...others } = readPublication(frozen(mixed));
    expect([format, publishedAt, names({ lists })]).toEqual([3, frozen(mixed).publishedAt, OWN]);
    expect(Object.values(others).filter(Boolean)).toEqual([]);
    const inUse = onNext(frozen(mixed));
    expect(names(inUse)).toEqual([...names(NEXT), ...OWN].sort());
    expect(listOf(inUse, 'regulated-average', '2026-01-01').source.title).toBe('Corrected');
    expect([inUse.taxes, inUse.daysOfRest, inUse.aid]).toEqual([NEXT.taxes, NEXT.daysOfRest, NEXT.aid]);
  });

  it("shows its owner's lists alone if written with --only", () => expect(names(onNext(frozen(only)))).toEqual(OWN));

  it('withdraws the bundled offers and lists that it lacks', () => {
    const whole = edited(
      (it) => (it.lists = it.lists.filter((list) => list.offer !== 'zse' && list.validFrom !== '2026-03-01')),
    );
    expect(names(onNext(whole))).toEqual([...without('zse', 'spp-dpi 2026-03'), 'spp-dpi 2027-01-01'].sort());
  });

  it('withdraws nothing if its own release passed over it as too old', () => {
    const whole = edited((it) => (it.lists = it.lists.filter(({ validFrom }) => validFrom < '2026-05-01')));
    expect(names(onNext(whole))).toEqual([...names(NEXT), 'zse 2026-01-01'].sort());
  });

  it('keeps a bundled list that its owner changed', () => {
    const ratesOf = (it) => listOf(it, 'regulated-average', '2026-01-01').schedules[0].tables[0].rates;
    expect(ratesOf(onNext(edited((it) => (ratesOf(it).D2.fee = '7.00')))).D2.fee).toBe('7.00');
  });

  it('withdraws a rate of VAT that its owner took out', () => {
    expect(onNext(edited((it) => it.taxes.vat.pop())).taxes.vat.map(({ rate }) => rate)).toEqual(['0.20']);
  });

  it.each([mixed, only])("completes a trader's price from the last-resort list in %s", (name) => {
    const trader = typedOffer({ id: 'own', name: 'Own', fee: '1', energy: '0.04', traderOnly: true });
    const catalogue = layOver(bundledCatalogue, readPublication(frozen(name)));
    const { quotes } = compare(catalogue, { today: '2027-01-05', yearlyKwh: 10000 }, [trader]);
    // 12 × (1 + 6) + 10 000 × (0.04 + 0.012 + 0.008 + 0.003)
    expect(quotes.find(({ offer }) => offer.id === 'own').bill.net.toFixed(2)).toBe('714.00');
  });
});

it('keeps the one rate of a file that differs only in taxes', () => {
  const { lists, taxes } = onNext(frozen('8b537f7/catalogue-taxes.json'));
  expect(lists).toEqual(NEXT.lists);
  expect(taxes).toEqual({ ...NEXT.taxes, vat: [...NEXT.taxes.vat, expect.objectContaining({ rate: '0.25' })] });
});

it('takes no network tariffs from a last-resort list that borrowed them, or is withdrawn', () => {
  const own = listOf(frozen('8b537f7/catalogue-only.json'), 'spp-dpi', '2027-01-01');
  const borrowed = { ...own, networkFrom: { name: 'DPI', validFrom: '2026-05-01' } };
  const partial = { ...own, format: 3, schedules: [{ ...own.schedules[0], plusNetwork: true }] };
  for (const parts of [
    { lists: [borrowed] },
    { lists: [partial] },
    { lists: [own], ...withdrawn({ offer: 'spp-dpi' }) },
  ]) {
    expect(onNext(file(parts)).network).toEqual(NEXT.network);
  }
});
