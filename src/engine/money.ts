import { Decimal as DecimalJs } from 'decimal.js';

/** A private constructor, so that a host program's own decimal.js settings cannot change a bill. */
export const Decimal = DecimalJs.clone({ defaults: true, precision: 40, rounding: DecimalJs.ROUND_HALF_UP });
export type Decimal = DecimalJs;
export type DecimalValue = DecimalJs.Value;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

export function roundToCent(amount: Decimal): Decimal {
  return amount.toDecimalPlaces(2);
}

/** `plus`, without its cost where one side is nothing, as it often is in a running total. */
export function add(a: Decimal, b: Decimal): Decimal {
  return a === ZERO ? b : b.isZero() ? a : a.plus(b);
}

export function sum(values: readonly Decimal[]): Decimal {
  return values.reduce(add, ZERO);
}

/** Weights count to this many decimals, far below a cent. */
const WEIGHT_DECIMALS = 18;

function scaled(value: Decimal, decimals: number): bigint {
  const [whole, fraction = ''] = value.toFixed().split('.');
  return BigInt(whole + fraction.slice(0, decimals).padEnd(decimals, '0'));
}

/**
 * Splits whole cents in proportion to the weights, by largest remainder. Ties go to the earlier part. It is a division
 * with remainders, so it is done in whole numbers.
 */
export function shareOut(total: Decimal, weights: readonly Decimal[]): Decimal[] {
  const shares = weights.map((weight) => scaled(weight, WEIGHT_DECIMALS));
  const whole = shares.reduce((a, b) => a + b, 0n);
  if (whole === 0n) return weights.map((_, index) => (index === 0 ? total : ZERO));
  if (whole < 0n)
    return shareOut(
      total,
      weights.map((weight) => weight.negated()),
    );
  const cents = scaled(total, 2);
  const parts = shares.map((share) => {
    const remainder = (((cents * share) % whole) + whole) % whole;
    return { cents: (cents * share - remainder) / whole, remainder };
  });
  const spare = parts.reduce((left, part) => left - part.cents, cents);
  const byRemainder = [...parts].sort((a, b) => Number(b.remainder - a.remainder));
  for (const part of byRemainder.slice(0, Number(spare))) part.cents++;
  return parts.map((part) => new Decimal(`${part.cents}e-2`));
}
