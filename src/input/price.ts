/** Prices as a bill or a salesman gives them: in any unit, with or without VAT. */
import { Decimal, ONE } from '../engine/basics/money.ts';
import { checkLimits, type NumberRule, readNumber, splitUnit } from './number.ts';
import type { Reading } from './reading.ts';

export const RATE_UNITS = ['kwh', 'cent', 'mwh'] as const;
export type RateUnit = (typeof RATE_UNITS)[number];

const PER_EURO_PER_KWH: Record<RateUnit, number> = { kwh: 1, cent: 100, mwh: 1000 };
const SPELLINGS: Record<RateUnit, RegExp> = {
  kwh: /^€?\/kwh$/,
  cent: /^(€?c|¢|€?ct|(€o?)?cent(y|ov|a|s)?)\.?(\/kwh)?$/,
  mwh: /^€?\/mwh$/,
};
const NET_DECIMALS = 12;
/** A net amount times a VAT factor has at most this many. */
const TYPED_DECIMALS = NET_DECIMALS + 3;

export interface PriceBasis {
  /** For an energy rate only. */
  unit?: RateUnit;
  /** The VAT that the typed amount includes: 23. */
  vatPercent?: string;
}

function factorOf({ unit = 'kwh', vatPercent = '0' }: PriceBasis): Decimal {
  return ONE.plus(new Decimal(vatPercent).div(100)).times(PER_EURO_PER_KWH[unit]);
}

export function netPrice(typed: Decimal, basis: PriceBasis): Decimal {
  return typed.div(factorOf(basis)).toDecimalPlaces(NET_DECIMALS);
}

/** The shortest amount that reads back as this net price, which is what was typed. */
export function typedPrice(net: Decimal, basis: PriceBasis): Decimal {
  const exact = net.times(factorOf(basis));
  const roundings = Array.from({ length: TYPED_DECIMALS }, (_, decimals) => exact.toDecimalPlaces(decimals));
  return roundings.find((typed) => netPrice(typed, basis).eq(net)) ?? exact;
}

/** The unit that follows the number, as in "5,94 centa". */
export function writtenRateUnit(text: string): RateUnit | undefined {
  return RATE_UNITS.find((unit) => SPELLINGS[unit].test(splitUnit(text).unit));
}

/** Gives the net amount, per kWh for a rate. A unit written in the text wins over the field's own. */
export function readPrice(text: string, rule: NumberRule, basis: PriceBasis): Reading<Decimal> {
  const written = basis.unit && writtenRateUnit(text);
  const { value, problem } = readNumber(text, {
    max: 'Infinity',
    decimals: TYPED_DECIMALS,
    unit: written ? splitUnit(text).unit : rule.unit,
  });
  return problem ? { problem } : checkLimits(netPrice(value, { ...basis, unit: written ?? basis.unit }), rule);
}
