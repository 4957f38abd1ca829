/** The indexed contract's formulas. Numbers in comments are the clauses of its price annex. */
import { Decimal, type DecimalValue, roundToCent } from '../basics/money.ts';

export const FORMULAS = ['EUR', 'USD'] as const;
export type Formula = (typeof FORMULAS)[number];

/** Unreadable in our copy. The other three bases give 282.50 × 162 ÷ 172.10 = 265.9. */
export const INFERRED_GAS_OIL_BASE = '266';

/** 1.3.3: €/MWh (or USD/MWh) for each € (or USD) a tonne by which an oil stands above its base. */
const OIL_WEIGHTS = { fuelOil: '0.03913', gasOil: '0.02517' };
const EURO_BASES = { fuelOil: '172.10', gasOil: '282.50' };
const DOLLAR_FUEL_OIL_BASE = '162';
const KWH_PER_MWH = 1000;
/** 1.2.3: the part of the transport fee that follows inflation. */
const INDEXED_SHARE = '0.5';
/** Twelve indices of 100: a year without inflation. */
const UNCHANGED_INDEX_SUM = 1200;

export const SOLE_SUPPLIER = { top: '0.85', k: '0.25' } as const;

export interface OilRateInput {
  formula: Formula;
  /** R in €/MWh, or P in USD/MWh. */
  base: DecimalValue;
  /** Nine-month means in USD/t. */
  fuelOil: DecimalValue;
  gasOil: DecimalValue;
  /** USD per EUR. */
  fx: DecimalValue;
  /** For the USD formula. By default 266. */
  gasOilBase?: DecimalValue;
}

export interface TakeOrPayInput {
  contractedKwh: DecimalValue;
  takenKwh: DecimalValue;
  /** €/kWh */
  lowestRate: DecimalValue;
  top: DecimalValue;
  k: DecimalValue;
}

function amount(name: string, value: DecimalValue): Decimal {
  const number = new Decimal(value);
  if (!number.isFinite() || number.lt(0)) throw new RangeError(`${name} must be zero or more`);
  return number;
}

/** 1.3.3: SOP_O in €/kWh. The oil means and both terms round to 6 decimals, their sum to 5. */
export function oilIndexedRate(input: OilRateInput): Decimal {
  const { formula, gasOilBase = INFERRED_GAS_OIL_BASE } = input;
  if (!FORMULAS.includes(formula)) throw new RangeError(`formula must be ${FORMULAS.join(' or ')}`);
  const base = amount('base', input.base);
  const fx = amount('fx', input.fx);
  if (fx.isZero()) throw new RangeError('fx must be above zero');
  const inDollars = formula === 'USD';
  // The euro bases are turned into dollars, so that both formulas divide once, last.
  const [fuelBase, gasBase] = inDollars
    ? [DOLLAR_FUEL_OIL_BASE, gasOilBase]
    : [fx.times(EURO_BASES.fuelOil), fx.times(EURO_BASES.gasOil)];
  const fuelOil = amount('fuelOil', input.fuelOil).toDecimalPlaces(6).minus(fuelBase).times(OIL_WEIGHTS.fuelOil);
  const gasOil = amount('gasOil', input.gasOil).toDecimalPlaces(6).minus(gasBase).times(OIL_WEIGHTS.gasOil);
  const oilTerm = fuelOil.plus(gasOil).div(fx.times(KWH_PER_MWH));
  const baseTerm = base.div(inDollars ? fx.times(KWH_PER_MWH) : KWH_PER_MWH);
  return baseTerm.toDecimalPlaces(6).plus(oilTerm.toDecimalPlaces(6)).toDecimalPlaces(5);
}

/** 2.1: the most, in €, that may be charged for taking less than the minimum. */
export function takeOrPayCharge({ contractedKwh, takenKwh, lowestRate, top, k }: TakeOrPayInput): Decimal {
  const minimum = amount('contractedKwh', contractedKwh).times(amount('top', top));
  const shortfall = Decimal.max(minimum.minus(amount('takenKwh', takenKwh)), 0);
  return roundToCent(shortfall.times(amount('k', k)).times(Decimal.max(lowestRate, 0)));
}

/** 1.2.3: half of the transport fee follows EU inflation, up or down. */
export function indexedTransportFee(fee: Decimal, inflationPercent: Decimal): Decimal {
  return roundToCent(fee.times(inflationPercent.div(100).times(INDEXED_SHARE).plus(1)));
}

/** 1.3.4: the trader's fee follows the mean of twelve Slovak indices, but never down. */
export function indexedTraderFee(fee: Decimal, sumOfTwelveIndices: Decimal): Decimal {
  return sumOfTwelveIndices.lt(UNCHANGED_INDEX_SUM)
    ? fee
    : roundToCent(fee.times(sumOfTwelveIndices).div(UNCHANGED_INDEX_SUM));
}
