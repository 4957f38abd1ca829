/**
 * Accounts for every series. Those that tell of the same gas make a family. A family is then explained, by its labels
 * or by arithmetic, or it may be the visitor's consumption.
 */
import type { GasUnit } from '../../units.ts';
import type { FigureKind } from '../findings.ts';
import { count, mostly, neighbours } from '../lists.ts';
import { type Series, valuedIn } from '../series/series.ts';
import { END, GAS, PER_DAY, PURPOSE, START, TOTAL } from '../words.ts';
import {
  areEqual,
  combined,
  type Figures,
  followsLinearly,
  isSumOf,
  type Measure,
  pairsOf,
  sameGas,
  type Views,
  viewsOf,
} from './arithmetic.ts';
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
const MOST_COMPARED = 30;
const MOST_PARTS = 4;
const MOST_ADDENDS = 10;
/** An advance or a fee changes once in so many rows at most. */
const ROWS_PER_CHANGE = 5;
/** No meter has nine digits, but documents and customers do. */
const LONGEST_COUNTER = 99_999_999;
const CENT = 0.01;

const isGasNamed = ({ series }: Member): boolean => GAS.test(series.words);
const isOtherUtility = ({ series }: Member): boolean => series.subject === 'other-utility';
const isMoney = ({ series }: Member): boolean => series.subject === 'money';
const isLabelled = (member: Member): boolean => Boolean(member.series.unit) || isGasNamed(member) || PURPOSE.test(member.series.words);
const pairsAmong = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((a) => items.flatMap((b): [T, T][] => (a === b ? [] : [[a, b]])));

/** Rises in most of its steps. */
const rises = ({ views: { since, values } }: Member): boolean => since.size * 3 >= (values.size - 1) * 2;

/** By its label; or it has negative figures, stands still, or numbers the rows. */
function isNoGas(member: Member): boolean {
  if (isMoney(member) || member.series.subject === 'other-quantity') return true;
  const values = [...member.views.values.values()];
  const negatives = count(values, (value) => value < 0);
  if (values.every((value) => value === 0) || (negatives > 1 && !isLabelled(member))) return true;
  const isNumberOfSomething =
    values.every((value) => value > LONGEST_COUNTER) ||
    (values.length > 2 && new Set(values).size === 1 && headedKind(member.series) === 'counter');
  if (isNumberOfSomething && !member.series.unit) return true;
  if (isLabelled(member) || headedKind(member.series) || values.length < 2) return false;
  const steps = neighbours(values).map(([before, after]) => after - before);
  const steady = count(steps, Boolean) <= Math.min(2, steps.length / ROWS_PER_CHANGE);
  return steady || (steps.length > 1 && steps.every((step) => Math.abs(step) === 1));
}

