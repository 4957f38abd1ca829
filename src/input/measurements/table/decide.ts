/** Which of the years are plausible, and whether one of them can be given unasked. */
import { oddYear } from '../../../engine/consumption/plausibility.ts';
import { isVolume } from '../units.ts';
import { isDoubt, type TableProblem } from './findings.ts';
import { distinctBy, preferring } from './lists.ts';
import { headedKind } from './meaning/kinds.ts';
import type { Family } from './meaning/families.ts';
import { sumOf } from './meaning/sum.ts';
import { valuedIn } from './series/series.ts';
import { daysBetween } from './time.ts';
import { GAS, LAST_YEAR } from './words.ts';
import { type Candidate, candidatesOf, type Context } from './year/candidates.ts';

export interface Decision {
  plausible: Candidate[];
  /** For correcting the reader. */
  others: Candidate[];
  /** Nothing is left over that a single plausible year would leave unexplained. */
  accounted: boolean;
  problems: TableProblem[];
}

/** More would be no choice for anyone, and take long to work out. */
const MOST_FAMILIES = 12;
/**
 * Members of a family whose years differ by more may not say the same after all: a steady share of the gas in kWh looks
 * like another calorific value. A meter's readings stand, however the kWh beside them were worked out.
 */
const AGREEMENT = { usual: 0.03, withMeter: 0.2 };
/** A member that ends so long before another's whole year is of an earlier time. */
const OUTDATED_DAYS = 20;
/** A reading closes its day or opens the next, which is no difference in what is covered. */
const SAME_COVER_DAYS = 1;

interface Worked {
  family: Family;
  /** What speaks for it: one year, or several that the table leaves open. */
  plausible: Candidate[];
  all: Candidate[];
  problems: TableProblem[];
}

const isWhole = ({ year, clean }: Candidate): boolean => clean && !year?.share;
const isOdd = ({ year }: Candidate): boolean => !year || oddYear(year.yearlyKwh, 'household', false) !== undefined;
const isUsual = (candidate: Candidate): boolean => candidate.plausible && !isOdd(candidate);
const isNamed = ({ member }: Candidate): boolean => member.series.subject === 'gas';
const daysOf = ({ year }: Candidate): number => year?.measuredDays ?? 0;

/** Readings are what the meter shows, in m³. Of usage, the energy is what was billed. */
const MEASURES: ((candidate: Candidate) => boolean)[] = [
  ({ figures, filled }) => figures === 'counter' && isVolume(filled.diary.unit),
  ({ figures, filled }) => figures !== 'counter' && filled.diary.unit === 'kwh',
  ({ figures, filled }) => figures !== 'counter' && !isVolume(filled.diary.unit),
];

function disagree(a: Candidate, b: Candidate): boolean {
  if (!isWhole(a) || !isWhole(b)) return false;
  const gap = a.year!.yearlyKwh.div(b.year!.yearlyKwh).minus(1).abs();
  const converted = a.figures === 'counter' && a.filled.diary.unit !== b.filled.diary.unit;
  return gap.gt(converted ? AGREEMENT.withMeter : AGREEMENT.usual);
}

/** A family speaks through the member that is whole, else covers most, and then through the most direct measure. */
function spokesmen(candidates: readonly Candidate[]): Candidate[] {
  const outdates = (later: Candidate, earlier: Candidate): boolean =>
    later.member !== earlier.member &&
    isWhole(later) &&
    !later.absurd &&
    daysBetween(earlier.used.to, later.used.to) > OUTDATED_DAYS;
  const current = candidates.filter((it) => !candidates.some((other) => outdates(other, it)));
  const sound = preferring(current, ({ absurd }) => !absurd);
  const whole = preferring(sound, isWhole);
  const most = Math.max(...whole.map(daysOf));
  const fullest = whole.filter((it) => daysOf(it) >= most - SAME_COVER_DAYS);
  const [best] = MEASURES.reduce<readonly Candidate[]>((left, measure) => preferring(left, measure), fullest);
  const own = sound.filter(({ member }) => member === best!.member);
  return sound.filter((it) => own.includes(it) || (it.unitKnown && own.every((other) => disagree(other, it))));
}

function workOut(family: Family, context: Context): Worked {
  const found = family.members.filter(({ echo }) => !echo).map((member) => candidatesOf(member, context));
  const all = found.flatMap(({ candidates }) => candidates);
  const plausible = all.filter((it) => it.plausible);
  return {
    family,
    all,
    plausible: plausible.length > 0 ? spokesmen(plausible) : [],
    problems: found.flatMap((it) => it.problems),
  };
}

const isGasNamed = ({ members }: Family): boolean => members.some(({ series }) => series.subject === 'gas');
const isEvident = ({ members }: Family): boolean =>
  members.some(({ series, unit, kind }) => unit ?? kind ?? headedKind(series) ?? GAS.test(series.words));

