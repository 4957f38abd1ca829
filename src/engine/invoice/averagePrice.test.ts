import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bundledCatalogue as catalogue } from '../../catalogue/bundled.ts';
import { Decimal } from '../basics/money.ts';
import { typedOffer } from '../prices/offer.ts';
import { averagePrice } from './averagePrice.ts';
import { expectedInvoice } from './invoice.ts';

const today = '2026-12-17';
const YEAR = { from: '2026-01-01', to: '2026-12-31' };
const average = (kwh, gross, period = YEAR, buyer = {}) =>
  averagePrice(catalogue, { today, ...buyer }, { period, kwh: new Decimal(kwh), gross: new Decimal(gross) });
const price = ({ fee, energy }) => `${fee} + ${energy.toDecimalPlaces(5)}`;

it('takes the tariff’s regulated fee, and solves for the rate', () => {
  // (12 × 7.22 + 10 000 × 0.06) × 1.23, and D3's (12 × 10.86 + 20 000 × 0.06) × 1.23
  expect([average(10000, 844.57), average(20000, 1636.29)].map(price)).toEqual(['7.22 + 0.06', '10.86 + 0.06']);
  expect(average(20000, 1636.29, YEAR, { tariff: 2 }).fee.toFixed()).toBe('7.22');
});

it('takes a business’s excise off first, unless it is exempt', () => {
  const prices = [false, true].map((exciseExempt) =>
    average(10000, 844.57, YEAR, { customer: 'business', exciseExempt }),
  );
  expect(prices.map(price)).toEqual(['7.22 + 0.05868', '7.22 + 0.06']);
});

it.each([
  // January to March are 46.4 % of a year's heating, and January to April 53.1 %.
  ['2025-04-01', '2026-03-31', 2025],
  ['2025-05-01', '2026-04-30', 2026],
])('gives %s to %s the year of most of its gas', (from, to, year) => {
  expect(average(10000, 800, { from, to }).year).toBe(year);
});

// For 10 000 kWh, 2026's aided year is 636–724 € and the unaided one 837–925 €.
it.each([
  [620, 'below'],
  [640, 'aided'],
  [728, 'aided'],
  [740, 'between'],
  [832, 'unaided'],
  [930, 'unaided'],
  [940, 'above'],
])('calls %s € for 10 000 kWh %s', (gross, likeness) => {
  expect(average(10000, gross).likeness).toBe(likeness);
});

it.each([2025, 2027])('holds a price of %s against no other year’s', (year) => {
  expect(average(10000, 700, { from: `${year}-01-01`, to: `${year}-12-31` }).likeness).toBe('unknown');
});

it('knows no unaided price above D4', () => {
  expect(average(90000, 9000).likeness).toBe('above-aided');
});

it('asks about an amount that is half of what the aided price comes to', () => {
  expect(average(10000, 350).code).toBe('implausible');
});

it('gives no price for m³, for a balance, or for no gas', () => {
  expect([average(935, 844.57), average(10000, 79.12), average(0, 100)].map(({ code }) => code)).toEqual([
    'implausible',
    'implausible',
    'need-kwh',
  ]);
});

it('gives its invoice again, to the rounding', () => {
  const day = (min, max) =>
    fc.integer({ min, max }).map((at) => new Date(Date.UTC(2024, 5, at)).toISOString().slice(0, 10));
  const cases = fc.tuple(
    day(1, 400),
    day(430, 900),
    fc.integer({ min: 5000, max: 600_000 }),
    fc.integer({ min: 90, max: 150 }),
    fc.constantFrom('household', 'business'),
  );
  const rebuilds = ([from, to, kwh, perMwh, customer]) => {
    const gross = (kwh * perMwh) / 1000;
    const found = average(kwh, gross, { from, to }, { customer });
    fc.pre(!found.code);
    const offer = typedOffer({ id: 'own', name: '', fee: found.fee.toFixed(), energy: found.energy.toFixed() });
    const metering = { start: new Decimal(0), end: new Decimal(kwh) };
    const { bill } = expectedInvoice(catalogue, {
      scenario: { today, customer, yearlyKwh: kwh },
      offer,
      period: { from, to },
      metering,
    });
    expect(bill.gross.minus(gross).abs().toNumber()).toBeLessThanOrEqual(0.04);
  };
  fc.assert(fc.property(cases, rebuilds), { seed: 8, numRuns: 60 });
});
