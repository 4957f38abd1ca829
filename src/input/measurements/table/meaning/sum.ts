/** Parts whose total the table does not print, such as heating and cooking, may be meant together. */
import { sum } from '../../../../engine/basics/money.ts';
import { readAmount, spellingOf, writeAmount } from '../../column.ts';
import type { FigureKind } from '../findings.ts';
import { groupBy } from '../lists.ts';
import { byTime, type Point, type Series } from '../series/series.ts';
import { viewsOf } from './arithmetic.ts';
import { kindsOf } from './kinds.ts';
import type { Family, Member } from './families.ts';

const MOST_PARTS = 4;

function added(points: readonly Point[]): Point {
  const filled = points.filter(({ text }) => text);
  const amounts = filled.map(({ text }) => readAmount(text, {})?.value);
  const unread = filled.find((_, at) => !amounts[at]);
  if (filled.length < 2 || unread) return unread ?? filled[0] ?? points[0]!;
  const total = sum(amounts.map((amount) => amount!));
  return { ...filled[0]!, text: writeAmount(total), value: total.toNumber() };
}

/** Nothing unless every family has usage, or every one readings, on the same dates and in one unit. */
export function sumOf(families: readonly Family[]): Family[] {
  const ofKind = (wanted: FigureKind): Member[] =>
    families.flatMap(
      ({ members }) => members.find(({ kind, echo, series }) => !echo && (kind ?? kindsOf(series)[0]) === wanted) ?? [],
    );
  const kind = ofKind('usage').length === families.length ? 'usage' : 'counter';
  const addends = families.length > 1 && !families.some(({ isSum }) => isSum) ? ofKind(kind) : [];
  const parts = addends.map(({ series }) => series);
  const units = new Set(addends.flatMap(({ unit }) => unit ?? []));
  const byPeriod = groupBy(
    parts.flatMap(({ points }) => points),
    ({ stamp }) => `${stamp.time} ${stamp.to}`,
  );
  const clear = parts.every(({ points }) => spellingOf(points.map(({ text }) => text)).marks !== 'thousands');
  const aligned = parts.every(
    ({ points, subject }) =>
      (subject !== 'other-utility' || kind === 'usage') &&
      points.length === byPeriod.size &&
      (kind === 'usage' || points.every(({ text }) => text)),
  );
  if (parts.length < Math.max(2, families.length) || parts.length > MOST_PARTS || units.size > 1 || !clear || !aligned)
    return [];
  const series: Series = {
    ...parts[0]!,
    name: parts.map(({ name }) => name).join(' + '),
    unit: [...units][0],
    points: [...byPeriod.values()].map(added).sort(byTime),
    undated: [],
    totals: [],
    parts,
  };
  return [{ members: [{ series, views: viewsOf(series), unit: series.unit, kind, edge: addends[0]!.edge }] }];
}
