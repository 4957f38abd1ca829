/** Whether a series is a counter, usage, or a total that starts anew, as far as its heading and its run tell. */
import { type Day, monthOf, yearOf } from '../../../../engine/basics/calendar.ts';
import { isVolume } from '../../units.ts';
import type { FigureKind } from '../findings.ts';
import { count, neighbours } from '../lists.ts';
import { type Series, type Valued, valuedIn } from '../series/series.ts';
import { COUNTER, DIFFERENCE, MONTH, RUNNING, USAGE } from '../words.ts';

/** How the figures run. One that `creeps` rises by little beside its size, as a few readings of a meter do. */
type Shape =
  | 'restarts'
  | 'restarts-yearly'
  | 'rises-from-nothing'
  | 'rises-all-year'
  | 'rises-long'
  | 'creeps'
  | 'rises'
  | 'falls-once'
  | 'wavers';

/** What a case leaves out may be anything. */
interface Case {
  shape?: Shape;
  /** `energy`: it says no more than a unit that meters do not count. */
  heading?: 'counter' | 'usage' | 'energy' | 'none';
  rows?: 'days' | 'periods';
  kinds: FigureKind[];
}

const EITHER: FigureKind[] = ['counter', 'usage'];

/** The first case that fits decides. What fits none may be either. */
const CASES: Case[] = [
  { shape: 'restarts', heading: 'counter', kinds: ['running'] },
  { shape: 'restarts', kinds: ['running', 'usage'] },
  { shape: 'restarts-yearly', kinds: ['running'] },
  { shape: 'rises-from-nothing', kinds: ['running', 'counter'] },
  { shape: 'rises-all-year', kinds: ['counter'] },
  { shape: 'wavers', heading: 'counter', kinds: EITHER },
  { shape: 'wavers', kinds: ['usage'] },
  { heading: 'counter', kinds: ['counter'] },
  { shape: 'rises-long', heading: 'none', rows: 'days', kinds: ['counter'] },
  { shape: 'creeps', heading: 'none', rows: 'days', kinds: ['counter'] },
  { shape: 'rises', heading: 'none', rows: 'days', kinds: ['counter'] },
  { shape: 'falls-once', heading: 'none', rows: 'days', kinds: ['counter'] },
  { shape: 'rises-long', kinds: EITHER },
  { shape: 'creeps', kinds: EITHER },
  { rows: 'periods', kinds: ['usage'] },
  { shape: 'rises', kinds: EITHER },
  { heading: 'usage', kinds: ['usage'] },
];

/** Usage may rise from summer to winter, but not for this many rows. */
const LONGEST_RISE = 9;
/** A counter falls when it is replaced, rolls over or is misread: in one step of so many at most. */
const STEPS_PER_FALL = 5;
/** Fewer falls show no habit. */
const FEWEST_FALLS = 3;
/** A counter's first reading is usually this part of its last, or more. */
const SLOW_GROWTH = 0.6;
/** Of a counter's readings, this part stands above all that it showed a quarter of the table earlier. */
const ABOVE_EARLIER = 0.7;
/** Of the falls of a total that starts anew, this part is at the ends of its runs. */
const FALLS_AT_ENDS = 0.95;

/** Whether the rows are of months, even if each is written as a day. */
export const namesMonths = ({ grain, dateWords }: Series): boolean => grain === 'month' || MONTH.test(dateWords);

export function headedKind({ words }: Pick<Series, 'words'>): 'counter' | 'usage' | undefined {
  const running = RUNNING.test(words) && !DIFFERENCE.test(words);
  if (USAGE.test(words) && !running) return 'usage';
  return running || COUNTER.test(words) ? 'counter' : undefined;
}

/** A counter that slips now and then still stands above every level that it held well before. */
function drifts(values: readonly number[]): boolean {
  const lag = values.length >> 2;
  const highest = [0];
  values.forEach((value, at) => highest.push(Math.max(highest[at]!, Math.min(value, values[at + 1] ?? 0))));
  const above = count(values, (value, at) => at >= lag && value > highest[at - lag + 1]!);
  return above < (values.length - lag) * ABOVE_EARLIER;
}

/** Names the day, month or year through which a total runs. */
export type Run = (day: Day) => string | number;

