/** Compares the figures of series: on floats, row by row, and bearing a few stray rows. */
import { type GasUnit, GJ_IN_KWH, isVolume } from '../../units.ts';
import { count, median, neighbours } from '../lists.ts';
import { type Series, valuedIn } from '../series/series.ts';

/** Figures by the time of their row. */
export type Figures = ReadonlyMap<number, number>;

/** What can be compared of a series. */
export interface Views {
  values: Figures;
  /** Each row's figure less the one before. A fall gives none. */
  since: Figures;
  /** The next row's figure less this one's. */
  until: Figures;
  /** The size of the last digit that it prints. */
  precision: number;
}

/** The latest rows are enough to show a relation. */
const SAMPLE = 200;
/** A relation holds if this part of the rows bears it out. */
const MOST_ROWS = 0.8;
/** By so much a month's calorific value may differ from the year's. */
const CALORIFIC_DRIFT = 0.015;
/** What an invoice makes of a metered m³: from a mountain village to a rich gas abroad. */
const KWH_IN_M3 = { least: 9, most: 11.4 };
/** Each unit in kWh, or in m³ if it is a volume. */
const SIZES: Record<GasUnit, number> = { kwh: 1, mwh: 1000, gj: 1 / Number(GJ_IN_KWH), m3: 1, 'thousand-m3': 1000 };
/** Two series must share half of the shorter one's rows, or of this many. */
const ENOUGH_ROWS = 10;
const FLOAT_NOISE = 1e-9;
const STEP_NOISE = 1e-4;
const FINEST_PRECISION = 1e-6;

function precisionOf(values: readonly number[]): number {
  const isMultiple = (value: number, step: number): boolean =>
    Math.abs(value / step - Math.round(value / step)) < STEP_NOISE;
  let step = 1;
  while (step > FINEST_PRECISION && !values.every((value) => isMultiple(value, step))) step /= 10;
  return step;
}

export function viewsOf(series: Series): Views {
  const points = valuedIn(series).slice(-SAMPLE);
  const rises = neighbours(points).filter(([a, b]) => b.value >= a.value && b.stamp.time > a.stamp.time);
  return {
    values: new Map(points.map(({ stamp, value }) => [stamp.time, value])),
    since: new Map(rises.map(([before, after]) => [after.stamp.time, after.value - before.value])),
    until: new Map(rises.map(([before, after]) => [before.stamp.time, after.value - before.value])),
    precision: precisionOf(points.map(({ value }) => value)),
  };
}

/** The rows that both have, but for those in which both are 0. */
export function pairsOf(these: Figures, those: Figures): [number, number][] {
  const pairs: [number, number][] = [];
  for (const [time, value] of these) {
    const other = those.get(time);
    if (other !== undefined && (value !== 0 || other !== 0)) pairs.push([value, other]);
  }
  return pairs;
}

const borneOut = <T>(rows: readonly T[], test: (row: T) => boolean): boolean =>
  rows.length > 0 && count(rows, test) >= rows.length * MOST_ROWS;

export const areEqual = (these: Figures, those: Figures, within = FLOAT_NOISE): boolean =>
  borneOut(pairsOf(these, those), ([a, b]) => Math.abs(a - b) <= within + FLOAT_NOISE);

export function less(these: Figures, those: Figures): Figures {
  const times = [...these.keys()].filter((time) => those.has(time));
  return new Map(times.map((time) => [time, these.get(time)! - those.get(time)!]));
}

/** A blank part adds nothing. */
export function isSumOf(total: Views, parts: readonly Views[]): boolean {
  const rounding = parts.reduce((sum, { precision }) => sum + precision, total.precision) / 2;
  const rows = [...total.values].filter(([time, value]) => value !== 0 && parts.some(({ values }) => values.has(time)));
  const sumAt = (time: number): number => parts.reduce((sum, { values }) => sum + (values.get(time) ?? 0), 0);
  return rows.length > 2 && borneOut(rows, ([time, value]) => Math.abs(value - sumAt(time)) <= rounding + FLOAT_NOISE);
}

export interface Measure {
  figures: Figures;
  unit?: GasUnit;
  precision: number;
}

/** The least and the most of one unit that one of another can be. */
function ratiosOf(of: GasUnit, per: GasUnit): [number, number] {
  const scale = SIZES[per] / SIZES[of];
  if (isVolume(of) === isVolume(per)) return [scale, scale];
  const { least, most } = KWH_IN_M3;
  return isVolume(per) ? [scale * least, scale * most] : [scale / most, scale / least];
}

/**
 * The units in which two series are the same gas, or nothing if they are not. Both are missing where neither is
 * written and the figures are equal.
 */
export function sameGas(a: Measure, b: Measure): [GasUnit | undefined, GasUnit | undefined] | undefined {
  const pairs = pairsOf(a.figures, b.figures);
  if (pairs.length * 2 < Math.min(a.figures.size, b.figures.size, ENOUGH_ROWS)) return undefined;
  const largest = [...pairs].sort(([x], [y]) => y - x).slice(0, (pairs.length + 1) >> 1);
  // Figures that are hardly larger than their rounding would fit anything.
  const standOut = (rounding: number): boolean => median(largest.map(([x]) => x)) > rounding * 2;
  const unit = a.unit ?? b.unit;
  const rounding = a.precision === b.precision ? 0 : Math.max(a.precision, b.precision);
  const equal = areEqual(a.figures, b.figures, standOut(rounding) ? rounding : 0);
  if ((b.unit ?? unit) === unit && equal) return [unit, unit];

  // Two steady series have some ratio by chance.
  const varies = pairs.some(([value]) => Math.abs(value - pairs[0]![0]) > FLOAT_NOISE);
  if (!varies && !(a.unit && b.unit)) return undefined;
  const ratio = median(largest.map(([x, y]) => x / y));
  const unitsOf = (written?: GasUnit): GasUnit[] => (written ? [written] : ['m3', 'kwh']);
  const candidates = unitsOf(a.unit).flatMap((of) => unitsOf(b.unit).map((per): [GasUnit, GasUnit] => [of, per]));
  return candidates.find(([of, per]) => {
    const [least, most] = ratiosOf(of, per);
    const factor = Math.min(Math.max(ratio, least), most);
    const rounded = (a.precision + b.precision * factor) / 2;
    const fits = ([x, y]: [number, number]): boolean => Math.abs(x - y * factor) <= rounded + x * CALORIFIC_DRIFT;
    return of !== per && standOut(rounded) && borneOut(pairs, fits);
  });
}
