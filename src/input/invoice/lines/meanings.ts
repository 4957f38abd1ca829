/** What a quantity and a rate may stand for, and when they give an amount. */
import { dayCount } from '../../../engine/basics/calendar.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { LineUnit } from '../../../engine/invoice/printed/printed.ts';
import { monthsIn } from '../../../engine/invoice/printed/quantities.ts';
import { lineTolerance } from '../../../engine/invoice/printed/sums.ts';
import type { Document, Figure } from '../text/tokens.ts';

export interface Meaning {
  per: LineUnit;
  /** What the printed quantity and rate are multiplied by to be in the units of `per`. */
  quantityBy: number | 'days-to-months';
  rateBy: number;
  /** The unit that such a quantity is printed with. */
  unit: RegExp;
  /** Words near a line that speak for this meaning. */
  hint?: RegExp;
  /** It is too unusual to be taken without its unit or its hint. */
  rare?: boolean;
  fits: (quantity: Figure, rate: Figure) => boolean;
}

export const MONTHS = /\b(mes|mesiac\w*|mesacn\w*|months?|fix\w*|stal[ay]\w*|pausal\w*|fms)\b/;
export const ENERGY = /\b([km]wh|variab\w*|odobrat\w*|za odber|sop)\b/;
const DAYS = /^(dni|den|days?)$/;

/** Far beyond any invoice for gas. They keep a figure from being taken for a quantity or a rate that it cannot be. */
const MOST = { perKwh: 0.5, perMwh: 500, centsPerKwh: 50, mwh: 5000, months: 36, days: 1100, pieces: 50 };
const LEAST = { perMwh: 0.1, perMonth: 0.05 };
export const KWH_IN_MWH = 1000;
const CENT = 0.01;
const DAYS_IN_MONTH = { mean: 365 / 12, round: 30 };

const perKwh = ({ value }: Figure): boolean => value < MOST.perKwh;
const perMwh = ({ value }: Figure): boolean => value >= LEAST.perMwh && value < MOST.perMwh;
const inKwh = ({ value, decimals }: Figure): boolean => value >= 1 && (decimals <= 3 || Number.isInteger(value));
const inMwh = ({ value, decimals }: Figure): boolean => value < MOST.mwh && decimals > 0;
const counts = ({ value }: Figure, most: number): boolean => Number.isInteger(value) && value <= most;

const AS_PRINTED = { quantityBy: 1, rateBy: 1 };
const IN_KWH = { ...AS_PRINTED, unit: /^kwh$/, hint: ENERGY };
const IN_MWH = { ...AS_PRINTED, quantityBy: KWH_IN_MWH, unit: /^mwh$/, hint: ENERGY };

/** In the order in which they are preferred. */
export const MEANINGS: Meaning[] = [
  { per: 'kwh', ...IN_KWH, fits: (q, r) => inKwh(q) && perKwh(r) },
  {
    ...{ per: 'month', ...AS_PRINTED, unit: /^(mes|month)/, hint: MONTHS },
    fits: (q, r) => q.value <= MOST.months && r.value >= LEAST.perMonth && (q.value >= 1 || r.decimals >= 2),
  },
  { per: 'mwh', ...IN_MWH, fits: (q, r) => (inMwh(q) || q.unit === 'mwh') && perMwh(r) },
  { per: 'mwh', ...IN_KWH, fits: (q, r) => inKwh(q) && perMwh(r) },
  { per: 'kwh', ...IN_MWH, fits: (q, r) => inMwh(q) && perKwh(r) },
  {
    ...{ per: 'kwh', ...IN_KWH, rateBy: CENT, hint: /\b(ct?|cent\w*)\b/, rare: true },
    fits: (q, r) => inKwh(q) && r.value < MOST.centsPerKwh,
  },
  {
    per: 'day',
    ...AS_PRINTED,
    unit: DAYS,
    hint: /\b(dni|den|denn\w+)\b/,
    rare: true,
    fits: (q) => counts(q, MOST.days),
  },
  { per: 'month', quantityBy: 'days-to-months', rateBy: 1, unit: DAYS, rare: true, fits: (q) => counts(q, MOST.days) },
  {
    ...{ per: 'once', ...AS_PRINTED, unit: /^(ks|kus\w*|krat|ukon\w*)$/, hint: /\b(ks|kus|jednoraz\w+)\b/, rare: true },
    fits: (q) => counts(q, MOST.pieces),
  },
];

/** Moves the decimal point. Fifteen digits pass through a float unchanged. */
export const scaled = ({ value }: Figure, by: number): string => String(Number((value * by).toPrecision(15)));

/** Quantity × rate in euros, as a float for searching. */
export const productOf = ({ per, quantity, rate }: { per: LineUnit; quantity: string; rate: string }): number =>
  (Number(quantity) * Number(rate)) / (per === 'mwh' ? KWH_IN_MWH : 1);

/** In euros: the most that a part of a month, rounded to two decimals, is allowed to hide. */
const WIDEST_MISS = 2.1;
/** Half a unit of a quantity's second decimal, which a rate multiplies. */
const QUANTITY_ROUNDING = 0.005;

export function multipliesOut(per: LineUnit, quantity: string, rate: string, amount: Figure): boolean {
  if (Math.abs(productOf({ per, quantity, rate }) - amount.value) > WIDEST_MISS) return false;
  const product = new Decimal(quantity).times(rate).div(per === 'mwh' ? KWH_IN_MWH : 1);
  const miss = product.toDecimalPlaces(2).minus(amount.text).abs();
  return miss.lte(lineTolerance({ per, rate: new Decimal(rate) }, new Decimal(quantity)));
}

const SCALES = [1, 1 / KWH_IN_MWH, KWH_IN_MWH, CENT];
/** Months differ in length by less than this share. */
const MONTH_SPREAD = 0.1;

/** A quick sieve in floats, so that only few threes are worked out exactly. */
export function mayAgree(q: Figure, r: Figure, a: Figure): boolean {
  const slack = 2 * CENT + Math.min(r.value * QUANTITY_ROUNDING, WIDEST_MISS);
  if (SCALES.some((scale) => Math.abs(q.value * r.value * scale - a.value) <= slack)) return true;
  return DAYS.test(q.unit) && Math.abs((q.value * r.value) / DAYS_IN_MONTH.mean / a.value - 1) <= MONTH_SPREAD;
}

const MONTH_DECIMALS = 6;

/** Days are made months by the calendar, by the mean month or by thirties: whichever gives the amount. */
export function monthsFor({ periods }: Document, [q, r, a]: readonly [Figure, Figure, Figure]): string {
  const distance = ({ first }: { first: number }): number => Math.abs(first - q.first);
  const own = periods.filter((period) => dayCount(period) === q.value).sort((x, y) => distance(x) - distance(y));
  const ways = [
    ...own.slice(0, 1).map(monthsIn),
    ...Object.values(DAYS_IN_MONTH).map((days) => new Decimal(q.text).div(days)),
  ];
  const texts = ways.map((months) => months.toDecimalPlaces(MONTH_DECIMALS).toFixed());
  return texts.find((months) => multipliesOut('month', months, r.text, a)) ?? texts[0]!;
}
