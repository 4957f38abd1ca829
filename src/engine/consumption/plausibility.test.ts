import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { addDays, addMonths, monthsFrom } from '../basics/calendar.ts';
import { Decimal } from '../basics/money.ts';
import { oddStretches, oddYear } from './plausibility.ts';

const HEATING = [2100, 1800, 1500, 900, 450, 250, 200, 200, 400, 1100, 1700, 2200];
const odd = (stretches) =>
  oddStretches(stretches, bundledCatalogue.profiles).map(({ code, stretches }) => `${code} ${stretches[0].from}`);
const months = (amounts) =>
  amounts.map((amount, at) => ({ ...monthsFrom(addMonths('2025-01', at), 1), amount: new Decimal(amount) }));

it.each([
  ['heating', HEATING],
  ['an even use', Array(12).fill(100)],
  ['heating alone', HEATING.map((kwh) => (kwh < 500 ? 0 : kwh))],
  ['an August away', HEATING.with(7, 3)],
])('finds nothing odd in %s', (_, amounts) => expect(odd(months(amounts))).toEqual([]));

it.each(HEATING.map((_, at) => at))('finds a digit too many in month %i', (at) => {
  expect(odd(months(HEATING.with(at, HEATING[at] * 10)))[0]).toBe(`too-high ${addMonths('2025-01', at)}-01`);
});

it('finds a digit too few in winter, and months of zeros at the year’s end', () => {
  expect(odd(months(HEATING.with(1, 180)))).toEqual(['too-low 2025-02-01']);
  expect(odd(months([...HEATING.slice(0, 9), 0, 0, 0]))).toEqual(['too-low 2025-10-01']);
});

it('lets one day be six times the others, but no more', () => {
  const days = (peak) =>
    Array.from({ length: 31 }, (_, at) => {
      const day = addDays('2026-01-01', at);
      return { from: day, to: day, amount: new Decimal(at === 9 ? peak : 10) };
    });
  expect([odd(days(60)), odd(days(61))]).toEqual([[], ['too-high 2026-01-10']]);
});

it('asks nothing about what is over a year old', () => {
  expect(odd(months([...HEATING.with(0, 21000), ...HEATING]))).toEqual([]);
});

it.each([
  [99, 'household', false, 'too-low'],
  [100, 'household', false, undefined],
  [100_000, 'household', false, undefined],
  [100_001, 'household', false, 'too-high'],
  [641_400, 'household', true, undefined],
  [641_400, 'business', false, undefined],
  [641_401, 'business', true, 'too-high'],
])('judges %i kWh a year for a %s (bulk unit: %s) as %s', (kwh, customer, bulk, verdict) => {
  expect(oddYear(new Decimal(kwh), customer, bulk)).toBe(verdict);
});
