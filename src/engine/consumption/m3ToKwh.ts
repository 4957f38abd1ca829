import { Decimal } from '../basics/money.ts';

/** Both figures are printed on the customer's invoice. */
export interface Conversion {
  correction: Decimal;
  /** kWh/m³ */
  calorificValue: Decimal;
}

/** The calorific value is the one that today's bands imply: 2 138 kWh for 200 m³. */
export const DEFAULT_CONVERSION: Conversion = { correction: new Decimal(1), calorificValue: new Decimal('10.69') };

/** Vyhláška 269/2012 § 3(7): the corrected volume is billed in whole m³. */
export function correctedM3(meteredM3: Decimal, { correction }: Conversion): Decimal {
  return meteredM3.times(correction).round();
}

/** Vyhláška 269/2012 § 1(7): whole kWh, where a first decimal of 0–5 rounds down and 6–9 up. */
export function m3ToKwh(meteredM3: Decimal, conversion: Conversion = DEFAULT_CONVERSION): Decimal {
  const exact = correctedM3(meteredM3, conversion).times(conversion.calorificValue.toDecimalPlaces(3));
  return exact.plus('0.4').floor();
}

/** The whole metered m³ nearest to an amount of energy. */
export function kwhToM3(kwh: Decimal, { correction, calorificValue }: Conversion = DEFAULT_CONVERSION): Decimal {
  return kwh.div(calorificValue).round().div(correction).round();
}
