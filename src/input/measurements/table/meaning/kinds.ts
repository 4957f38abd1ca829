/** Whether a series is a counter, usage, or a total that starts anew, as far as its heading and its run tell. */
import { type Day, monthOf, yearOf } from '../../../../engine/basics/calendar.ts';
import { isVolume } from '../../units.ts';
import type { FigureKind } from '../findings.ts';
import { count, neighbours } from '../lists.ts';
import { type Series, type Valued, valuedIn } from '../series/series.ts';
import { COUNTER, DIFFERENCE, MONTH, RUNNING, USAGE } from '../words.ts';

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

interface Trend {
  rises: number;
  falls: number;
  rising: boolean;
  wavering: boolean;
}

/** A counter that slips now and then still stands above every level that it held well before. */
function drifts(values: readonly number[]): boolean {
  const lag = values.length >> 2;
  const highest = [0];
  values.forEach((value, at) => highest.push(Math.max(highest[at]!, Math.min(value, values[at + 1] ?? 0))));
  const above = count(values, (value, at) => at >= lag && value > highest[at - lag + 1]!);
  return above < (values.length - lag) * ABOVE_EARLIER;
}

function trendOf(values: readonly number[]): Trend {
  const rises = count(values, (value, at) => value > values[at - 1]!);
  const falls = count(values, (value, at) => value < values[at - 1]!);
  const adrift = falls >= FEWEST_FALLS && drifts(values);
  // A counter stands still in idle hours, and so may rise in few of its rows.
  const moves = rises * STEPS_PER_FALL >= values.length - 1 || (falls === 0 && rises > 1);
  const rising = !adrift && rises > 0 && falls * STEPS_PER_FALL <= rises && moves;
  return { rises, falls, rising, wavering: falls >= FEWEST_FALLS && (falls * 2 > rises || adrift) };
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
function totalsMonths(points: readonly Valued[]): 'each-year' | 'maybe' | undefined {
  const steps = neighbours(points);
  const largest = Math.max(...steps.map(([before, after]) => after.value - before.value));
  const falls = steps.filter(([before, after]) => after.value < before.value);
  const starts = [points[0]!, ...falls.map(([, after]) => after)];
  if (!starts.every(({ value }) => value > 0 && value <= largest * 2)) return undefined;
  const yearly = falls.length > 0 && falls.every(([a, b]) => yearOf(a.stamp.from) !== yearOf(b.stamp.from));
  return yearly ? 'each-year' : 'maybe';
}

/** The likelier first. There are two where the heading and the run contradict each other, or neither tells. */
export function kindsOf(series: Series): FigureKind[] {
  const points = valuedIn(series);
  const values = points.map(({ value }) => value);
  const headed = headedKind(series);
  if (series.remarks.some(({ code }) => code === 'from-january')) return ['usage'];
  if (restartOf(points)) return headed === 'counter' ? ['running'] : ['running', 'usage'];

  const { rises, falls, rising, wavering } = trendOf(values);
  const long = values.length >= LONGEST_RISE;
  const slowly = rising && falls === 0 && values.length > 2 && values[0]! > values.at(-1)! * SLOW_GROWTH;
  const total = namesMonths(series) && rising && (long || headed === 'counter') && totalsMonths(points);
  if (total) return total === 'each-year' ? ['running'] : ['running', 'counter'];
  if (headed === 'counter') return wavering ? ['counter', 'usage'] : ['counter'];
  // No home burns more with every row for a whole year.
  if (rising && falls === 0 && rises >= LONGEST_RISE && spansSeasons(points)) return ['counter'];
  const ofDays = series.grain === 'day' && !namesMonths(series);
  if (headed === 'usage')
    return rising && (long || (ofDays && values.length <= FEWEST_FALLS)) ? ['counter', 'usage'] : ['usage'];
  if (!ofDays) return rising && (long || slowly) ? ['counter', 'usage'] : ['usage'];
  if (wavering || (rises === 0 && values.length > FEWEST_FALLS) || (long && falls >= rises)) return ['usage'];
  if ((rising && long) || slowly) return ['counter'];
  const energy = series.unit !== undefined && !isVolume(series.unit);
  return !energy && (rising || (falls === 1 && rises > 1)) ? ['counter'] : ['counter', 'usage'];
}

const spansSeasons = (points: readonly Valued[]): boolean =>
  new Set(points.map(({ stamp }) => monthOf(stamp.from))).size > LONGEST_RISE;

/** Also for a few rows, such as the start of a year or of a new meter. */
export function looksLikeCounter(series: Series): boolean {
  const headed = headedKind(series);
  if (headed) return headed === 'counter';
  // A new meter starts as low as a running total does.
  const [likeliest, other] = kindsOf(series);
  return likeliest === 'counter' || (likeliest === 'running' && other === 'counter');
}
