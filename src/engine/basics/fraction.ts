import { type Decimal, ONE } from './money.ts';

/** A quantity whose division is put off until it is priced: twelve twelfths must be exactly one at a half cent. */
export interface Fraction {
  numerator: Decimal;
  denominator: Decimal;
}

export function fraction(numerator: Decimal, denominator: Decimal = ONE): Fraction {
  return { numerator, denominator };
}

export function addFractions(a: Fraction, b: Fraction): Fraction {
  if (a.numerator.isZero()) return b;
  if (a.denominator.eq(b.denominator)) return fraction(a.numerator.plus(b.numerator), a.denominator);
  return fraction(
    a.numerator.times(b.denominator).plus(b.numerator.times(a.denominator)),
    a.denominator.times(b.denominator),
  );
}

export function evaluate({ numerator, denominator }: Fraction, factor?: Decimal): Decimal {
  const product = factor ? numerator.times(factor) : numerator;
  return denominator === ONE ? product : product.div(denominator);
}
