/** Puts a table back into rows that was copied column by column, as a phone's camera and some PDF viewers do. */
import type { Row } from '../../files/table.ts';
import { isLabel } from '../lines/names.ts';
import { mayAgree } from '../lines/meanings.ts';
import { MAX_LINES } from '../transcript.ts';
import { type Document, type Figure, rowAround, wordsIn } from './tokens.ts';

/** Quantity, rate and amount, with VAT's columns among them. */
const MOST_FIGURE_COLUMNS = 6;
const UNITS = /^((€|eur|%|[km]wh|mes\w*|dni|ks) ?)*$/;

/** A row of the text that holds one cell of the table. */
interface Cell {
  row: number;
  kind?: 'figure' | 'days' | 'unit' | 'label';
  figure?: Figure;
}

function cellsOf(document: Document): Cell[] {
  const { tokens, figures } = document;
  const cells: Cell[] = [];
  for (let first = 0; first < tokens.length;) {
    const [, last] = rowAround(document, first);
    const own = tokens.slice(first, last + 1);
    const words = wordsIn(document, first, last);
    const figure = figures.find((it) => it.first === first && it.whole);
    const digits = own.filter(({ kind }) => kind === 'digits').length;
    const { row } = own[0]!;
    if (figure && digits === figure.last - first + 1 && UNITS.test(words)) cells.push({ row, kind: 'figure', figure });
    else if (digits > 0) cells.push({ row });
    else if (own.some(({ kind }) => kind === 'day')) cells.push({ row, kind: 'days' });
    else cells.push({ row, kind: UNITS.test(words) ? 'unit' : isLabel(words) ? 'label' : undefined });
    first = last + 1;
  }
  return cells;
}

function chunks<T>(items: readonly T[], size: number, most: number): T[][] {
  const count = Math.min(Math.floor(items.length / size), most);
  return Array.from({ length: count }, (_, at) => items.slice(at * size, (at + 1) * size));
}

const isUnbroken = (column: readonly Cell[]): boolean => column.at(-1)!.row - column[0]!.row === column.length - 1;

/** The tallest columns of figures of which three multiply out row by row. */
function figureColumns(cells: readonly Cell[]): Cell[][] | undefined {
  const agree = (q: Cell[], r: Cell[], a: Cell[]): boolean =>
    a.every(({ figure }, at) => mayAgree(q[at]!.figure!, r[at]!.figure!, figure!));
  for (let height = Math.min(Math.floor(cells.length / 3), MAX_LINES); height >= 2; height--) {
    for (let start = 0; start + height * 3 <= cells.length; start++) {
      const columns = chunks(cells.slice(start, start + height * MOST_FIGURE_COLUMNS), height, MOST_FIGURE_COLUMNS);
      const [first, ...rest] = columns as [Cell[], ...Cell[][]];
      if (!isUnbroken(first)) continue;
      const last = rest.findIndex((one, at) =>
        rest.slice(0, at).some((other) => agree(first, other, one) || agree(other, one, first)),
      );
      if (last >= 0) return columns.slice(0, last + 2);
    }
  }
  return undefined;
}

/** Unbroken runs of one kind that are whole columns. A column's heading may pass for one more label. */
function otherColumns(cells: readonly Cell[], height: number): Cell[][] {
  const runs: Cell[][] = [];
  cells.forEach((cell, at) => (cell.kind === cells[at - 1]?.kind ? runs.at(-1)?.push(cell) : runs.push([cell])));
  return runs.flatMap((run) => {
    const { kind } = run[0]!;
    const own = kind === 'label' && run.length === height + 1 ? run.slice(1) : run;
    return kind && kind !== 'figure' && own.length % height === 0 ? chunks(own, height, 2) : [];
  });
}

/** Nothing where no such table is found. A rebuilt row has the place of its last figure. */
export function rowsFromColumns(document: Document): (Row & { id: number })[] | undefined {
  const cells = cellsOf(document);
  const figures = figureColumns(cells.filter(({ figure }) => figure));
  if (!figures) return undefined;
  const anchors = figures.at(-1)!;
  const columns = [...otherColumns(cells, anchors.length), ...figures].sort((a, b) => a[0]!.row - b[0]!.row);
  const moved = new Set(columns.flat().map(({ row }) => row));
  return document.rows.flatMap((own, row) => {
    const at = anchors.findIndex((anchor) => anchor.row === row);
    if (at < 0) return moved.has(row) ? [] : { ...own, cells: [own.text] };
    return { ...own, cells: columns.map((column) => document.rows[column[at]!.row]!.text) };
  });
}
