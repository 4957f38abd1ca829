/** The latest twelve months of measurements against the same days a year before. The weather is not allowed for. */
import {
  addDays,
  dayCount,
  firstDayOf,
  type Month,
  monthOf,
  monthParts,
  monthsLater,
  overlap,
  type Period,
  splitAt,
  yearEnding,
} from '../basics/calendar.ts';
import type { Profiles } from '../basics/catalogue.ts';
import { Decimal, sum } from '../basics/money.ts';
import { type MeasuredYear, measuredYear, type MeasuredYearOptions } from './measuredYear.ts';
import { type Measured, measuredWithin } from './meterReadings.ts';

export interface YearOnYear {
  /** From the first to the last of the latest days that were measured a year before too. */
  period: Period;
  kwh: Decimal;
  earlierKwh: Decimal;
  /** The twelve months before the latest, where next to all of them were measured. */
  previous?: MeasuredYear;
  /** Oldest first. Each has the kWh of its days in the latest year and a year before, where all were measured. */
  months: { month: Month; kwh?: Decimal; earlierKwh?: Decimal }[];
}

/** Our own bounds. Fewer days than a month's say little. */
const LEAST_DAYS = 28;
/** Where the days compared are less of the stretches between readings than this, the model would speak, not the meter. */
const LEAST_OWN_SHARE = 0.6;
/** The part of a year's gas that must be measured for the year to be given. */
const NEXT_TO_ALL = '0.95';

const aYearEarlier = ({ from, to }: Period): Period => ({
  from: monthsLater(from, -12),
  to: addDays(monthsLater(addDays(to, 1), -12), -1),
});
const daysIn = (periods: readonly Period[]): number => periods.reduce((days, period) => days + dayCount(period), 0);

/** `measured` is in order. Nothing where it does not reach back far enough. */
export function yearOnYear(
  profiles: Profiles,
  measured: readonly Measured[],
  { profile, toKwh }: Required<MeasuredYearOptions>,
): YearOnYear | undefined {
  if (measured.length === 0) return undefined;
  const weights = profiles.weights[profile].map((weight) => new Decimal(weight));
  const year = yearEnding(measured.at(-1)!.to);
  const firstDay = measured[0]!.from;
  if (firstDay >= year.from) return undefined;

  function amountIn(period: Period): Decimal | undefined {
    const parts = measuredWithin(measured, period, weights);
    return daysIn(parts) === dayCount(period) ? sum(parts.map(({ amount }) => amount)) : undefined;
  }

  function isOwnMeasurement(period: Period): boolean {
    return dayCount(period) >= LEAST_OWN_SHARE * daysIn(measured.filter((stretch) => overlap(stretch, period)));
  }

  const firstComparable = monthsLater(firstDay, 12);
  const pieces = splitAt(year, [...monthParts(year).map(({ month }) => firstDayOf(month)), firstComparable]).map(
    (piece) => ({
      ...piece,
      now: amountIn(piece),
      before: amountIn(aYearEarlier(piece)),
    }),
  );
  const compared = pieces.filter(({ now, before }) => now && before);
  if (daysIn(compared) < LEAST_DAYS) return undefined;
  const period = { from: compared[0]!.from, to: compared.at(-1)!.to };
  if (![period, aYearEarlier(period)].every(isOwnMeasurement)) return undefined;

  const totalOf = (amounts: (Decimal | undefined)[]): Decimal | undefined =>
    amounts.every((amount) => amount !== undefined) ? toKwh(sum(amounts).toDecimalPlaces(9)) : undefined;
  const previous = measuredYear(profiles, measuredWithin(measured, aYearEarlier(year), weights), { profile, toKwh });
  return {
    period,
    kwh: totalOf(compared.map(({ now }) => now))!,
    earlierKwh: totalOf(compared.map(({ before }) => before))!,
    previous: previous.share?.lt(NEXT_TO_ALL) ? undefined : previous,
    months: monthParts(year).map(({ month }) => {
      const parts = pieces.filter(({ from }) => monthOf(from) === month);
      return {
        month,
        kwh: totalOf(parts.map(({ now }) => now)),
        earlierKwh: totalOf(parts.map(({ before }) => before)),
      };
    }),
  };
}
