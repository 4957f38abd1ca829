/** Accounts for every series: its family is explained, by labels or by arithmetic, or may be the visitor's gas. */
import { count, mostly, neighbours, pairsAmong } from '../lists.ts';
import type { Series } from '../series/series.ts';
import { LAST_YEAR, PER_DAY, PURPOSE, TOTAL, USAGE, WATER } from '../words.ts';
import { areEqual, combined, followsLinearly, isSumOf, pairsOf, viewsOf } from './arithmetic.ts';
import {
  type Family,
  familiesOf,
  isCounting,
  isGasNamed,
  isOtherUtility,
  mayShareUnit,
  type Member,
  MOST_COMPARED,
} from './families.ts';
import { headedKind } from './kinds.ts';

const MOST_PARTS = 4;
const MOST_ADDENDS = 10;
/** An advance or a fee changes once in so many rows at most. */
const ROWS_PER_CHANGE = 5;
/** No meter has nine digits, but documents and customers do. */
const LONGEST_COUNTER = 99_999_999;
const CENT = 0.01;

const isMoney = ({ series }: Member): boolean => series.subject === 'money';
const isLabelled = (member: Member): boolean =>
  Boolean(member.series.unit) || isGasNamed(member) || PURPOSE.test(member.series.words);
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

/** "Heating" is most of a "total" in the same unit, though the rest has no column. */
function isShareOf(part: Member, total: Member): boolean {
  const [unit, totalUnit] = [part, total].map((it) => it.unit ?? it.series.nearbyUnit);
  const [words, totalWords] = [part.series.words, total.series.words];
  const labelled = PURPOSE.test(words) && TOTAL.test(totalWords) && !PURPOSE.test(totalWords);
  if (!labelled || !unit || unit !== totalUnit || isCounting(part) || isCounting(total)) return false;
  const pairs = pairsOf(part.views.values, total.views.values);
  return pairs.every(([share, all]) => share <= all) && mostly(pairs, ([share, all]) => share * 2 > all);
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
    const { series } = total.member;
    const { values, since } = total.member.views;
    const views = { ...total.member.views, values: isCounting(total.member) ? since : values };
    const others = addends.filter((it) => it.family !== total.family && mayShareUnit(it.member, total.member));
    const parts = subsetsOf(others, MOST_PARTS).find(
      (subset) =>
        subset.length > 1 &&
        isSumOf(
          views,
          subset.map(({ member }) => member.views),
        ),
    );
    if (!parts) {
      for (const { family, member } of others) if (isShareOf(member, total.member)) family.explained = 'part';
      continue;
    }
    total.family.isSum = true;
    const members = parts.map(({ member }) => member);
    const ofPurposes = members.some((it) => PURPOSE.test(it.series.words));
    // Beside "heating", or within a total of gas, "water" is the gas that warms it.
    const ofGas = ofPurposes || isGasNamed(total.member);
    const isForeign = (it: Member): boolean =>
      isOtherUtility(it) && !PURPOSE.test(it.series.words) && !(ofGas && WATER.test(it.series.words));
    if (members.some(isForeign)) total.family.explained = 'other-utility';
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
  // Where labels leave only last year or one purpose, a column of gas has more likely been taken for something else.
  const onlyAsides = members.every(
    (it) => isNoGas(it) || [LAST_YEAR, PURPOSE].some((aside) => aside.test(it.series.words)),
  );
  const mayBeMistaken = ({ series }: Member): boolean =>
    series.subject === 'other-quantity' && series.unit !== undefined && USAGE.test(series.words);
  const doubted = onlyAsides && !members.every(isNoGas);
  const noGas = members.filter((it) => isNoGas(it) && !(doubted && mayBeMistaken(it)));
  const families = familiesOf(members.filter((member) => !noGas.includes(member)));
  if (members.length <= MOST_COMPARED) explainMoney(families, noGas);
  const measured = families.filter(({ explained }) => !explained);
  explainByLabels(measured);
  explainParts(measured);
  return [...families, ...noGas.map((member): Family => ({ members: [member], explained: 'no-gas' }))];
}
