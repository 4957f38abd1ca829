/** What a quantity and a rate may stand for, and when they give an amount. */
import { dayCount } from '../../../engine/basics/calendar.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { LineUnit } from '../../../engine/invoice/printed/printed.ts';
import { monthsIn } from '../../../engine/invoice/printed/quantities.ts';
import { lineTolerance } from '../../../engine/invoice/printed/sums.ts';
import type { Document, Figure } from '../text/tokens.ts';
import type { Sense } from '../text/vocabulary.ts';

export interface Meaning {
  per: LineUnit;
  /** What the printed quantity and rate are multiplied by to be in the units of `per`. */
  quantityBy: number | 'days-to-months';
  rateBy: number;
  /** The unit that such a quantity is printed with. */
  unit: RegExp;
  /** The unit that its rate must be printed with. */
  rateUnit?: RegExp;
  /** Words near a line that speak for this meaning. */
  hint?: Sense;
  /** It is too unusual to be taken without its unit or its hint. */
  rare?: boolean;
  fits: (quantity: Figure, rate: Figure) => boolean;
}

const DAYS = /^(dni|den|days?)$/;
const MONTH_UNIT = /^(mes|month)/;

/** Far beyond any invoice for gas. They keep a figure from being taken for a quantity or a rate that it cannot be. */
const MOST = { perKwh: 0.5, perMwh: 500, centsPerKwh: 50, mwh: 5000, months: 36, days: 1100, pieces: 50, perM3: 5 };
const LEAST = { perMwh: 0.1, perMonth: 0.05 };
export const KWH_IN_MWH = 1000;
const CENT = 0.01;
const MONTHS_IN_YEAR = 12;
const DAYS_IN_MONTH = { mean: 365 / MONTHS_IN_YEAR, round: 30 };

const perKwh = ({ value }: Figure): boolean => value < MOST.perKwh;
const perMwh = ({ value }: Figure): boolean => value >= LEAST.perMwh && value < MOST.perMwh;
const inKwh = ({ value, decimals }: Figure): boolean => value >= 1 && (decimals <= 3 || Number.isInteger(value));
const inMwh = ({ value, decimals }: Figure): boolean => value < MOST.mwh && decimals > 0;
const counts = ({ value }: Figure, most: number): boolean => Number.isInteger(value) && value <= most;

const AS_PRINTED = { quantityBy: 1, rateBy: 1 };
const IN_KWH = { ...AS_PRINTED, unit: /^kwh$/, hint: 'energy' } as const;
const IN_MWH = { ...AS_PRINTED, quantityBy: KWH_IN_MWH, unit: /^mwh$/, hint: 'energy' } as const;
const BY_DAYS = { per: 'month', quantityBy: 'days-to-months', unit: DAYS, rare: true } as const;
const YEARLY_RATE = { rateBy: 1 / MONTHS_IN_YEAR, rateUnit: /^(€|eur)( za)?( om)? ro[kc]/ };

/** In the order in which they are preferred. */
export const MEANINGS: Meaning[] = [
  { per: 'kwh', ...IN_KWH, fits: (q, r) => inKwh(q) && perKwh(r) },
  {
    ...{ per: 'month', ...AS_PRINTED, unit: MONTH_UNIT, hint: 'fee' },
    fits: (q, r) => q.value <= MOST.months && r.value >= LEAST.perMonth && (q.value >= 1 || r.decimals >= 2),
  },
  { per: 'mwh', ...IN_MWH, fits: (q, r) => (inMwh(q) || q.unit === 'mwh') && perMwh(r) },
  { per: 'mwh', ...IN_KWH, fits: (q, r) => inKwh(q) && perMwh(r) },
  { per: 'kwh', ...IN_MWH, fits: (q, r) => inMwh(q) && perKwh(r) },
  {
    ...{ per: 'kwh', ...IN_KWH, rateBy: CENT, hint: 'cents', rare: true },
    fits: (q, r) => inKwh(q) && r.value < MOST.centsPerKwh,
  },
  {
    per: 'day',
    ...AS_PRINTED,
    unit: DAYS,
    hint: 'days',
    rare: true,
    fits: (q) => counts(q, MOST.days),
  },
  { ...BY_DAYS, rateBy: 1, fits: (q) => counts(q, MOST.days) },
  { ...BY_DAYS, ...YEARLY_RATE, fits: (q) => counts(q, MOST.days) },
  { per: 'month', quantityBy: 1, ...YEARLY_RATE, unit: MONTH_UNIT, fits: (q) => q.value <= MOST.months },
  // Gas by volume has no price per kWh, so it is counted as pieces are.
  { per: 'once', ...AS_PRINTED, unit: /^m3$/, rateUnit: /^(€|eur)( za)? m3/, fits: (_, r) => r.value < MOST.perM3 },
  {
    ...{ per: 'once', ...AS_PRINTED, unit: /^(ks|kus\w*|krat|ukon\w*)$/, hint: 'pieces', rare: true },
    fits: (q) => counts(q, MOST.pieces),
  },
];

/** As many as a link carries. */
export const RATE_DECIMALS = 12;

export const scaled = ({ text }: Figure, by: number): string =>
  new Decimal(text).times(by).toDecimalPlaces(RATE_DECIMALS).toFixed();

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

const SCALES = [1, 1 / KWH_IN_MWH, KWH_IN_MWH, CENT, YEARLY_RATE.rateBy];
/** Months differ in length by less than this share. */
const MONTH_SPREAD = 0.1;

/** A quick sieve in floats, so that only few threes are worked out exactly. */
export function mayAgree(q: Figure, r: Figure, a: Figure): boolean {
  const slack = 2 * CENT + Math.min(r.value * QUANTITY_ROUNDING, WIDEST_MISS);
  if (SCALES.some((scale) => Math.abs(q.value * r.value * scale - a.value) <= slack)) return true;
  if (!DAYS.test(q.unit)) return false;
  const share = (q.value * r.value) / DAYS_IN_MONTH.mean / a.value;
  return [1, YEARLY_RATE.rateBy].some((scale) => Math.abs(share * scale - 1) <= MONTH_SPREAD);
}

const MONTH_DECIMALS = 6;

/** Days are made months by the calendar, by the mean month or by thirties: whichever gives the amount. */
export function monthsFor({ periods }: Document, q: Figure, rate: string, a: Figure): string {
  const distance = ({ first }: { first: number }): number => Math.abs(first - q.first);
  const own = periods.filter((period) => dayCount(period) === q.value).sort((x, y) => distance(x) - distance(y));
  const ways = [
    ...own.slice(0, 1).map(monthsIn),
    ...Object.values(DAYS_IN_MONTH).map((days) => new Decimal(q.text).div(days)),
  ];
  const texts = ways.map((months) => months.toDecimalPlaces(MONTH_DECIMALS).toFixed());
  return texts.find((months) => multipliesOut('month', months, rate, a)) ?? texts[0]!;
}
