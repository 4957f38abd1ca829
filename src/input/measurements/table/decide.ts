/** Which of the years are offered, in what order, and whether the first holds unasked. */
import type { Day } from '../../../engine/basics/calendar.ts';
import { oddYear } from '../../../engine/consumption/plausibility.ts';
import { isDoubt, MOST_OFFERED } from './findings.ts';
import { distinctBy, groupBy, preferring } from './lists.ts';
import {
  isAside,
  isEvident,
  isGas,
  isGasUsed,
  isLastYear,
  isNamedGas,
  isPartial,
  isRate,
  isTotal,
  mayBeMistaken,
} from './meaning/standing.ts';
import { sumOf } from './meaning/sum.ts';
import { type Group, unitOf, valuedIn } from './series/series.ts';
import { daysBetween } from './time.ts';
import { type Candidate, candidatesOf, type Context, isCandidate, isSound } from './year/candidates.ts';

/** A series that ends so long before another's whole year is of an earlier time. */
const OUTDATED_DAYS = 20;
/** A reading closes its day or opens the next, which is no difference in what is covered. */
const SAME_COVER_DAYS = 1;

const isUsual = ({ year }: Candidate): boolean => year !== undefined && !oddYear(year.yearlyKwh, 'household', false);

/** The first test that tells two candidates apart puts the one that passes it first. */
const RANKING: ((candidate: Candidate) => unknown)[] = [
  isSound,
  ({ plausible }) => plausible,
  isUsual,
  ({ group }) => !isPartial(group),
  ({ group }) => isGas(group),
  ({ group }) => isEvident(group),
  ({ clean }) => clean,
  ({ series }) => !isPartial([series]),
  ({ series }) => series.billed && series.unit === 'kwh',
  ({ series }) => series.billed,
  ({ series }) => !series.parts,
  ({ series }) => series.kind === 'counter',
];

function byRank(a: Candidate, b: Candidate): number {
  const test = RANKING.find((passes) => !passes(a) !== !passes(b));
  return test ? (test(a) ? -1 : 1) : 0;
}

/** Another series of the same gas covers more of the year, or a later one. */
function isOutdone(it: Candidate, other: Candidate): boolean {
  if (other.group !== it.group || other.series === it.series || !other.clean || !other.year) return false;
  const later = !other.year.share && daysBetween(it.used.to, other.used.to) > OUTDATED_DAYS;
  return later || other.year.measuredDays > (it.year?.measuredDays ?? 0) + SAME_COVER_DAYS;
}

const endsBefore = (group: Group, day: Day): boolean =>
  group.every((series) => daysBetween(day, valuedIn(series).at(-1)!.stamp.to) <= SAME_COVER_DAYS);

/** It is an earlier year, or a daily rate, beside figures that are as surely gas. */
function isSuperseded({ group }: Candidate, other: Candidate): boolean {
  const asSure = isEvident(other.group) && (isGas(other.group) || !isGas(group) || isLastYear(group));
  return asSure && (endsBefore(group, other.used.from) || (isRate(group) && !isRate(other.group)));
}

/** It takes over where the other ends, as next year's column would, and is no plan. */
function goesOnFrom({ series, used, remarks }: Candidate, { group }: Candidate): boolean {
  const starts = [used.from, valuedIn(series)[0]!.stamp.from];
  return starts.some((day) => endsBefore(group, day)) && !remarks.some(({ code }) => code === 'planned');
}

/** A plain label is believed against all but a total that may hold it. A weaker one, against what has none. */
function isPassedOver(it: Candidate, other: Candidate): boolean {
  if (!isNamedGas(other.group) || goesOnFrom(it, other)) return false;
  if (!isGasUsed(other.group) || isPartial(other.group)) return !isEvident(it.group);
  const sameUnit = other.group.some((gas) => unitOf(gas) && unitOf(gas) === unitOf(it.series));
  return !isGasUsed(it.group) && !(isTotal(it.group) && sameUnit);
}

const givesWay = (it: Candidate, other: Candidate): boolean =>
  it.group === other.group ? isOutdone(it, other) : isSuperseded(it, other) || isPassedOver(it, other);

/** One series speaks for its group. An absurd year comes with what the same figures give another way. */
function offersOf(ofGroup: readonly Candidate[]): Candidate[] {
  const ranked = [...ofGroup].sort(byRank);
  const best = ranked.find(({ plausible }) => plausible);
  if (!best) return [];
  const own = ranked.filter(({ series }) => series === best.series);
  return isSound(best) ? own.filter(isSound) : own.filter((it) => it.plausible || (it.clean && !it.absurd));
}

/** Among other utilities, or beside gas that gives no year, figures are not gas just because they have no name. */
function withDoubt(it: Candidate, groups: readonly Group[], all: readonly Candidate[]): Candidate {
  const isRival = (group: Group): boolean =>
    group.some(({ subject }) => subject === 'other-utility') ||
    (isGasUsed(group) && !all.some((other) => other.group === group && other.plausible));
  const doubted = isAside(it.group) || (!isGas(it.group) && groups.some(isRival));
  return doubted ? { ...it, remarks: [...it.remarks, { code: 'maybe-not-gas' }] } : it;
}

/** What labels set aside contends only where nothing else does, or where the rest is just a part or last year. */
function contendersAmong(all: readonly Candidate[]): Candidate[] {
  const open = preferring(all, ({ group }) => !isAside(group));
  const incomplete = open.every(({ group }) => isPartial(group));
  return all.filter((it) => open.includes(it) || (incomplete && mayBeMistaken(it.group)));
}

/** The candidates of one reading of the dates that could each be the gas, and their sum. */
export function offersAmong(all: readonly Candidate[], groups: readonly Group[], context: Context): Candidate[] {
  const contenders = contendersAmong(all);
  const sound = contenders.filter(isSound);
  const left = contenders.filter((it) => !sound.some((other) => givesWay(it, other)));
  const byGroup = [...groupBy(left, ({ group }) => group).values()];
  // A column that has neither a label nor a possible year is not worth a question.
  const offers = preferring(byGroup, (own) => own.some(isSound) || isEvident(own[0]!.group)).flatMap(offersOf);
  const sum = sumOf([...new Set(offers.map(({ series }) => series))]);
  const sums = sum ? candidatesOf(sum, [sum], context).filter(isCandidate).filter(isSound) : [];
  return [...offers.map((it) => withDoubt(it, groups, all)), ...sums];
}

interface Decision {
  ranked: Candidate[];
  settled: boolean;
}

/** Ways that give the same year are one choice. Three offers come first, and the rest serve to correct the reader. */
export function decide(offers: readonly Candidate[], all: readonly Candidate[]): Decision {
  const yearOf = (it: Candidate): unknown => it.year?.yearlyKwh.toFixed(0) ?? it;
  const offered = distinctBy([...offers].sort(byRank), yearOf);
  const corrections = all.filter((it) => it.clean && !it.absurd && (it.plausible || isUsual(it))).sort(byRank);
  const ranked = distinctBy([...offered, ...corrections], yearOf);
  return {
    ranked: ranked.map((it, at) => ({ ...it, plausible: at < Math.min(offered.length, MOST_OFFERED) })),
    settled: offered.length === 1 && offered.every((it) => it.unitKnown && !it.remarks.some(isDoubt)),
  };
}
