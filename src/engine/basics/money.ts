import { Decimal as DecimalJs } from 'decimal.js';

/** A private constructor, so that a host program's own decimal.js settings cannot change a bill. */
export const Decimal = DecimalJs.clone({ defaults: true, precision: 40, rounding: DecimalJs.ROUND_HALF_UP });
export type Decimal = DecimalJs;
export type DecimalValue = DecimalJs.Value;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

const MOST_REMEMBERED = 2000;
const remembered = new Map<string, Decimal>();

/** A figure of a price list. Every bill reads the same few, and parsing them costs more than multiplying by them. */
export function figureOf(text: string): Decimal {
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  let figure = remembered.get(text);
  if (!figure) remembered.set(text, (figure = new Decimal(text)));
  return figure;
}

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
