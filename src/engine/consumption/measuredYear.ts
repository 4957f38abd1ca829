/** From measured amounts to a yearly consumption and a personal profile. */
import { monthIndexOf, monthParts, overlap, type Period, yearEnding } from '../basics/calendar.ts';
import type { ProfileName, Profiles } from '../basics/catalogue.ts';
import { Decimal, sum, ZERO } from '../basics/money.ts';
import { GROUP_LIMITS_KWH } from './bands.ts';
import type { Measured } from './meterReadings.ts';
import { type MonthlyWeights, spread, TICKS_PER_MONTH, ticksOf } from './spreadOverDays.ts';

export interface MeasuredYear {
  yearlyKwh: Decimal;
  /** January first. They add up to `yearlyKwh` exactly. `estimated`: some of the month's days were not measured. */
  months: { kwh: Decimal; estimated: boolean }[];
  /** From the first to the last day used, at most twelve months. */
  period: Period;
  measuredKwh: Decimal;
  measuredDays: number;
  /** Where days are missing, the part of a year's consumption that the profile gives to the measured ones. */
  share?: Decimal;
  /** The model that fills the missing days and spreads an amount over its days. */
  profile: ProfileName;
}

export interface MeasuredYearOptions {
  /** By default `cooking` if that gives a year in group 1, else `heating`. */
  profile?: ProfileName;
  /** Applied once, to the sum, as on an invoice. By default the amounts are kWh. */
  toKwh?: (amount: Decimal) => Decimal;
}

const MONTH_DECIMALS = 3;

/** What falls within the year, by calendar month. */
function byMonth(measured: readonly Measured[], year: Period, weights: MonthlyWeights) {
  const months = weights.map(() => ({ amount: ZERO, ticks: 0, days: 0 }));
  for (const { amount, ...period } of measured) {
    const days = overlap(period, year);
    const parts = days ? monthParts(days) : [];
    // A day's amount needs no spreading, and a year of days has 365 of them.
    const whole = parts.length === 1 && period.from >= year.from;
    const partKwh = whole ? [amount] : spread({ ...period, kwh: amount, per: 'period', weights }, parts).partKwh;
    parts.forEach((part, index) => {
      const month = months[monthIndexOf(part.month)]!;
      month.amount = month.amount.plus(partKwh[index]!);
      month.ticks += ticksOf(part);
      month.days += part.days;
    });
  }
  return months;
}

/** Rounds the months, and gives what that leaves over to the largest. */
function addingUpTo(total: Decimal, months: readonly Decimal[]): Decimal[] {
  const rounded = months.map((kwh) => kwh.toDecimalPlaces(MONTH_DECIMALS));
  const largest = rounded.findIndex((kwh) => kwh.eq(Decimal.max(...rounded)));
  return rounded.map((kwh, index) => (index === largest ? kwh.plus(total).minus(sum(rounded)) : kwh));
}

function yearBy(
  profile: ProfileName,
  profiles: Profiles,
  measured: readonly Measured[],
  toKwh = (it: Decimal) => it,
): MeasuredYear {
  const weights = profiles.weights[profile].map((weight) => new Decimal(weight));
  const year = yearEnding(measured.at(-1)!.to);
  const months = byMonth(measured, year, weights);
  const amount = sum(months.map((month) => month.amount)).toDecimalPlaces(9);
  const measuredKwh = toKwh(amount);
  const measuredDays = months.reduce((days, month) => days + month.days, 0);
  const complete = measuredDays === monthParts(year).reduce((days, part) => days + part.days, 0);

  const missing = months.map(({ ticks }, index) =>
    complete
      ? ZERO
      : weights[index]!.times(Math.max(0, TICKS_PER_MONTH - ticks)).div(sum(weights).times(TICKS_PER_MONTH)),
  );
  const share = sum(missing).negated().plus(1);
  const exact = measuredKwh.div(share);
  const first = measured.find(({ to }) => to >= year.from)!;
  const yearlyKwh = complete && first.from === year.from ? exact : exact.round();
  const kwhPerAmount = amount.isZero() ? ZERO : measuredKwh.div(amount);
  const monthKwh = months.map((month, index) => month.amount.times(kwhPerAmount).plus(exact.times(missing[index]!)));
  return {
    yearlyKwh,
    months: addingUpTo(yearlyKwh, monthKwh).map((kwh, index) => ({ kwh, estimated: missing[index]!.gt(0) })),
    period: overlap({ from: first.from, to: year.to }, year)!,
    measuredKwh,
    measuredDays,
    share: complete ? undefined : share,
    profile,
  };
}

/** Uses the latest twelve months of `measured`, which is in order and not empty. An estimate is in whole kWh. */
export function measuredYear(
  profiles: Profiles,
  measured: readonly Measured[],
  options: MeasuredYearOptions = {},
): MeasuredYear {
  const year = yearBy(options.profile ?? 'cooking', profiles, measured, options.toKwh);
  const settled = options.profile !== undefined || year.yearlyKwh.lte(GROUP_LIMITS_KWH[0]);
  return settled ? year : yearBy('heating', profiles, measured, options.toKwh);
}