const RUNS: Run[] = [(day) => day, monthOf];

/** The day or month at whose ends alone the figures fall, and at most of them. */
export function restartOf(points: readonly Valued[]): Run | undefined {
  const steps = neighbours(points);
  const falls = steps.filter(([before, after]) => after.value < before.value);
  const rises = count(steps, ([before, after]) => after.value > before.value);
  if (rises < falls.length * 2) return undefined;
  return RUNS.find((run) => {
    const restarts = ([before, after]: [Valued, Valued]): boolean => run(before.stamp.from) !== run(after.stamp.from);
    const atEnds = count(falls, restarts);
    return atEnds >= FEWEST_FALLS && atEnds >= falls.length * FALLS_AT_ENDS && atEnds * 2 > count(steps, restarts);
  });
}

/** A total of months starts, and starts anew, with one month's figure, where a meter shows years' worth. */
function shapeOfTotal(points: readonly Valued[]): Shape | undefined {
  const steps = neighbours(points);
  const largest = Math.max(...steps.map(([before, after]) => after.value - before.value));
  const falls = steps.filter(([before, after]) => after.value < before.value);
  const starts = [points[0]!, ...falls.map(([, after]) => after)];
  if (!starts.every(({ value }) => value > 0 && value <= largest * 2)) return undefined;
  const yearly = falls.length > 0 && falls.every(([a, b]) => yearOf(a.stamp.from) !== yearOf(b.stamp.from));
  return yearly ? 'restarts-yearly' : 'rises-from-nothing';
}

function shapeOfRise(series: Series, points: readonly Valued[], rises: number, falls: number): Shape {
  const long = points.length >= LONGEST_RISE;
  const total = namesMonths(series) && (long || headedKind(series) === 'counter') && shapeOfTotal(points);
  if (total) return total;
  const months = new Set(points.map(({ stamp }) => monthOf(stamp.from))).size;
  if (falls === 0 && rises >= LONGEST_RISE && months > LONGEST_RISE) return 'rises-all-year';
  if (long) return 'rises-long';
  return points.length > 2 && points[0]!.value > points.at(-1)!.value * SLOW_GROWTH ? 'creeps' : 'rises';
}

function shapeOf(series: Series): Shape | undefined {
  const points = valuedIn(series);
  if (restartOf(points)) return 'restarts';
  const values = points.map(({ value }) => value);
  const rises = count(values, (value, at) => value > values[at - 1]!);
  const falls = count(values, (value, at) => value < values[at - 1]!);
  if (falls >= FEWEST_FALLS && (falls * 2 > rises || drifts(values))) return 'wavers';
  if (rises === 0) return values.length > FEWEST_FALLS ? 'wavers' : undefined;
  // A counter stands still in idle hours, and so may rise in few of its rows.
  const moves = rises * STEPS_PER_FALL >= values.length - 1 || (falls === 0 && rises > 1);
  if (moves && falls * STEPS_PER_FALL <= rises) return shapeOfRise(series, points, rises, falls);
  return falls === 1 && rises > 1 ? 'falls-once' : undefined;
}

/** The likelier first. Where there are two, each is worked out, and the visitor chooses if both give a year. */
export function kindsOf(series: Series): FigureKind[] {
  if (series.kind) return [series.kind];
  const heading = headedKind(series) ?? (series.unit && !isVolume(series.unit) ? 'energy' : 'none');
  const rows = series.grain === 'day' && !namesMonths(series) ? 'days' : 'periods';
  const shape = shapeOf(series);
  const fits = (it: Case): boolean =>
    (it.shape ?? shape) === shape && (it.heading ?? heading) === heading && (it.rows ?? rows) === rows;
  return CASES.find(fits)?.kinds ?? EITHER;
}

export const isCounting = (series: Series): boolean => kindsOf(series)[0] !== 'usage';

/** Also for a few rows, such as the start of a year or of a new meter. */
export function looksLikeCounter(series: Series): boolean {
  const headed = headedKind(series);
  if (headed) return headed === 'counter';
  // A new meter starts as low as a running total does.
  const [likeliest, other] = kindsOf(series);
  return likeliest === 'counter' || (likeliest === 'running' && other === 'counter');
}
