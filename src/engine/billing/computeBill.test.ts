import { expect, it } from 'vitest';
import { Decimal } from '../basics/money.ts';
import { shareOutBy } from '../basics/shareOut.ts';
import { EVEN_WEIGHTS } from '../consumption/spreadOverDays.ts';
import { computeBill } from './computeBill.ts';

const d = (value) => new Decimal(value);
const citation = { source: { title: 'Test' } };
const charge = (kind, rate, more = {}) => ({ component: 'trader', kind, rate: d(rate), citation, ...more });
const period = (from, to, charges, more = {}) => ({ from, to, charges, vatRate: d('0.23'), ...more });
const usage = (from, to, kwh, per = 'period') => ({ from, to, kwh: d(kwh), per, weights: EVEN_WEIGHTS });
const netOf = (usages, ...periods) => computeBill(usages, periods).net.toFixed(2);

it('counts both end days of a part month', () => {
  // 17/31 + 1 + 10/31 months
  expect(netOf([], period('2026-03-15', '2026-05-10', [charge('fee', 31)]))).toBe('58.00');
});

it('divides February by 29 in a leap year and by 28 otherwise', () => {
  expect(netOf([], period('2028-02-01', '2028-02-14', [charge('fee', 29)]))).toBe('14.00');
  expect(netOf([], period('2027-02-01', '2027-02-14', [charge('fee', 29)]))).toBe('14.50');
});

it('waives the fee, or charges a whole month, where the period says so', () => {
  const days = ['2026-04-10', '2026-04-12', [charge('fee', 30)]];
  expect(netOf([], period(...days, { fees: 'waived' }))).toBe('0.00');
  expect(netOf([], period(...days, { fees: 'full-month' }))).toBe('30.00');
});

it('charges a twelfth of the yearly capacity price a month', () => {
  const capacity = charge('capacity', '6', { capacity: d(1000) });
  expect(netOf([], period('2026-04-01', '2026-04-15', [capacity]))).toBe('250.00');
});

it('rounds an exact half cent up although the quantity is a third', () => {
  // 4 months of an even year: 1/3 kWh × 0.015 € = 0.005 €
  const days = ['2026-01-01', '2026-04-30'];
  expect(netOf([usage(...days, 1, 'year')], period(...days, [charge('energy', '0.015')]))).toBe('0.01');
});

it('keeps one line for a rate that runs through two periods', () => {
  const charges = [charge('energy', '0.004')];
  const { lines } = computeBill(
    [usage('2026-01-01', '2026-02-28', 2)],
    [period('2026-01-01', '2026-01-31', charges), period('2026-02-01', '2026-02-28', charges)],
  );
  expect(lines.map(({ to, amount }) => [to, amount.toFixed(2)])).toEqual([['2026-02-28', '0.01']]);
});

it('prices each metered stretch at its own rate', () => {
  const [first, second] = [
    ['2026-04-01', '2026-04-10'],
    ['2026-04-11', '2026-04-30'],
  ];
  const periods = [period(...first, [charge('energy', '0.1')]), period(...second, [charge('energy', '0.2')])];
  const { months } = computeBill([usage(...first, 500), usage(...second, 100)], periods);
  expect(months.map(({ kwh, net }) => [kwh.toFixed(0), net.toFixed(2)])).toEqual([['600', '70.00']]);
});

it('puts a bonus whole into its own month', () => {
  const { months } = computeBill([], [period('2026-01-01', '2026-02-28', [charge('fee', 10), charge('once', -20)])]);
  expect(months.map(({ gross }) => gross.toFixed(2))).toEqual(['-12.30', '12.30']);
});

it('gives spare cents to the largest remainders', () => {
  // 14.29, 28.57 and 57.14 cents
  expect(shareOutBy([1, 2, 4].map(d))(d(1)).map(String)).toEqual(['0.14', '0.29', '0.57']);
});

it('shares a credit out too', () => {
  expect(shareOutBy([1, 2, 4].map(d))(d(-1)).map(String)).toEqual(['-0.14', '-0.29', '-0.57']);
});
