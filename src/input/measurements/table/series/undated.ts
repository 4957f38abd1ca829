/** Accounts for the rows that have a figure but no date: totals, and periods under a name such as "leto". */
import { addDays, type Period } from '../../../../engine/basics/calendar.ts';
import { unitsIn } from '../../units.ts';
import { yearIn } from '../layout/cells.ts';
import { type Grain, type Stamp, stampOf } from '../layout/dates.ts';
import { START, TOTAL, wordsOf } from '../words.ts';
import { quantityIn } from './labels.ts';
import { type Entry, type Point, type PrintedTotal, quoteDate, quoteFigure, type Series } from './series.ts';

export type Row = Entry & { stamp?: Stamp; newMeter?: boolean; subtotal?: boolean };

/** Each is looked for in all the rows. */
const MOST_TOTALS = 60;
/** What rounding may leave between a total and its rows. */
const TOLERANCE = 0.002;
const HALF = 0.5;

const isPoint = (row: Row): row is Point => row.stamp !== undefined;

function spanOf(rows: readonly Point[]): Period {
  const [first, last] = [rows[0]!.stamp, rows.at(-1)!.stamp];
  return first.time <= last.time ? { from: first.from, to: last.to } : { from: last.from, to: first.to };
}

const amountOf = ({ value = 0, cell }: Point): number => (cell.mergedWith ? 0 : value);

/** The longest run from the start of `rows` that adds up to the total. */
function addingUpTo(total: number, rows: readonly Point[], fewest: number): readonly Point[] | undefined {
  const tolerance = total * TOLERANCE + (Number.isInteger(total) ? HALF : 0);
  let [sum, length] = [0, 0];
  rows.forEach((row, at) => {
    sum += amountOf(row);
    if (Math.abs(sum - total) <= tolerance) length = at + 1;
  });
  return length >= fewest ? rows.slice(0, length) : undefined;
}

/** The dated rows on one side of a row, the nearest first. */
const sideOf = (rows: readonly Row[], at: number, way: number): Row[] =>
  way > 0 ? rows.slice(at + 1) : rows.slice(0, at).reverse();

function agreeing(rows: readonly Row[], at: number, labelled: boolean): PrintedTotal | undefined {
  const row = rows[at]!;
  const year = String(yearIn(row.label)?.year);
  const runs = [
    ...[-1, 1].map((way) => sideOf(rows, at, way).filter(isPoint)),
    rows.filter(isPoint).filter(({ stamp }) => stamp.from.startsWith(year)),
  ];
  const summed = runs.map((run) => addingUpTo(row.value!, run, labelled ? 1 : 2)).find(Boolean);
  return summed && { ...spanOf(summed), ...quoteFigure(row), excess: 0 };
}

/** A total that agrees with nothing is taken to be of the rows since the last one. */
function differing(rows: readonly Row[], at: number): PrintedTotal | undefined {
  const sections = [-1, 1].map((way) => {
    const side = sideOf(rows, at, way);
    const end = side.findIndex(({ stamp, value }) => !stamp && value !== undefined);
    return side.slice(0, end < 0 ? undefined : end).filter(isPoint);
  });
  const section = sections.find(({ length }) => length > 0);
  const sum = section?.reduce((total, row) => total + amountOf(row), 0) ?? 0;
  return section && { ...spanOf(section), ...quoteFigure(rows[at]!), excess: rows[at]!.value! - sum };
}

/** For each row, the nearest dated figure before it. */
function nearestBefore(rows: readonly Row[]): (Stamp | undefined)[] {
  const nearest: (Stamp | undefined)[] = [undefined];
  for (const { stamp, text } of rows) nearest.push(stamp && text ? stamp : nearest.at(-1));
  return nearest;
}

function gapBetween(earlier?: Stamp, later?: Stamp): Period | undefined {
  const gap = earlier && later && { from: addDays(earlier.to, 1), to: addDays(later.from, -1) };
  return gap && gap.from <= gap.to ? gap : undefined;
}

function adjoins(row: Row, other: Row | undefined): boolean {
  const lines = [row, other].map((it) => it?.cell.row.line);
  return Boolean(other?.stamp) && (!other!.cell.text || Math.abs(lines[0]! - lines[1]!) <= 1);
}

type Sorted = Pick<Series, 'points' | 'undated' | 'totals' | 'remarks'> & { totalUnit?: Series['unit'] };

/** The rows run from the oldest, as the table has them. */
export function sortOutUndated(rows: readonly Row[], grain: Grain, unit: Series['unit']): Sorted {
  const sorted: Sorted = { points: rows.filter(isPoint), undated: [], totals: [], remarks: [] };
  if (sorted.points.length === rows.length) return sorted;
  const [before, after] = [nearestBefore(rows), nearestBefore([...rows].reverse()).reverse()];
  let searched = 0;
  rows.forEach((row, at) => {
    if (row.stamp || !row.text) return;
    const [words, earlier, later] = [wordsOf(row.label), before[at], after[at + 1]];
    const labelled = row.subtotal || TOTAL.test(words);
    // "Cena za kWh", or "Spolu kWh" under cubic metres, is not of this series.
    const [named] = unitsIn(words);
    if (quantityIn(words.replace(TOTAL, '')) ?? (named && unit && named !== unit)) return;
    const checked = row.value !== undefined && searched++ < MOST_TOTALS;
    const total = checked ? agreeing(rows, at, labelled) : undefined;
    if (named && !unit && !total) return;
    if (total) sorted.totalUnit ??= named;
    const alone = Boolean(rows[at - 1]?.stamp && rows[at + 1]?.stamp) && !row.subtotal && !START.test(words);
    const gap = grain === 'month' && alone && !(labelled && total) ? gapBetween(earlier, later) : undefined;
    if (gap) {
      const outside = sorted.points.filter(({ stamp, text }) => text || stamp.to < gap.from || stamp.from > gap.to);
      sorted.points = [...outside, { ...row, stamp: stampOf(gap) }];
      sorted.remarks.push({ code: 'placed', ...quoteDate(row) });
    } else if (total ?? (labelled && (earlier ?? !row.subtotal))) {
      const printed = total ?? (checked ? differing(rows, at) : undefined);
      if (printed) sorted.totals.push(printed);
    } else {
      sorted.undated.push({
        ...row,
        earlier,
        later,
        adjoins: adjoins(row, rows[at - 1]) || adjoins(row, rows[at + 1]),
      });
    }
  });
  return sorted;
}
