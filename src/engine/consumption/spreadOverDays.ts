import { type MonthPart, monthIndexOf, monthParts, type Period } from '../basics/calendar.ts';
import { type Fraction, fraction } from '../basics/fraction.ts';
import { type Decimal, ONE, sum } from '../basics/money.ts';

/** Twelve weights, January first. Only the proportions matter. */
export type MonthlyWeights = readonly Decimal[];

export const EVEN_WEIGHTS: MonthlyWeights = Array.from({ length: 12 }, () => ONE);

/** Gas taken in a period. A day's share is its month's weight ÷ the days in that month. */
export interface Usage extends Period {
  kwh: Decimal;
  /** `year`: the period takes its share of a yearly figure. `period`: this much was taken in the period itself. */
  per: 'year' | 'period';
  weights: MonthlyWeights;
}

/** The least common multiple of 28, 29, 30 and 31: every day is a whole number of these parts of its month. */
export const TICKS_PER_MONTH = 377_580;

export function ticksOf({ days, daysInMonth }: MonthPart): number {
  return (TICKS_PER_MONTH / daysInMonth) * days;
}

/** A whole month's share is its weight; a part's is weight × days ÷ days in the month, to 40 digits. */
function sharesOf(weights: MonthlyWeights, parts: readonly MonthPart[]): Decimal[] {
  return parts.map(({ month, days, daysInMonth }) => {
    const weight = weights[monthIndexOf(month)]!;
    return days === daysInMonth ? weight : weight.times(days).div(daysInMonth);
  });
}

/** The sum of those shares, exactly, in ticks. */
function ticksWeighed(weights: MonthlyWeights, parts: readonly MonthPart[]): Decimal {
  const weightOf = ({ month }: MonthPart): Decimal => weights[monthIndexOf(month)]!;
  const full = parts.filter((part) => part.days === part.daysInMonth).map(weightOf);
  const partial = parts
    .filter((part) => part.days < part.daysInMonth)
    .map((part) => weightOf(part).times(ticksOf(part)));
  return sum([sum(full).times(TICKS_PER_MONTH), ...partial]);
}

export interface Spread {
  kwh: Fraction;
  /** For each of the parts asked for. */
  partKwh: Decimal[];
}

/** How much of a usage falls on some of its days. */
export function spread(usage: Usage, parts: readonly MonthPart[]): Spread {
  const { weights, per, kwh } = usage;
  const whole = per === 'year' ? sum(weights).times(TICKS_PER_MONTH) : ticksWeighed(weights, monthParts(usage));
  // A personal profile may give no weight to months in which gas was metered all the same.
  if (whole.isZero()) return spread({ ...usage, weights: EVEN_WEIGHTS }, parts);
  const taken = ticksWeighed(weights, parts);
  const kwhPerShare = kwh.times(TICKS_PER_MONTH).div(whole);
  return {
    kwh: taken.eq(whole) ? fraction(kwh) : fraction(kwh.times(taken), whole),
    partKwh: sharesOf(weights, parts).map((share) => kwhPerShare.times(share)),
  };
}
