import { expect, it } from 'vitest';
import { Decimal } from '../basics/money.ts';
import { ecbRateDays, lateInterest } from './lateInterest.ts';

const debt = (dueOn, paidOn, rule = 'consumer') => ({ amount: new Decimal(10000), dueOn, paidOn, rule });
const owed = (late, ...percents) => {
  const { days, interest, flatCosts } = lateInterest(
    late,
    percents.map((percent) => new Decimal(percent)),
  );
  return [days, interest.toFixed(2), flatCosts.toFixed(2)];
};

it('charges nothing for a payment on the due date', () => {
  expect(owed(debt('2026-06-15', '2026-06-15', 'fixed'), 2)).toEqual([0, '0.00', '0.00']);
});

it('charges a consumer five points above the rate of the first day of default', () => {
  expect(ecbRateDays(debt('2026-06-15', '2026-08-27'))).toEqual(['2026-06-16']);
  // 10 000 × 7.15 % × 73 ÷ 365
  expect(owed(debt('2026-06-15', '2026-08-27'), '2.15')).toEqual([73, '143.00', '0.00']);
});

it('resets a business’s eight points each half-year and adds 40 € once', () => {
  const late = debt('2026-06-20', '2026-07-20', 'floating');
  expect(ecbRateDays(late)).toEqual(['2026-01-01', '2026-07-01']);
  // 10 000 × (10 % × 10 + 11 % × 20) ÷ 365
  expect(owed(late, 2, 3)).toEqual([30, '87.67', '40.00']);
});

it('divides the days of a leap year by 366', () => {
  expect(owed(debt('2027-12-31', '2028-12-31', 'fixed'), 1)).toEqual([366, '1000.00', '40.00']);
  // 1 000 × (1 ÷ 365 + 1 ÷ 366)
  expect(owed(debt('2027-12-30', '2028-01-01', 'fixed'), 1)).toEqual([2, '5.47', '40.00']);
});
