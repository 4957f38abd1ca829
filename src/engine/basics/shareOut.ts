import { Decimal, ZERO } from './money.ts';

/** Weights count to this many decimals, far below a cent. */
const WEIGHT_DECIMALS = 12;
const CENT = new Decimal('0.01');

function scaled(value: Decimal, decimals: number): bigint {
  const digits = value.toFixed();
  const point = digits.indexOf('.');
  if (point < 0) return BigInt(digits + '0'.repeat(decimals));
  return BigInt(digits.slice(0, point) + digits.slice(point + 1, point + 1 + decimals).padEnd(decimals, '0'));
}

/** decimal.js takes a small whole number much faster than a string. */
function euros(cents: bigint): Decimal {
  return CENT.times(cents > -1e7 && cents < 1e7 ? Number(cents) : cents.toString());
}

/**
 * Gives a function that splits whole cents in proportion to the weights, by largest remainder. Ties go to the earlier
 * part. This is division with remainders, so it is done in whole numbers.
 */
export function shareOutBy(weights: readonly Decimal[]): (total: Decimal) => Decimal[] {
  const shares = weights.map((weight) => scaled(weight, WEIGHT_DECIMALS));
  const whole = shares.reduce((a, b) => a + b, 0n);
  if (whole === 0n) return (total) => weights.map((_, index) => (index === 0 ? total : ZERO));
  if (whole < 0n) return shareOutBy(weights.map((weight) => weight.negated()));
  return (total) => {
    const cents = scaled(total, 2);
    const parts = shares.map((share) => {
      const product = cents * share;
      const floor = (product < 0n ? product - whole + 1n : product) / whole;
      return { cents: floor, remainder: product - floor * whole };
    });
    const spare = parts.reduce((left, part) => left - part.cents, cents);
    const byRemainder = [...parts].sort(
      (a, b) => Number(a.remainder < b.remainder) - Number(a.remainder > b.remainder),
    );
    for (const part of byRemainder.slice(0, Number(spare))) part.cents++;
    return parts.map((part) => euros(part.cents));
  };
}