/** A row's opening reading is the closing one of the row before. */
function opens(opening: Member, closing: Member): boolean {
  const headed = START.test(opening.series.words) && END.test(closing.series.words);
  const sameRows = mostly([...opening.views.values.keys()], (time) => closing.views.values.has(time));
  if (!sameRows || closing.opening || (opening.unit ?? closing.unit) !== (closing.unit ?? opening.unit)) return false;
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

/** Usage is the difference of two readings: a row's own pair, or its reading and the one before or after. */
function differs(counter: Member, usage: Member): boolean {
  if (counter.kind === 'usage' || usage.kind === 'counter' || !rises(counter)) return false;
  const { values, since, until } = counter.views;
  const own = counter.opening && combined(values, viewsOf(counter.opening).values, -1);
  const steps = [own, since, until].find((it) => it && inUnits(counter, it, usage, usage.views.values));
  if (!steps) return false;
  const edge = steps === until ? 'start' : 'end';
  if (steps === since && addsUp(counter, usage)) {
    counter.echo = true;
    usage.kind = 'usage';
    return true;
  }
  // Under the last reading, a formula goes on with zeros or worse.
  const lastRead = valuedIn(counter.series).at(-1)!.stamp.time;
  const points = usage.series.points.filter(({ stamp, value = 0 }) => stamp.time <= lastRead || value > 0);
  usage.series = { ...usage.series, points };
  Object.assign(counter, { kind: 'counter', edge });
  Object.assign(usage, { kind: 'usage', edge: own ? undefined : edge });
  if (edge === 'end' && counter.unit === usage.unit) counter.differences = usage.series;
  return true;
}

const isCounting = ({ kind, series }: Member): boolean => (kind ?? kindsOf(series)[0]) !== 'usage';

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
  const sameUnit = (coarse.unit ?? fine.unit) === (fine.unit ?? coarse.unit);
  if (!sameUnit || coarse.series.grain === 'day' || periods.length > MOST_COMPARED || lastPeriod.from > last.to)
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
  if (sparse.views.values.size * 2 > values.size || (sparse.unit ?? dense.unit) !== (dense.unit ?? sparse.unit))
    return false;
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

function familiesOf(members: readonly Member[]): Family[] {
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
  return [...new Set(familyOf.values())];
}

/** A balance is one sum of money less another, or adds that up. A cost follows the gas, and has cents. */
function isMoneyByArithmetic(member: Member, money: readonly Member[], gas: readonly Member[]): boolean {
  const { values, precision } = member.views;
  const changes = new Map(neighbours([...values]).map(([[, before], [time, after]]) => [time, after - before]));
  const sums = [
    ...money.map(({ views }) => views.values),
    ...pairsAmong(money).flatMap(([a, b]) =>
      ([1, -1] as const).map((it) => combined(a.views.values, b.views.values, it)),
    ),
  ];
  if (values.size > 2 && sums.some((sum) => [values, changes].some((it) => areEqual(it, sum, CENT)))) return true;
  const hasCents = (it: number): boolean => Math.abs(it - CENT) < CENT / 2;
  return (
    hasCents(precision) &&
    gas.some(({ views, kind }) =>
      kind === 'counter'
        ? followsLinearly(values, views.since)
        : !hasCents(views.precision) && followsLinearly(values, views.values),
    )
  );
}

function subsetsOf<T>(items: readonly T[], most: number): T[][] {
  const [first, ...rest] = items;
  if (first === undefined || most === 0) return [[]];
  return [...subsetsOf(rest, most), ...subsetsOf(rest, most - 1).map((subset) => [first, ...subset])];
}

/**
 * A total explains its parts. But "last year = this year + saved" is a sum too, so a label has to bear it out.
 * A total that holds another utility is itself explained.
 */
function explainParts(families: readonly Family[]): void {
  const addends = families.flatMap((family) =>
    family.members.flatMap((member) => (member.echo ? [] : { family, member })),
  );
  if (addends.length > MOST_ADDENDS) return;
  for (const total of addends) {
    const { unit, series } = total.member;
    const { values, since } = total.member.views;
    const views = { ...total.member.views, values: isCounting(total.member) ? since : values };
    const others = addends.filter(
      (it) => it.family !== total.family && (it.member.unit ?? unit) === (unit ?? it.member.unit),
    );
    const parts = subsetsOf(others, MOST_PARTS).find(
      (subset) =>
        subset.length > 1 &&
        isSumOf(
          views,
          subset.map(({ member }) => member.views),
        ),
    );
    if (!parts) continue;
    total.family.isSum = true;
    const members = parts.map(({ member }) => member);
    const ofPurposes = members.some((it) => PURPOSE.test(it.series.words));
    if (members.some((it) => isOtherUtility(it) && !PURPOSE.test(it.series.words)))
      total.family.explained = 'other-utility';
    else if (ofPurposes || TOTAL.test(series.words) || (isGasNamed(total.member) && !members.some(isLabelled))) {
      total.member.unit ??= members.find((it) => it.unit)?.unit;
      for (const { family } of parts) family.explained = 'part';
    }
  }
}

/**
 * Warm water is another utility, unless the gas beside it is only that for heating or cooking. Where meters share one
 * column and nothing gives their units, the visitor says which is meant.
 */
function explainByLabels(families: readonly Family[]): void {
  const isPurpose = ({ series }: Member): boolean => PURPOSE.test(series.words);
  const gas = families.filter(({ members }) => !members.some(isOtherUtility));
  const inParts = gas.length > 0 && gas.every(({ members }) => members.some(isPurpose));
  const isRate = ({ members }: Family): boolean => members.every(({ series }) => PER_DAY.test(series.words));
  for (const family of families) {
    const mixedIn = family.members.some(({ series }) => series.keyed && !series.unit);
    const foreign = !gas.includes(family) && !mixedIn && !(inParts && family.members.some(isPurpose));
    if (foreign) family.explained = 'other-utility';
    else if (isRate(family) && !gas.every(isRate)) family.explained = 'rate';
  }
}

/** A cost that is found explains the balance beside it in turn. */
function explainMoney(families: readonly Family[], noGas: readonly Member[]): void {
  const money = noGas.filter(({ series }) => series.subject !== 'other-quantity').slice(0, MOST_ADDENDS);
  const unknown = families.filter(({ members }) => members.length === 1 && !members[0]!.series.unit);
  for (const family of [...unknown, ...unknown]) {
    const gas = families.flatMap((it) => (it === family ? [] : it.members.filter(({ unit, kind }) => unit ?? kind)));
    if (family.explained || !isMoneyByArithmetic(family.members[0]!, money, gas)) continue;
    family.explained = 'no-gas';
    money.push(family.members[0]!);
  }
}

export function relate(all: readonly Series[]): Family[] {
  const members = all.map((series): Member => ({ series, views: viewsOf(series), unit: series.unit }));
  const noGas = members.filter(isNoGas);
  const families = familiesOf(members.filter((member) => !noGas.includes(member)));
  if (members.length <= MOST_COMPARED) explainMoney(families, noGas);
  const measured = families.filter(({ explained }) => !explained);
  explainByLabels(measured);
  explainParts(measured);
  return [...families, ...noGas.map((member): Family => ({ members: [member], explained: 'no-gas' }))];
}
