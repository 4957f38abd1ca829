/** Reads what the text above a table says of the table and of each of its columns. */
import type { CustomerKind } from '../../../engine/basics/catalogue.ts';
import type { Row } from '../../files/table.ts';
import { plain } from '../../plain.ts';
import { type Label, onlyOne } from '../found.ts';
import { EXCERPT_LENGTH, excerptOf, type Line, wordCount } from './rows/lines.ts';
import {
  customersIn,
  labelOf,
  measuresIn,
  merged,
  pairsUnitsWithVat,
  POINTS_ELSEWHERE,
  rolesIn,
  SELLERS_PART,
  vatsIn,
} from './words.ts';

export interface Caption extends Label {
  text: string;
  number?: string;
}

export const CAPTION_REACH = 16;
const HEADER_ROWS = 4;
const WHOLE_HEADER_ROWS = 2;
const HEADER = /\|.*\w|\/ ?(kwh|mwh|mes)|dph.*dph|^(platn|ucinn)\w* od/;
const CAP = /nesmie prekrocit|s energopomocou|\bstrop|\bcap\b/;

/** The nearest line that speaks of a thing decides it. */
export function captionOf(above: readonly Line[]): Caption {
  const near = above.slice(-CAPTION_REACH).reverse();
  const naming = near.filter(({ text }) => rolesIn(text).length > 0);
  const role = naming[0] && labelOf(naming[0].text).role;
  const words = near
    .map(({ text }) => text)
    .reverse()
    .join(' ');
  const title = [...naming, ...near].find(({ text }) => wordCount(text) > 1 && !HEADER.test(text));
  const nearest = <T>(find: (text: string) => T[]): T | undefined =>
    onlyOne(near.map(({ text }) => find(text)).find((terms) => terms.length > 0) ?? []);
  return {
    role: role === 'trader' && CAP.test(words) ? 'cap' : role,
    measure: nearest(measuresIn),
    vat: nearest(vatsIn),
    text: title ? excerptOf(title) : '',
    number: [...words.matchAll(/\b(?:tabulka|table) (?:c\. ?)?(\d{1,3})\b/g)].at(-1)?.[1],
  };
}

/** Whom the nearest line that names any customers speaks of, or else the sheet's name. */
export function customersOf(above: readonly Line[], sheet = ''): CustomerKind[] | undefined {
  const texts = [plain(sheet), ...above.map(({ text }) => text).filter((text) => !POINTS_ELSEWHERE.test(text))];
  const named = texts.map(customersIn).findLast((customers) => customers.length > 0);
  // Both may be no more than a site's menu, so that is asked.
  return named && (onlyOne(named) ? named.slice(0, 1) : []);
}

/** A PDF's header cells wrap and stand at different heights, so they are read from left to right. */
function readingOrder(lines: readonly Line[]): string[] {
  const cells = lines.flatMap(({ text, row }) =>
    text.split('|').map((words, index) => ({ words, centre: row.centres?.[index] ?? 0 })),
  );
  const inColumns = lines.some(({ row }) => row.cells.length > 1);
  return (inColumns ? cells.sort((a, b) => a.centre - b.centre) : cells).map(({ words }) => words);
}

/** The terms of the fewest last lines that hold exactly `count` of them. */
export function lastTerms<T>(above: readonly Line[], count: number, find: (cells: string[]) => T[]): T[] {
  if (find(readingOrder(above)).length < count) return [];
  for (let from = above.length - 1; from >= 0; from--) {
    const terms = find(readingOrder(above.slice(from)));
    if (terms.length >= count) return terms.length === count ? terms : [];
  }
  return [];
}

export const measuresOf = (cells: string[]): Label['measure'][] => measuresIn(cells.join(' '));

/** The header cells above a cell, the lowest first. An empty one is taken as merged with its left neighbour. */
function cellsAbove(header: readonly string[][], first: number, cell: number): string[] {
  return header
    .map((cells, depth) => {
      let at = cell;
      while (at > first && header.slice(0, depth + 1).every((upper) => !upper[at])) at--;
      return cells[at] ?? '';
    })
    .reverse();
}

