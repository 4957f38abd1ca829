/** Series that tell of the same gas make a family. Each relation that is found says more of its two members. */
import type { GasUnit } from '../../units.ts';
import type { FigureKind } from '../findings.ts';
import { mostly, neighbours, pairsAmong } from '../lists.ts';
import { type Point, type Series, valuedIn } from '../series/series.ts';
import { MONTHS_A_YEAR } from '../time.ts';
import { END, GAS, START } from '../words.ts';
import { areEqual, combined, type Figures, type Measure, pairsOf, sameGas, type Views, viewsOf } from './arithmetic.ts';
import { headedKind, kindsOf } from './kinds.ts';

/** A series, and what the others have shown of it. */
export interface Member {
  series: Series;
  views: Views;
  kind?: FigureKind;
  /** Written, or shown by a series that has it written. */
  unit?: GasUnit;
  /** Which end of its period a row's date is, or its reading was taken at. */
  edge?: 'start' | 'end';
  /** Beside closing readings: the opening ones. */
  opening?: Series;
  /** Beside readings: their differences, in the same unit. */
  differences?: Series;
  /** It says again what another member says better. */
  echo?: boolean;
}

/** A part of a total, a rate and another utility are still offered as corrections. What is `no-gas` is not. */
type Explanation = 'no-gas' | 'part' | 'rate' | 'other-utility';

export interface Family {
  members: Member[];
  explained?: Explanation;
  /** Other families add up to it. */
  isSum?: boolean;
}

/** More series than this are not compared with each other, and so are left to the visitor. */
export const MOST_COMPARED = 30;

/** A figure of so many times the largest step between readings is no usage. */
const BEYOND_USAGE = 3;

export const isGasNamed = ({ series }: Member): boolean => GAS.test(series.words);
export const isOtherUtility = ({ series }: Member): boolean => series.subject === 'other-utility';
export const mayShareUnit = (a: Member, b: Member): boolean => !a.unit || !b.unit || a.unit === b.unit;

/** Rises in most of its steps. */
const rises = ({ views: { since, values } }: Member): boolean => since.size * 3 >= (values.size - 1) * 2;

/** A row's opening reading is the closing one of the row before. */
function opens(opening: Member, closing: Member): boolean {
  const headed = START.test(opening.series.words) && END.test(closing.series.words);
  const sameRows = mostly([...opening.views.values.keys()], (time) => closing.views.values.has(time));
  if (!sameRows || closing.opening || !mayShareUnit(opening, closing)) return false;
  const counters = [opening, closing].every((it) => (headedKind(it.series) ?? (rises(it) && 'counter')) === 'counter');
  const ahead = mostly(pairsOf(closing.views.values, opening.views.values), ([end, start]) => end >= start);
  if (headed && counters && ahead) return true;
  const before = new Map(neighbours([...closing.views.values]).map(([[, value], [time]]) => [time, value]));
  return (
    rises(closing) && areEqual(opening.views.values, before) && !areEqual(opening.views.values, closing.views.values)
  );
}

const measure = ({ unit, views }: Member, figures: Figures): Measure => ({ figures, unit, precision: views.precision });

function inUnits(a: Member, these: Figures, b: Member, those: Figures): boolean {
  const units = sameGas(measure(a, these), measure(b, those));
  if (units) [a.unit, b.unit] = units;
  return units !== undefined;
}

/** A total that only adds up the usage starts with the usage's own figure, and does so again wherever it falls. */
function addsUp(total: Member, usage: Member): boolean {
  const starts = [...total.views.values].filter(([time]) => !total.views.since.has(time));
  return starts.every(([time, value]) => usage.views.values.get(time) === value);
}

/** A period with two rows, between which the counter falls, has usage by the old meter and by the new. */
function withNewMeters(points: Point[], counter: Member): Point[] {
  const exchanges = neighbours(valuedIn(counter.series))
    .filter(([before, after]) => before.stamp.time === after.stamp.time && after.value < before.value)
    .map(([, after]) => after.cell.row);
  const rows = new Set(exchanges);
  return points.map((point) => (rows.has(point.cell.row) ? { ...point, newMeter: true } : point));
}

/** Usage is the difference of two readings: a row's own pair, or its reading and the one before or after. */
function differs(counter: Member, usage: Member): boolean {
  if (counter.kind === 'usage' || usage.kind === 'counter' || !rises(counter)) return false;
  const { values, since, until } = counter.views;
  const own = counter.opening && combined(values, viewsOf(counter.opening).values, -1);
  const steps = [own, since, until].find((it) => it && inUnits(counter, it, usage, usage.views.values));
  if (!steps) return false;
  const edge = steps === until ? 'start' : 'end';
  const [start, first = 0] = [...values][0] ?? [];
  // A formula that takes an empty cell from the first reading gives that reading as usage.
  const opensWithReading =
    usage.views.values.get(start!) === first && first > Math.max(...since.values()) * BEYOND_USAGE;
  if (steps === since && !opensWithReading && addsUp(counter, usage)) {
    counter.echo = true;
    usage.kind = 'usage';
    return true;
  }
  // Under the last reading, a formula goes on with zeros or worse.
  const lastRead = valuedIn(counter.series).at(-1)!.stamp.time;
  const points = usage.series.points
    .filter(({ stamp, value = 0 }) => stamp.time <= lastRead || value > 0)
    .map((it) => (opensWithReading && it.stamp.time === start ? { ...it, text: '', value: undefined } : it));
  usage.series = { ...usage.series, points: withNewMeters(points, counter) };
  Object.assign(counter, { kind: 'counter', edge });
  Object.assign(usage, { kind: 'usage', edge: own ? undefined : edge });
  if (edge === 'end' && counter.unit === usage.unit) counter.differences = usage.series;
  return true;
}

