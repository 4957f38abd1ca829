/** A sheet as blocks: the rows of data under each heading, in columns. */
import { unitsIn } from '../../units.ts';
import { count, present } from '../lists.ts';
import {
  COUNTER,
  DATE,
  GAP,
  GAS,
  OPENING,
  OTHER_UTILITY,
  PAGE,
  REPLACED,
  START,
  TOTAL,
  USAGE,
  wordsOf,
  YEAR,
} from '../words.ts';
import { BLANK, type Cell, type Cells, filledIn, isClearDate, isYearCell } from './cells.ts';

export interface Column {
  index: number;
  /** Its own heading, and then those of the groups that it stands in. */
  headings: Cell[];
  /** All of them, for matching. */
  words: string;
  /** One for each row of the block. */
  cells: Cell[];
}

export interface Block {
  /** What stands above the heading, the nearest first. The sheet's name comes last. */
  titles: string[];
  /** The text under the sheet's last row of data. */
  footer: string;
  /** Only those with a filled cell. */
  columns: Column[];
  /** For each row, the line of text that stands directly above it, such as "2026" or "Voda". */
  captions: string[];
}

const MOST_HEADING_ROWS = 3;

const textOf = (cells: Cells): string =>
  filledIn(cells)
    .map(({ text }) => text)
    .join(' ');

const namesDates = ({ text }: Cell = BLANK): boolean => DATE.test(wordsOf(text)) || YEAR.test(wordsOf(text));

/** "Dátum" above a date is a heading, whatever figures stand beside it. */
const headsDates = (cells: Cells, below: Cells): boolean =>
  cells.some((cell, at) => cell.is === 'word' && below[at]?.is === 'date' && namesDates(cell) && !/\s/.test(cell.text));

/** A row of years heads columns. One such number alone is a figure, unless what stands beside it is a heading's. */
function isData(cells: Cells, below: Cells, single: boolean): boolean {
  if (cells.some(isClearDate)) return true;
  if (headsDates(cells, below)) return false;
  const figures = filledIn(cells).filter(({ is }) => is === 'figure');
  if (figures.length === 0) return false;
  if (single || !figures.every(isYearCell)) return true;
  if (figures[0] === cells[0]) return false;
  const beside = wordsOf(textOf(cells.filter(({ is }) => is !== 'figure')));
  const heads =
    [DATE, GAS, OTHER_UTILITY, /\b(rok|year)\b/].some((it) => it.test(beside)) || unitsIn(beside).length > 0;
  return figures.length === 1 && beside !== '' && (!heads || TOTAL.test(beside) || START.test(beside));
}

function isHeading(cells: Cells): boolean {
  const names = filledIn(cells)
    .map(({ text }) => wordsOf(text))
    .filter((words) => !GAP.test(words));
  return names.length > 1 && !TOTAL.test(names[0]!) && (cells.some(namesDates) || !REPLACED.test(names.join()));
}

/** Among rows of data, two cells of text may as well be a note. A heading has a heading's words, or space above it. */
function startsBlock(between: readonly Cells[], above: Cells): boolean {
  const lineOf = (cells: Cells): number => filledIn(cells)[0]?.row.line ?? 0;
  const spaced = between.length > 0 && lineOf(between.at(-1)!) - lineOf(above) !== between.length;
  return between.some((cells) => {
    const words = wordsOf(textOf(cells));
    const worded = [DATE, COUNTER, USAGE, GAS].some((it) => it.test(words)) || unitsIn(words).length > 0;
    return isHeading(cells) && (spaced || worded || cells.some(isYearCell) || !above.some(isClearDate));
  });
}

const isTitle = (cells: Cells): boolean => filledIn(cells).length === 1 && Boolean(cells[0]?.text);

/** "Tarifa; D2" above a whole heading is a fact about the customer. */
const isFact = (cells: Cells, below: Cells): boolean =>
  filledIn(cells).length === 2 &&
  Boolean(cells[0]?.text && cells[1]?.text) &&
  !namesDates(cells[0]) &&
  !isYearCell(cells[0]!) &&
  namesDates(below[0]);

