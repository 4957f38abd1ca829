/** The visitor's own table, shortened, with the cells that each choice uses marked. */
import type { Period } from '../../../engine/basics/calendar.ts';
import type { Row } from '../../files/table.ts';
import type { Excerpt } from './findings.ts';
import type { Cell } from './layout/cells.ts';
import { groupBy } from './lists.ts';
import type { Series } from './series/series.ts';

export interface Marked {
  series: Series;
  used: Period;
  /** The lines that are spoken of, and so must be in sight. */
  quoted: number[];
}

const MOST_SHEETS = 4;
/** Up to so many rows, or columns, all are shown. Of more, the first few and those at each end of what is marked. */
const WHOLE = { rows: 8, columns: 16 };
const FIRST = { rows: 3, columns: 2 };
const AT_EACH_END = 2;
const LONGEST_TEXT = 40;

/** The indices to show, with `null` for each run that is left out. */
function shown(length: number, way: 'rows' | 'columns', marked: readonly number[][]): (number | null)[] {
  const ends = marked.flatMap((indices) => {
    const sorted = [...new Set(indices)].sort((a, b) => a - b);
    return [...sorted.slice(0, AT_EACH_END), ...sorted.slice(-AT_EACH_END)];
  });
  const wanted = new Set(ends);
  const isWanted = (at: number): boolean => length <= WHOLE[way] || at < FIRST[way] || wanted.has(at);
  // An ellipsis in place of a single row would save nothing.
  const isShown = (at: number): boolean =>
    isWanted(at) || (isWanted(at - 1) && (isWanted(at + 1) || at === length - 1));
  return Array.from({ length }, (_, at) => at).flatMap((at) => (isShown(at) ? at : isShown(at - 1) ? [null] : []));
}

const clipped = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

function excerptOf(rows: readonly Row[], cells: readonly Cell[][], notable: readonly Row[]): Omit<Excerpt, 'name'> {
  const indices = new Map(rows.map((row, at) => [row, at]));
  const own = cells.map((marked) => marked.filter(({ row }) => indices.has(row)));
  const notableRows = notable.flatMap((row) => (indices.has(row) ? [[indices.get(row)!]] : []));
  const lines = shown(rows.length, 'rows', [
    ...own.map((it) => it.map(({ row }) => indices.get(row)!)),
    ...notableRows,
  ]);
  const visible = new Set(lines.map((at) => at !== null && rows[at]));
  const width = Math.max(...lines.map((at) => (at === null ? 0 : rows[at]!.cells.map(Boolean).lastIndexOf(true) + 1)));
  const labels = own.flat()[0]?.row.cells.findIndex((text) => text && !/^\d+\.?$/.test(text)) ?? 0;
  const columns = shown(width, 'columns', [[labels], ...own.map((it) => it.map(({ column }) => column))]);
  const marks = new Map<string, number>();
  own.forEach((marked, mark) => {
    for (const { row, column } of marked) {
      const place = visible.has(row) && `${row.line} ${column}`;
      if (place && !marks.has(place)) marks.set(place, mark);
    }
  });
  return {
    labelAt: Math.max(0, columns.indexOf(labels)),
    rows: lines.map((at) => {
      if (at === null) return null;
      const { line, cells: texts } = rows[at]!;
      const cellAt = (column: number | null): { text: string; mark?: number } | null =>
        column === null ? null : { text: clipped(texts[column] ?? ''), mark: marks.get(`${line} ${column}`) };
      return { line, cells: columns.map(cellAt) };
    }),
  };
}

/** A cell's mark is the index of its series in `marked`. Sheets without a mark are left out. */
export function excerptsOf(rows: readonly Row[], marked: readonly Marked[]): Excerpt[] {
  const cells = marked.map(({ series, used }) =>
    series.points
      .filter(({ stamp, text }) => text && stamp.to > used.from && stamp.from <= used.to)
      .map(({ cell }) => cell),
  );
  const headings = marked.flatMap(({ series }) => series.headings);
  const lines = new Set(marked.flatMap(({ quoted }) => quoted));
  const notable = [...headings.map(({ row }) => row), ...rows.filter(({ line }) => lines.has(line))];
  const names = new Set(cells.flatMap((it) => [...new Set(it.map(({ row }) => row.sheet))]));
  const sheets = groupBy(rows, ({ sheet }) => sheet);
  const kept = [...names].slice(0, MOST_SHEETS);
  return [...sheets].flatMap(([name, ofSheet]) =>
    kept.includes(name) ? { name: sheets.size > 1 ? name : undefined, ...excerptOf(ofSheet, cells, notable) } : [],
  );
}
