/** From what an invoice says was taken to the usages that are billed. */
import { addDays, type Day, monthParts, overlap, type Period, splitAt } from '../basics/calendar.ts';
import { evaluate } from '../basics/fraction.ts';
import { Decimal, ONE, sum } from '../basics/money.ts';
import { type Conversion, correctedM3, m3ToKwh } from '../consumption/m3ToKwh.ts';
import { EVEN_WEIGHTS, type MonthlyWeights, spread, type Usage } from '../consumption/spreadOverDays.ts';

export interface Metering {
  /** Readings in m³ with a `conversion`. Without one they count kWh, usually from zero. */
  start: Decimal;
  end: Decimal;
  conversion?: Conversion;
  /** The count at the start of a day within the period, such as the first day of a new price. */
  between?: { day: Day; reading: Decimal };
}

/** The days between two readings. */
export interface Stretch extends Period {
  kwh: Decimal;
  volume?: { start: Decimal; end: Decimal; correctedM3: Decimal } & Conversion;
}

export type MeteringRefusal = {
  code: 'readings-fall' | 'reading-out-of-range' | 'reading-day-outside' | 'removal-outside' | 'gas-without-meter';
};

/** Each stretch is converted, and so rounded, by itself. */
export function stretchesOf(period: Period, metering: Metering): Stretch[] | MeteringRefusal {
  const { start: first, end: last, between, conversion } = metering;
  if (last.lt(first)) return { code: 'readings-fall' };
  if (between && (between.day <= period.from || between.day > period.to)) return { code: 'reading-day-outside' };
  if (between && (between.reading.lt(first) || between.reading.gt(last))) return { code: 'reading-out-of-range' };
  const readings = between ? [first, between.reading, last] : [first, last];
  return splitAt(period, between ? [between.day] : []).map((days, index) => {
    const [start, end] = [readings[index]!, readings[index + 1]!];
    const taken = end.minus(start);
    if (!conversion) return { ...days, kwh: taken };
    const volume = { start, end, correctedM3: correctedM3(taken, conversion), ...conversion };
    return { ...days, kwh: m3ToKwh(taken, conversion), volume };
  });
}

/** Cuts a period where the meter was taken out and put back. */
export function splitAtRemoval(period: Period, removed: Period | undefined): (Period & { metered: boolean })[] {
  const pieces = splitAt(period, removed ? [removed.from, addDays(removed.to, 1)] : []);
  return pieces.map((piece) => ({ ...piece, metered: !removed || !overlap(piece, removed) }));
}

export function meteredDays(period: Period, removed: Period | undefined): Period[] {
  return splitAtRemoval(period, removed).filter(({ metered }) => metered);
}

/** How much of a year's consumption falls on these days. */
export function shareOfYear(periods: readonly Period[], weights: MonthlyWeights, yearlyKwh: Decimal = ONE): Decimal {
  const shareOf = (period: Period): Decimal =>
    evaluate(spread({ ...period, kwh: yearlyKwh, weights, per: 'year' }, monthParts(period)).kwh);
  return sum(periods.map(shareOf));
}

/** A personal profile may give no weight to days on which gas was metered all the same. */
export function usableWeights(periods: readonly Period[], weights: MonthlyWeights): MonthlyWeights {
  return shareOfYear(periods, weights).isZero() ? EVEN_WEIGHTS : weights;
}

/** No gas flows while the meter is out, so a stretch's kWh go to the days around. */
export function usagesOf(stretch: Stretch, removed: Period | undefined, profile: MonthlyWeights): Usage[] {
  const pieces = meteredDays(stretch, removed);
  const weights = usableWeights(pieces, profile);
  const whole = shareOfYear(pieces, weights);
  let left = stretch.kwh;
  return pieces.map(({ from, to }, index) => {
    // Cut short of the working precision, so that the pieces add up to the stretch exactly.
    const share = shareOfYear([{ from, to }], weights, stretch.kwh).div(whole).toDecimalPlaces(20);
    const kwh = index === pieces.length - 1 ? left : Decimal.min(share, left);
    left = left.minus(kwh);
    return { from, to, kwh, weights, per: 'period' };
  });
}
