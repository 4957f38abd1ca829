import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { addMonths, monthsFrom } from '../basics/calendar.ts';
import { Decimal } from '../basics/money.ts';
import { yearOnYear } from './yearOnYear.ts';

const stretch = (from, to, amount) => ({ from, to, amount: new Decimal(amount) });
const monthly = (first, amounts) =>
  amounts.map((amount, at) => ({ ...monthsFrom(addMonths(first, at), 1), amount: new Decimal(amount) }));
const compared = (measured) =>
  yearOnYear(bundledCatalogue.profiles, measured, { profile: 'even', toKwh: (m3) => m3.times(10) });
const figures = ({ period, kwh, earlierKwh, previous }) =>
  [period.from, period.to, kwh, earlierKwh, previous?.yearlyKwh].map((it) => it?.toString());

it('sets twelve months against the twelve before, across a leap day', () => {
  const found = compared(monthly('2023-07', [...Array(12).fill(100), ...Array(12).fill(90)]));
  expect(figures(found)).toEqual(['2024-07-01', '2025-06-30', '10800', '12000', '12000']);
  expect(found.months[7]).toMatchObject({ month: '2025-02', kwh: new Decimal(900), earlierKwh: new Decimal(1000) });
});

it('compares only the days that were measured both years, and then gives no previous year', () => {
  const found = compared(monthly('2025-09', [50, 100, 150, ...Array(9).fill(80), 60, 110, 160]));
  expect(figures(found)).toEqual(['2026-09-01', '2026-11-30', '3300', '3000', undefined]);
  expect(found.months[0].earlierKwh).toBeUndefined();
});

it('leaves out of both years a month that one of them lacks', () => {
  const measured = monthly('2024-01', Array(24).fill(100)).filter(({ from }) => from !== '2024-03-01');
  expect(figures(compared(measured)).slice(2)).toEqual(['11000', '11000', undefined]);
});

it('needs four weeks that were measured twice', () => {
  const after = (from) => compared([stretch(from, '2025-12-31', 50), ...monthly('2026-01', Array(12).fill(100))]);
  expect([after('2025-12-05'), after('2025-12-04')?.period.from]).toEqual([undefined, '2026-12-04']);
});

it('takes yearly readings, but not one stretch that the model would have to split', () => {
  const years = [stretch('2024-12-01', '2025-11-30', 1400), stretch('2025-12-01', '2026-11-30', 1500)];
  expect(figures(compared(years)).slice(2)).toEqual(['15000', '14000', '14000']);
  expect(compared([stretch('2024-12-01', '2026-11-30', 2900)])).toBeUndefined();
});
