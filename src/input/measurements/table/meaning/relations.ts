/** The ways in which one series can tell of the same gas as another. Each test only returns what it found. */
import { isVolume } from '../../units.ts';
import { mostly, neighbours } from '../lists.ts';
import { type Facts, type Point, type Series, unitOf, valuedIn } from '../series/series.ts';
import { END, START } from '../words.ts';
import { areEqual, type Figures, less, type Measure, pairsOf, sameGas, type Views, viewsOf } from './arithmetic.ts';
import { headedKind, isCounting } from './kinds.ts';

export type Compared = Series & { views: Views };

/** What is learnt of the first series and of the second. */
type Found = [Facts, Facts];
type Relation = (first: Compared, second: Compared) => Found | undefined;

/** A figure of so many times the largest step between readings is no usage. */
const BEYOND_USAGE = 3;

/** Rises in most of its steps. */
const rises = ({ views: { since, values } }: Compared): boolean => since.size * 3 >= (values.size - 1) * 2;

const isReading = (value: number, { views }: Compared): boolean =>
  value > Math.max(...views.since.values()) * BEYOND_USAGE;

const measure = (series: Compared, figures: Figures): Measure => ({
  figures,
  unit: unitOf(series),
  precision: series.views.precision,
});

/** Written energy that is a volume times some calorific value is what an invoice bills. */
function inUnits(a: Compared, these: Figures, b: Compared, those: Figures): Found | undefined {
  const units = sameGas(measure(a, these), measure(b, those));
  if (!units) return undefined;
  const besideVolume = units.some((unit) => unit && isVolume(unit));
  const factsOf = ({ unit, billed }: Series, shownUnit: Facts['shownUnit']): Facts => ({
    shownUnit,
    billed: billed || (besideVolume && unit !== undefined && !isVolume(unit)),
  });
  return [factsOf(a, units[0]), factsOf(b, units[1])];
}

/** A row's opening reading is the closing one of the row before. */
function opens(opening: Compared, closing: Compared): Found | undefined {
  const [starts, ends] = [opening.views.values, closing.views.values];
  const sameRows = mostly([...starts.keys()], (time) => ends.has(time));
  const shownUnit = closing.unit ?? opening.unit;
  if (!sameRows || closing.opening || (opening.unit ?? shownUnit) !== shownUnit) return undefined;

  const counters = [opening, closing].every((it) => (headedKind(it) ?? (rises(it) && 'counter')) === 'counter');
  const ahead = mostly(pairsOf(ends, starts), ([end, start]) => end >= start);
  const byHeadings = START.test(opening.words) && END.test(closing.words) && counters && ahead;
  const endsBefore = new Map(neighbours([...ends]).map(([[, value], [time]]) => [time, value]));
  const byFigures = rises(closing) && areEqual(starts, endsBefore) && !areEqual(starts, ends);
  if (!byHeadings && !byFigures) return undefined;
  return [{ echo: true }, { kind: 'counter', edge: 'end', opening, shownUnit }];
}

/** Two counters take the same steps. One that falls where the other goes on is a total that starts anew. */
function countsAlong(counter: Compared, other: Compared): Found | undefined {
  const { since } = counter.views;
  const found = isCounting(counter) && rises(other) && inUnits(counter, since, other, other.views.since);
  if (!found) return undefined;
  const [, ...later] = other.views.values.keys();
  const echo = later.some((time) => !other.views.since.has(time)) && later.every((time) => since.has(time));
  return [found[0], { ...found[1], echo }];
}

/**
 * A formula gives the first reading itself as usage, and under the last reading goes on with zeros or worse. A period
 * with two rows, between which the counter falls, has usage by the old meter and by the new.
 */
function usageBeside(counter: Compared, usage: Compared): Point[] {
  const readings = valuedIn(counter);
  const [first, last] = [readings[0]!, readings.at(-1)!];
  const exchanges = neighbours(readings)
    .filter(([before, after]) => before.stamp.time === after.stamp.time && after.value < before.value)
    .map(([, after]) => after.cell.row);
  return usage.points
    .filter(({ stamp, value = 0 }) => stamp.time <= last.stamp.time || value > 0)
    .map((point) => {
      const repeatsReading = point.stamp.time === first.stamp.time && point.value === first.value;
      if (repeatsReading && isReading(first.value, counter)) return { ...point, text: '', value: undefined };
      return exchanges.includes(point.cell.row) ? { ...point, newMeter: true } : point;
    });
}

/** Usage is the difference of two readings: a row's own pair, or its reading and the one before or after. */
function differs(counter: Compared, usage: Compared): Found | undefined {
  if (counter.kind === 'usage' || usage.kind === 'counter' || !rises(counter)) return undefined;
  const { values, since, until } = counter.views;
  const own = counter.opening && less(values, viewsOf(counter.opening).values);
  for (const steps of own ? [own, since, until] : [since, until]) {
    const found = inUnits(counter, steps, usage, usage.views.values);
    if (!found) continue;
    const edge = steps === until ? 'start' : 'end';
    const points = usageBeside(counter, usage);
    const alike = edge === 'end' && found[0].shownUnit === found[1].shownUnit;
    return [
      { ...found[0], kind: 'counter', edge, differences: alike ? { ...usage, points } : counter.differences },
      { ...found[1], kind: 'usage', edge: own ? undefined : edge, points },
    ];
  }
  return undefined;
}

/** Two columns of usage hold the same gas, in one unit or in two. */
function repeats(a: Compared, b: Compared): Found | undefined {
  return isCounting(a) || isCounting(b) ? undefined : inUnits(a, a.views.values, b, b.views.values);
}

/** In the order in which they are tried, since each may use what the earlier ones found. */
export const RELATIONS: Relation[] = [opens, countsAlong, differs, repeats];
