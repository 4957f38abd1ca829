import type { IncomeRule } from '../basics/catalogue.ts';
import { Decimal } from '../basics/money.ts';

export interface Household {
  /** Of all its members together, in euros. */
  grossMonthlyIncome: Decimal;
  /** The first adult included, so at least 1. */
  overFourteen: number;
  children: number;
}

export interface IncomeTest {
  weight: Decimal;
  /** The gross monthly income at which this household no longer passes. */
  incomeLimit: Decimal;
  passes: boolean;
}

/** Energopomoc is granted where income ÷ weight is below the limit. Multiplying instead keeps the edge exact. */
export function aidIncomeTest(
  { grossMonthlyIncome, overFourteen, children }: Household,
  { limit, weights }: IncomeRule,
): IncomeTest {
  const weight = new Decimal(weights.firstAdult)
    .plus(new Decimal(weights.overFourteen).times(overFourteen - 1))
    .plus(new Decimal(weights.child).times(children));
  const incomeLimit = weight.times(limit);
  return { weight, incomeLimit, passes: grossMonthlyIncome.lt(incomeLimit) };
}
