import { type Decimal, sum } from '../basics/money.ts';
import type { RatePeriod } from './bill.ts';

/** What one month or one kWh comes to with VAT, unrounded. */
export function grossRate(
  { charges, vatRate }: Pick<RatePeriod, 'charges' | 'vatRate'>,
  of: 'fee' | 'energy',
): Decimal {
  return sum(charges.filter(({ kind }) => kind === of).map(({ rate }) => rate)).times(vatRate.plus(1));
}