const columnLabel = (cell: string): Label => merged(labelOf(cell), SELLERS_PART.test(cell) ? { role: 'supply' } : {});

/** Whether the words on VAT stand with the line's own prices or units, and so cannot belong to other columns. */
export function statesVat(line: Line, above: readonly Line[]): boolean {
  const headers = above.slice(-HEADER_ROWS).map((_, at, near) => readingOrder(near.slice(at)).join(' '));
  const cells = readingOrder(above.slice(-HEADER_ROWS)).map(labelOf);
  const inOwnCells = cells.filter(({ vat, measure }) => vat && measure).length > 1;
  return vatsIn(line.text).length > 0 || inOwnCells || headers.some(pairsUnitsWithVat);
}

const nearestTo = (centre: number, { centres = [] }: Row): number =>
  centres.reduce((best, it, at) => (Math.abs(it - centre) < Math.abs(centres[best]! - centre) ? at : best), 0);

/** The words above a cell, from the top. A PDF's are those that stand nearer to it than to any other. */
function wordsAbove({ row, prices }: Line, cell: number, header: readonly Row[]): string[] {
  if (row.centres) {
    return header.flatMap(({ cells, centres = [] }) =>
      cells.filter((_, at) => nearestTo(centres[at] ?? 0, row) === cell),
    );
  }
  const grid = header.map(({ cells }) => cells).filter(({ length }) => length === row.cells.length);
  return cellsAbove(grid, prices[0]!.cell, cell).reverse();
}

/** What the document prints above each price of a line. Where that cannot be told, its whole header stands in. */
export function headingsOf(line: Line, above: readonly Line[]): string[] {
  // An empty row parts the header from whatever stands above it.
  const near = above
    .slice(-HEADER_ROWS)
    .filter(({ row }, at, all) => all.at(-1)!.row.line - row.line < all.length - at);
  const header = near.map(({ row }) => row).filter(({ cells }) => cells.filter(Boolean).length > 1);
  const whole = [...new Set(near.slice(-WHOLE_HEADER_ROWS).map(excerptOf))].join(' ');
  return line.prices.map(({ cell }) => {
    const words = line.row.cells.length > 1 ? wordsAbove(line, cell, header).filter(Boolean) : [];
    return [...new Set(words)].join(' ').slice(0, EXCERPT_LENGTH) || whole;
  });
}

/** Where the tariffs head the columns or the sections, a price is named in its own row. */
export const rowHeadingOf = ({ row }: Line): string =>
  row.cells
    .filter((cell) => /\p{L}/u.test(cell))
    .join(' ')
    .slice(0, EXCERPT_LENGTH);

/** What each price of a line is: by the words beside it, by the cells above it, or by the order of the header's terms. */
export function labelsOf(line: Line, above: readonly Line[]): Label[] {
  const { prices, lead, row } = line;
  const inGrid = !row.centres && new Set(prices.map(({ cell }) => cell)).size === prices.length && prices[0]!.cell > 0;
  const header = above
    .slice(-HEADER_ROWS)
    .map(({ text }) => text.split('|').map((cell) => cell.trim()))
    .filter((cells) => inGrid && cells.length === row.cells.length && cells.filter(Boolean).length > 1);
  const measures = lastTerms(above, prices.length, measuresOf);
  const vats = lastTerms(above, prices.length, (cells) => vatsIn(cells.join(' ')));
  const gaps = [lead, ...prices.map(({ after }) => after)].map((text) =>
    labelOf(text.replace(/^[^\w€/]+(?=[a-z]{4})/, '')),
  );

  return prices.map(({ cell }, index) => {
    // Words after the last price show that each price is followed by its own.
    const beside = <Key extends keyof Label>(key: Key): Label[Key] =>
      gaps.at(-1)![key] ? gaps[index + 1]![key] : gaps.slice(0, index + 1).findLast((gap) => gap[key])?.[key];
    return merged(
      { role: gaps[0]!.role, measure: beside('measure'), vat: beside('vat') },
      ...cellsAbove(header, prices[0]!.cell, cell).map(columnLabel),
      { measure: measures[index], vat: vats[index] },
    );
  });
}
