/** The indexed contract's formulas. Numbers in comments are the clauses of its price annex. */
import { Decimal, type DecimalValue, roundToCent } from '../basics/money.ts';

export const FORMULAS = ['EUR', 'USD'] as const;
export type Formula = (typeof FORMULAS)[number];

/** Unreadable in our copy. The other three bases give 282.50 × 162 ÷ 172.10 = 265.9. */
export const INFERRED_GAS_OIL_BASE = '266';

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
  const [fuelBase, gasBase] = inDollars ? ['162', gasOilBase] : [fx.times('172.10'), fx.times('282.50')];
  const fuelOil = amount('fuelOil', input.fuelOil).toDecimalPlaces(6).minus(fuelBase).times('0.03913');
  const gasOil = amount('gasOil', input.gasOil).toDecimalPlaces(6).minus(gasBase).times('0.02517');
  const oilTerm = fuelOil.plus(gasOil).div(fx.times(1000));
  const baseTerm = base.div(inDollars ? fx.times(1000) : 1000);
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
  return roundToCent(fee.times(inflationPercent.div(200).plus(1)));
}

/** 1.3.4: the trader's fee follows the mean of twelve Slovak indices, but never down. */
export function indexedTraderFee(fee: Decimal, sumOfTwelveIndices: Decimal): Decimal {
  return sumOfTwelveIndices.lt(1200) ? fee : roundToCent(fee.times(sumOfTwelveIndices).div(1200));
}