/** It ends before the twelve months of another, which is as evidently gas. */
function isOlder({ family }: Worked, newer: Worked): boolean {
  const ends = family.members.map(({ series }) => valuedIn(series).at(-1)!.stamp.to);
  const before = ({ used }: Candidate): boolean => ends.every((end) => daysBetween(used.from, end) <= SAME_COVER_DAYS);
  const ofLastYear = family.members.every(({ series }) => LAST_YEAR.test(series.words));
  const asSure = isEvident(newer.family) && (isGasNamed(newer.family) || !isGasNamed(family) || ofLastYear);
  return asSure && newer.plausible.length > 0 && newer.plausible.every((it) => !it.absurd && before(it));
}

const yieldsYear = ({ plausible }: Worked): boolean => plausible.some(({ absurd }) => !absurd);

/** The families that contend for the year, and those that make none although they may well be gas. */
function contest(worked: readonly Worked[]): { rivals: readonly Worked[]; unexplained: Worked[] } {
  const current = worked.filter((it) => !worked.some((other) => other !== it && isOlder(it, other)));
  const rivals = preferring(current, yieldsYear);
  const dismissed = current.filter((it) => !rivals.includes(it) && (it.plausible.length > 0 || isGasNamed(it.family)));
  const rivalsEvident = rivals.every(({ family }) => isEvident(family));
  return { rivals, unexplained: dismissed.filter(({ family }) => isEvident(family) || !rivalsEvident) };
}

/** An absurd year is offered only behind those that the same figures give in another unit, or read another way. */
const offersOf = (worked: Worked): Candidate[] =>
  yieldsYear(worked) ? worked.plausible : [...worked.all.filter((it) => !it.absurd && it.clean), ...worked.plausible];

const correctionsOf = ({ all }: Worked): Candidate[] =>
  all.filter((it) => it.year && !it.absurd && (it.plausible || !isOdd(it) || !all.some(isUsual)));

const isLabelledOtherwise = ({ members }: Family): boolean =>
  members.some(({ series: { subject } }) => subject !== 'gas' && subject !== 'unknown');

export function decide(families: readonly Family[], context: Context): Decision {
  const workAll = (some: readonly Family[]): Worked[] => some.slice(0, MOST_FAMILIES).map((it) => workOut(it, context));
  const open = families
    .filter(({ explained }) => !explained)
    .sort((a, b) => Number(isGasNamed(b)) - Number(isGasNamed(a)));
  const setAside = families.filter(({ explained }) => explained && explained !== 'no-gas');
  // Where everything is explained away, some explanation is wrong.
  const worked = workAll([open, setAside, families].find(({ length }) => length > 0) ?? []);
  const { rivals, unexplained } = contest(worked);
  const sums = workAll(sumOf(rivals.map(({ family }) => family)));

  // In a table of several utilities, a column is not gas just because it has no name.
  const amongUtilities = families.some(({ explained }) => explained === 'other-utility');
  const doubted =
    open.length === 0
      ? families.length > 1 || families.some(isLabelledOtherwise)
      : amongUtilities && !rivals.some(({ family }) => isGasNamed(family));
  const withDoubt = (it: Candidate): Candidate => ({ ...it, remarks: [...it.remarks, { code: 'maybe-not-gas' }] });
  const plausible = [...rivals, ...sums, ...unexplained].flatMap(offersOf);
  return {
    plausible: doubted ? plausible.map(withDoubt) : plausible,
    others: [...worked, ...workAll(open.length > 0 ? setAside : [])].flatMap(correctionsOf),
    accounted: open.length <= MOST_FAMILIES && unexplained.length === 0,
    problems: worked.flatMap(({ problems }) => problems),
  };
}

/** Ways that give the same year are one choice. */
const yearKey = (candidate: Candidate): unknown => candidate.year?.yearlyKwh.toFixed(0) ?? candidate;

export interface Verdict {
  /** The plausible ones first. */
  candidates: Candidate[];
  settled: boolean;
}

const MOST_OTHERS = 8;

/** From the decisions under each reading of the dates. */
export function verdictOf(decisions: readonly Decision[]): Verdict {
  const sound = preferring(decisions, (it) => it.plausible.some(({ plausible, absurd }) => plausible && !absurd));
  const leading = sound.flatMap((it) => it.plausible);
  const byLikelihood = [...leading].sort(
    (a, b) =>
      Number(isOdd(a)) - Number(isOdd(b)) ||
      Number(isNamed(b)) - Number(isNamed(a)) ||
      Number(b.clean) - Number(a.clean),
  );
  const plausible = distinctBy(byLikelihood, yearKey);
  const known = new Set(plausible.map(yearKey));
  const others = distinctBy(
    decisions.flatMap((it) => it.others),
    yearKey,
  ).filter((it) => it.clean && !known.has(yearKey(it)));
  const [only, second] = plausible;
  const sure = only && !second && only.unitKnown && !only.remarks.some(isDoubt);
  return {
    candidates: [
      ...plausible.map((it) => ({ ...it, plausible: true })),
      ...others.slice(0, MOST_OTHERS).map((it) => ({ ...it, plausible: false })),
    ],
    settled: Boolean(sure) && sound.every(({ accounted }) => accounted),
  };
}
