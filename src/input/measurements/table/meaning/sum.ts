/** Parts whose total the table does not print, such as heating and cooking, may be meant together. */
import { sum } from '../../../../engine/basics/money.ts';
import { readAmount, spellingOf, writeAmount } from '../../column.ts';
import { groupBy, present } from '../lists.ts';
import { byTime, type Point, type Series, unitOf } from '../series/series.ts';
import { PURPOSE, TOTAL } from '../words.ts';
import { headedKind, kindsOf } from './kinds.ts';
import { isGasUsed } from './standing.ts';

const MOST_PARTS = 4;

function added(points: readonly Point[]): Point {
  const filled = points.filter(({ text }) => text);
  const amounts = filled.map(({ text }) => readAmount(text, {})?.value);
  const unread = filled.find((_, at) => !amounts[at]);
  if (filled.length < 2 || unread) return unread ?? filled[0] ?? points[0]!;
  const total = sum(present(amounts));
  return { ...filled[0]!, text: writeAmount(total), value: total.toNumber() };
}

/** Its label names gas, what gas is burnt for, or a meter of nothing else. */
function isPartOfGas(series: Series): boolean {
  const { subject, words, unit } = series;
  const isMeter = subject === 'unknown' && headedKind(series) === 'counter';
  return (
    (isGasUsed([series]) || (subject === 'gas' && unit !== undefined) || PURPOSE.test(words) || isMeter) &&
    !TOTAL.test(words)
  );
}

/** Nothing unless all the parts are gas, of one kind, on the same dates and in one unit. */
export function sumOf(parts: readonly Series[]): Series | undefined {
  if (parts.length < 2 || parts.length > MOST_PARTS || !parts.every(isPartOfGas)) return undefined;
  const [kind, otherKind] = new Set(parts.map((it) => kindsOf(it)[0]));
  const [unit, otherUnit] = new Set(present(parts.map(unitOf)));
  const byPeriod = groupBy(
    parts.flatMap(({ points }) => points),
    ({ stamp }) => `${stamp.time} ${stamp.to}`,
  );
  const addsUp = ({ points }: Series): boolean =>
    points.length === byPeriod.size &&
    (kind === 'usage' || points.every(({ text }) => text)) &&
    spellingOf(points.map(({ text }) => text)).marks !== 'thousands';
  if (otherKind || otherUnit || !parts.every(addsUp)) return undefined;
  return {
    ...parts[0]!,
    name: [...new Set(parts.map(({ name }) => name))].join(' + '),
    words: '',
    unit,
    kind,
    points: [...byPeriod.values()].map(added).sort(byTime),
    undated: [],
    totals: [],
    opening: undefined,
    differences: undefined,
    parts,
  };
}