export const isCounting = ({ kind, series }: Member): boolean => (kind ?? kindsOf(series)[0]) !== 'usage';

/** Two columns of usage may hold the same gas, in one unit or in two. */
const repeats = (a: Member, b: Member): boolean =>
  !isCounting(a) && !isCounting(b) && inUnits(a, a.views.values, b, b.views.values);

/** So may two counters. One that falls where the other goes on is a total that starts anew. */
function countsAlong(counter: Member, other: Member): boolean {
  const { since } = counter.views;
  if (!isCounting(counter) || !rises(other) || !inUnits(counter, since, other, other.views.since)) return false;
  const [, ...later] = other.views.values.keys();
  other.echo = later.some((time) => !other.views.since.has(time)) && later.every((time) => since.has(time));
  return true;
}

/** A summary by years or by months adds up the rows of a finer series. */
function summarises(coarse: Member, fine: Member): boolean {
  const [periods, rows] = [valuedIn(coarse.series), valuedIn(fine.series)];
  const [last, lastPeriod] = [rows.at(-1)!.stamp, periods.at(-1)!.stamp];
  if (
    !mayShareUnit(coarse, fine) ||
    coarse.series.grain === 'day' ||
    periods.length > MOST_COMPARED ||
    lastPeriod.from > last.to
  )
    return false;
  const sums = periods.flatMap(({ stamp }): [number, number][] => {
    const within = rows.filter((row) => row.stamp.from >= stamp.from && row.stamp.to <= stamp.to);
    return within.length > 1 ? [[stamp.time, within.reduce((sum, { value }) => sum + value, 0)]] : [];
  });
  coarse.echo = areEqual(new Map(sums), coarse.views.values, coarse.views.precision);
  if (coarse.echo) fine.unit ??= coarse.unit;
  return coarse.echo;
}

/** A column that is filled only now and then, as at each month's end, may hold all that was used since. */
function subtotals(sparse: Member, dense: Member): boolean {
  const { values } = dense.views;
  if (sparse.views.values.size * 2 > values.size || !mayShareUnit(sparse, dense)) return false;
  const [start = 0] = values.keys();
  const usedBetween = (from: number, to: number): number =>
    isCounting(dense)
      ? values.get(to)! - values.get(from)!
      : [...values].reduce((sum, [time, value]) => sum + (time > from && time <= to ? value : 0), 0);
  const spans = neighbours([...sparse.views.values.keys()]).filter(([from, to]) => from >= start && values.has(to));
  const sums = new Map(spans.map(([from, to]) => [to, usedBetween(from, to)]));
  sparse.echo = areEqual(sums, sparse.views.values, sparse.views.precision / 2);
  return sparse.echo;
}

/** The sum of the last twelve months, or what is left of a limit. */
function followsFrom(derived: Member, usage: Member): boolean {
  if (isCounting(usage) || !mayShareUnit(derived, usage)) return false;
  const used = [...usage.views.values];
  const rolling = used
    .slice(MONTHS_A_YEAR - 1)
    .map(([time], at): [number, number] => [
      time,
      used.slice(at, at + MONTHS_A_YEAR).reduce((sum, [, value]) => sum + value, 0),
    ]);
  const falls = neighbours([...derived.views.values]).map(([[, before], [time, after]]): [number, number] => [
    time,
    before - after,
  ]);
  const agree = (these: Figures, those: Figures): boolean =>
    pairsOf(these, those).length > 2 && areEqual(these, those, derived.views.precision / 2);
  derived.echo = agree(new Map(rolling), derived.views.values) || agree(new Map(falls), usage.views.values);
  return derived.echo;
}

export function familiesOf(members: readonly Member[]): Family[] {
  const familyOf = new Map(members.map((member): [Member, Family] => [member, { members: [member] }]));
  const compared = members.length > MOST_COMPARED ? [] : pairsAmong(members);
  const pairs = compared.filter((pair) => !(pair.some(isGasNamed) && pair.some(isOtherUtility)));

  function unite(related: (a: Member, b: Member) => boolean): void {
    for (const [a, b] of pairs) {
      const [kept, merged] = [familyOf.get(a)!, familyOf.get(b)!];
      if (a.echo || b.echo || !related(a, b) || kept === merged) continue;
      kept.members.push(...merged.members);
      for (const member of merged.members) familyOf.set(member, kept);
    }
  }
  unite((opening, closing) => {
    if (!opens(opening, closing)) return false;
    opening.echo = true;
    Object.assign(closing, {
      kind: 'counter',
      edge: 'end',
      opening: opening.series,
      unit: closing.unit ?? opening.unit,
    });
    return true;
  });
  unite(countsAlong);
  unite(differs);
  unite(repeats);
  unite(summarises);
  unite(subtotals);
  unite(followsFrom);
  return [...new Set(familyOf.values())];
}
