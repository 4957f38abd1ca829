/** Turns a sheet's filled cells into rows, at a cost that follows those cells and not the sheet's extent. */
import { type FileProblem, MAX_COLUMNS, MAX_ROWS, type Row } from './table.ts';

/** Texts by line, from 1, and by column, from 0. */
export type Grid = Map<number, Map<number, string>>;

/** The first and last line and column of a merged range. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** A longer run of empty columns shrinks to one. */
const LONGEST_GAP = 26;
/** Up to this width all rows are equally long. In a wider sheet each ends at its last filled cell. */
const PADDED_WIDTH = 100;
/** The empty ones between filled cells included. */
const MAX_CELLS = 20_000_000;

const ascending = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);

/** The index of the first of the sorted numbers that is at least `least`. */
function firstFrom(sorted: readonly number[], least: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

const between = (sorted: readonly number[], first: number, last: number): number[] =>
  sorted.slice(firstFrom(sorted, first), firstFrom(sorted, last + 1));

/** The sheet's columns that the rows keep. */
function keptColumns(filled: readonly number[]): number[] {
  return filled.flatMap((column, index) => {
    const gap = column - (filled[index - 1] ?? -1) - 1;
    return Array.from({ length: (gap > LONGEST_GAP ? 1 : gap) + 1 }, (_, back) => column - back).reverse();
  });
}

/** Merging can leave old values out of sight, under the first cell. */
function clearCovered(grid: Grid, merges: readonly Merge[], columns: readonly number[]): void {
  const lines = ascending(grid.keys());
  for (const { top, bottom, left, right } of merges) {
    const covered = between(columns, left, right);
    for (const line of between(lines, top, bottom))
      for (const column of covered) if (line > top || column > left) grid.get(line)!.delete(column);
  }
}

/** A merged cell holds for each of its rows, but only once in a row, so that a title does not turn into many. */
function spread(
  { top, bottom, left, right }: Merge,
  text: string,
  rows: Row[],
  lines: number[],
  columns: number[],
): void {
  const at = firstFrom(columns, left);
  const span = firstFrom(columns, right + 1) - at;
  for (const row of rows.slice(firstFrom(lines, top), firstFrom(lines, bottom + 1))) {
    while (row.cells.length < at) row.cells.push('');
    row.cells[at] = text;
    if (span > 1) (row.spans ??= {})[at] = span;
    if (row.line > top) (row.repeats ??= []).push(at);
  }
}

export function rowsOf(grid: Grid, merges: readonly Merge[] = []): Row[] | FileProblem {
  const filled = new Set<number>();
  for (const cells of grid.values()) for (const column of cells.keys()) filled.add(column);
  if (filled.size > MAX_COLUMNS) return { code: 'too-many-columns' };
  const columns = keptColumns(ascending(filled));
  clearCovered(grid, merges, columns);
  const lines = ascending(grid.keys()).filter((line) => grid.get(line)!.size > 0);
  if (lines.length > MAX_ROWS) return { code: 'too-many-rows' };

  const widths = lines.map((line) =>
    columns.length <= PADDED_WIDTH ? columns.length : firstFrom(columns, Math.max(...grid.get(line)!.keys())) + 1,
  );
  if (widths.reduce((sum, width) => sum + width, 0) > MAX_CELLS) return { code: 'unpacks-too-large' };
  const rows = lines.map((line, index): Row => {
    const cells = grid.get(line)!;
    return { line, cells: columns.slice(0, widths[index]).map((column) => cells.get(column) ?? '') };
  });
  for (const merge of merges) {
    const text = grid.get(merge.top)?.get(merge.left);
    if (text) spread(merge, text, rows, lines, columns);
  }
  return rows;
}
