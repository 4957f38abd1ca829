import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { compare } from '../comparison/compare.ts';
import { aidWorth, bothWays } from '../comparison/aidOutlook.ts';
import { typedOffer } from './offer.ts';
import { totalOf } from './range.ts';
import cases from './range.cases.json';

const run = (input, own = [], points = []) =>
  compare(bundledCatalogue, { today: '2026-12-17', yearlyKwh: 21000, ...input }, own, points);
const quoteIn = ({ quotes }, id) => quotes.find(({ offer }) => offer.id === id);
const ends = ({ low, high }) => [low.toFixed(2), high.toFixed(2)];

describe.each(cases)('reference estimate %#', ({ link, ranges }) => {
  const comparison = run({ ...link, yearlyKwh: link.kwh, protected: link.protected === '1' });
  it.each(Object.entries(ranges))('gives both ends of %s', (id, { standing, gross, grossLow, grossHigh }) => {
    const quote = quoteIn(comparison, id);
    expect([quote.standing, quote.bill.gross.toFixed(2)]).toEqual([standing, gross]);
    expect(ends(totalOf(quote, 'gross'))).toEqual([grossLow, grossHigh]);
  });
});

it('gives a printed list no range', () => {
  expect(totalOf(quoteIn(run({}), 'spp-dpi'), 'gross').exact).toBe(true);
});

it('adds up each end over supply points', () => {
  const buyer = { customer: 'business', protected: true, yearlyKwh: 200000 };
  const quote = quoteIn(run(buyer, [], [{ yearlyKwh: 30000 }]), 'spp-aided');
  // 15 233.45 + 1 756.96, and 17 024.33 + 2 025.59
  expect(ends(totalOf(quote, 'gross'))).toEqual(['16990.41', '19049.92']);
});

it('keeps the range of the priced months of an estimate that has a gap', () => {
  const { bill, range } = quoteIn(run({ start: '2025-07', prices: 'history' }), 'regulated-average');
  expect([bill, range.low.months.length]).toEqual([null, 6]);
  expect(range.high.months[0].gross.gt(range.low.months[0].gross)).toBe(true);
});

describe('an own offer against the aided range of 1 243.86–1 427.26', () => {
  // With no energy rate, a yearly net amount N is 1.23 × N.
  const verdict = (net) =>
    run({ protected: true }, [
      typedOffer({ id: 'own', name: 'Own', fee: '0', energy: '0', once: [net], traderOnly: false }),
    ]).verdict;
  it.each([
    // Within 1 % of the range is from 1 231.4214 to 1 441.5326.
    ['1001.15', 'winner', 'own', '12.45'], // 1 231.41
    ['1001.17', 'too-close', 'own', undefined], // 1 231.44
    ['1171.98', 'winner', 'spp-aided', '14.28'], // 1 441.54
    ['1171.97', 'too-close', 'spp-aided', undefined], // 1 441.52
  ])('at %s net is %s', (net, ...expected) => {
    const { kind, quote, saving } = verdict(net);
    expect([kind, quote.offer.id, saving?.toFixed(2)]).toEqual(expected);
  });
});

it.each([
  [69485, 'single', 'regulated-average'],
  [69486, 'yardstick', 'spp-dpi'],
  [641401, 'yardstick', undefined],
])('answers a household without aid at %i kWh with a %s', (yearlyKwh, ...expected) => {
  const { kind, quote } = run({ yearlyKwh }).verdict;
  expect([kind, quote?.offer.id]).toEqual(expected);
});

it.each([
  [21000, '245.38', 'regular'], // 1 672.64 − 1 427.26
  [90000, '1461.24', 'last-resort'], // 90 000 × (0.0507 − 0.0375) × 1.23
])('values the aid at %i kWh at no less than %s', (yearlyKwh, ...expected) => {
  const { atLeast, against } = aidWorth(bothWays(bundledCatalogue, run({ yearlyKwh })));
  expect([atLeast.toFixed(2), against]).toEqual(expected);
});
