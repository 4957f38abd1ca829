import { Decimal as DecimalJs } from 'decimal.js';

/** A private constructor, so that a host program's own decimal.js settings cannot change a bill. */
export const Decimal = DecimalJs.clone({ defaults: true, precision: 40, rounding: DecimalJs.ROUND_HALF_UP });
export type Decimal = DecimalJs;
export type DecimalValue = DecimalJs.Value;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);
const CENT = new Decimal('0.01');

export function roundToCent(amount: Decimal): Decimal {
  return amount.toDecimalPlaces(2);
}

export function sum(values: readonly Decimal[]): Decimal {
  return values.reduce((total, value) => total.plus(value), ZERO);
}

/** Splits whole cents in proportion to the weights, by largest remainder. Ties go to the earlier part. */
export function shareOut(total: Decimal, weights: readonly Decimal[]): Decimal[] {
  const whole = sum(weights);
  if (whole.isZero()) return weights.map((_, index) => (index === 0 ? total : ZERO));
  const perWeight = total.div(whole);
  const parts = weights.map((weight) => {
    const exact = perWeight.times(weight);
    const amount = exact.toDecimalPlaces(2, Decimal.ROUND_FLOOR);
    return { amount, remainder: exact.minus(amount) };
  });
  const spareCents = total
    .minus(sum(parts.map((part) => part.amount)))
    .times(100)
    .toNumber();
  const byRemainder = [...parts].sort((a, b) => b.remainder.comparedTo(a.remainder));
  for (const part of byRemainder.slice(0, spareCents)) part.amount = part.amount.plus(CENT);
  return parts.map((part) => part.amount);
}