interface Head {
  /** The lowest first. */
  headings: Cells[];
  titles: string[];
  /** What stands between the heading and the data. */
  caption: string;
}

function headOf(above: readonly Cells[], single: boolean): Head {
  const lowest = single ? above.length - 1 : above.map(isTitle).lastIndexOf(false);
  const upwards = above.slice(0, lowest < 0 ? undefined : lowest + 1).reverse();
  const firstTitle = upwards.findIndex((cells, at) => at > 0 && (isTitle(cells) || isFact(cells, upwards[at - 1]!)));
  const rows = lowest < 0 ? 0 : Math.min(firstTitle < 0 ? upwards.length : firstTitle, MOST_HEADING_ROWS);
  return {
    headings: upwards.slice(0, rows),
    titles: upwards.slice(rows).map(textOf),
    caption: lowest < 0 ? '' : textOf(above.slice(lowest + 1).flat()),
  };
}

/** A printed table has its heading on every page. */
function repeatsHead(head: Head, earlier: Head): boolean {
  const headingOf = ({ headings }: Head): string => headings.map(textOf).join();
  const isNew = (title: string): boolean => !earlier.titles.includes(title) && !PAGE.test(wordsOf(title));
  return headingOf(head) === headingOf(earlier) && head.caption === '' && !head.titles.some(isNew);
}

/** A heading that was merged over a group of columns stands above the first of them, once the file is saved as text. */
function groupHeading(cells: Cells, index: number, used: ReadonlySet<number>): Cell | undefined {
  for (let at = index; used.has(at); at--) {
    const cell = cells[at];
    if (cell?.text) return at === index || !cell.mergedWith ? cell : undefined;
  }
  return undefined;
}

function columnsOf(rows: readonly Cells[], [own, ...upper]: readonly Cells[]): Column[] {
  const filled = new Set<number>();
  for (const cells of rows) cells.forEach(({ text }, index) => text && filled.add(index));
  const used = new Set([...filled, ...(own ?? []).flatMap(({ text }, index) => (text ? index : []))]);
  return [...filled]
    .sort((a, b) => a - b)
    .map((index) => {
      const groups = upper.map((cells) => (own?.[index]?.text ? groupHeading(cells, index, used) : cells[index]));
      const headings = present([own?.[index], ...groups]).filter(({ text }) => text);
      const words = wordsOf([...new Set(headings.map(({ text }) => text))].reverse().join(' '));
      return { index, headings, words, cells: rows.map((cells) => cells[index] ?? BLANK) };
    });
}

export function blocksOf(grid: readonly Cells[], sheet: string): Block[] {
  const single = count(grid, (cells) => cells.length === 1) === grid.length;
  const parts: { head: Head; rows: Cells[]; captions: string[] }[] = [];
  let between: Cells[] = [];
  const firstDated = grid.findIndex((cells) => cells.some(isClearDate));
  grid.forEach((cells, at) => {
    if (!isData(cells, grid[at + 1] ?? [], single)) return between.push(cells);
    const above = parts.at(-1)?.rows;
    const found = !above || startsBlock(between, above.at(-1)!) ? headOf(between, single) : undefined;
    const hasYear = found && cells.some(({ date }) => date?.meanings[0]!.year);
    if (hasYear && above && repeatsHead(found, parts.at(-1)!.head)) between = [];
    const head = between.length > 0 || !above ? found : undefined;
    if (head) {
      // The opening reading may stand among the facts above the heading.
      const rows = at <= firstDated ? (above ?? []).filter((row) => OPENING.test(wordsOf(textOf(row)))) : [];
      parts.push({ head, rows, captions: rows.map(() => '') });
    }
    parts.at(-1)!.rows.push(cells);
    parts.at(-1)!.captions.push(head?.caption ?? (between.length > 0 ? textOf(between.flat()) : ''));
    between = [];
  });
  return parts.map(({ head, rows, captions }) => ({
    titles: [...new Set([...head.titles, ...parts[0]!.head.titles, sheet])].filter(Boolean),
    footer: textOf(between.flat()),
    columns: columnsOf(rows, head.headings),
    captions,
  }));
}
