/** Step 1: the tables in a file, each running down the page, with its headings apart from its rows. */
import type { Row } from '../../files/table.ts';
import { plain } from '../../plain.ts';
import { isFigure, isWrittenLabel, readLabel } from './labels.ts';
import { DATE, END, GAP, GAS, OTHER_UTILITY, REPLACED, START, TOTAL, YEAR } from './words.ts';

export interface Column {
  index: number;
  /** As written, from every row of the heading. */
  heading: string;
  /** The heading, for matching. */
  words: string;
  /** One for each row of the table. */
  cells: string[];
  /** What most of its filled cells are. */
  holds: 'labels' | 'figures' | 'text';
}

export interface Table {
  name: string;
  /** What stands above the heading, and the sheet's name, for matching. */
  title: string;
  rows: Row[];
  /** Only those with a filled cell. */
  columns: Column[];
}

const MOST_HEADING_ROWS = 3;
const MOST_ROWS_ACROSS = 60;
const ONE_YEAR = /\b20\d\d\b/;

const cellOf = (row: Row | undefined, index: number): string => row?.cells[index] ?? '';
const filledOf = ({ cells }: Row): string[] => cells.filter(Boolean);
const wordsOf = (row: Row): string => plain(filledOf(row).join(' '));
export const count = <T>(items: readonly T[], test: (item: T, index: number) => unknown): number =>
  items.reduce((found, item, index) => found + (test(item, index) ? 1 : 0), 0);

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** "1. 2. 2026 99 671,1" comes as one cell, since a space may also group thousands. */
function splitAtLabel(row: Row): Row {
  const text = cellOf(row, 0);
  if (row.cells.length > 1) return row;
  const words = text.split(/:?\s+(?:[-–] (?=[\d\s,.]+(?:\p{L}\S{0,2})?$))?/u, 12);
  for (let length = Math.min(6, words.length - 1); length > 0; length--) {
    const [label, figure] = [words.slice(0, length).join(' '), words.slice(length).join(' ')];
    if (!/ \d\d$/.test(label) && isWrittenLabel(label) && isFigure(figure)) return { ...row, cells: [label, figure] };
  }
  const heads = words.length > 1 && /^(datum|date|mesiac|month)$/.test(plain(words[0]!));
  return heads ? { ...row, cells: [words[0]!, words.slice(1).join(' ')] } : row;
}

/** Where the other rows have years, "január 2026" is a row without its figure, and not 2 026 kWh. */
function splitRows(rows: readonly Row[]): Row[] {
  const split = rows.map(splitAtLabel);
  const years = split.some((row, at) => row !== rows[at] && /\d{4}|\d[./-]\d\d$/.test(cellOf(row, 0)));
  return split.map((row, at) => (years && row !== rows[at] && isWrittenLabel(cellOf(rows[at], 0)) ? rows[at]! : row));
}

/** The column of the merged cell that covers this one. */
function mergedAt({ spans = {} }: Row, index: number): number | undefined {
  return Object.keys(spans)
    .map(Number)
    .find((first) => first < index && index < first + spans[first]!);
}

/** Months across the page become months down the page. */
function upright(rows: readonly Row[]): readonly Row[] {
  if (rows.length > MOST_ROWS_ACROSS) return rows;
  const dated = count(rows, ({ cells }) => cells.some(isWrittenLabel));
  const across = rows.findIndex(({ cells }) => {
    const [labels, figures] = [count(cells, isWrittenLabel), count(cells, isFigure)];
    return (labels >= 3 && labels > dated && figures <= 1) || (dated === 0 && figures >= 12 && rows.length < 12);
  });
  if (across < 0) return rows;
  const table = rows.slice(across);
  const turned = table[0]!.cells.map((_, index) => ({
    line: table.at(-1)!.line,
    cells: table.map((row) => cellOf(row, mergedAt(row, index) ?? index)),
    repeats: table.flatMap((row, at) => (mergedAt(row, index) === undefined ? [] : at)),
  }));
  return [...rows.slice(0, across).map((row) => ({ ...row, cells: [filledOf(row).join(' ')] })), ...turned];
}

const isHeading = (row: Row): boolean =>
  filledOf(row).length > 1 &&
  !row.cells.some((cell) => cell.length > 1 && isWrittenLabel(cell)) &&
  filledOf(row).some((cell) => [DATE, YEAR, /^(od|from)$/].some((word) => word.test(plain(cell)))) &&
  filledOf(row).every((cell) => !isFigure(cell) || /^20\d\d($| ?[([])/.test(cell));

const isData = (row: Row): boolean => row.cells.some((cell) => cell !== '' && (isFigure(cell) || isWrittenLabel(cell)));

/** The index of the first row of data: after the first heading that data follows, else after the titles. */
function startOf(rows: readonly Row[]): number {
  const isFull = (row: Row): boolean => row.cells.some(isWrittenLabel) && row.cells.some(isFigure);
  const full = rows.findIndex((row) => isFull(row) && !isHeading(row));
  const above = rows.slice(0, full < 0 ? MOST_ROWS_ACROSS : full);
  const heading = above.map(isHeading).lastIndexOf(true);
  if (heading >= 0 || full < 0) return rows.findIndex((row, at) => at > heading && isData(row));
  // With no heading to go by, a mistyped first date is data too, so that it is reported and not taken for a title.
  const isYears = (row: Row): boolean => filledOf(row).every((cell) => !isFigure(cell) || /^20\d\d$/.test(cell));
  const belongs = (row: Row): boolean => isData(row) && (row.cells.some(isWrittenLabel) || !isYears(row));
  return above.map(belongs).lastIndexOf(false) + 1;
}

/** A cell that is merged across heads every column under it. A lone cell at the left edge is a title. */
function headingsOf(above: readonly Row[], single: boolean): { headings: Map<number, string>; titles: Row[] } {
  const isTitle = (row: Row): boolean => !single && filledOf(row).length === 1 && cellOf(row, 0) !== '';
  const titles = [...above];
  while (titles.length > 1 && isTitle(titles.at(-1)!) && titles.some((row) => !isTitle(row))) titles.pop();
  const headings = new Map<number, string>();
  let named = false;
  for (let taken = 0; taken < (single ? 1 : MOST_HEADING_ROWS) && titles.length > 0; taken++) {
    const row = titles.at(-1)!;
    // Above a whole heading stand facts such as "Tarifa; D2", unless they only name groups of columns.
    if (isTitle(row) || (named && cellOf(row, 0) !== '' && !isHeading(row))) break;
    titles.pop();
    named ||= isHeading(row);
    row.cells.forEach((cell, index) => {
      for (let at = index; cell && at < index + (row.spans?.[index] ?? 1); at++) {
        const below = headings.get(at);
        headings.set(at, below && below !== cell ? `${cell} ${below}` : cell);
      }
    });
  }
  return { headings, titles };
}

function holdsOf(cells: readonly string[]): Column['holds'] {
  const filled = cells.filter((cell) => cell && !GAP.test(cell.toLowerCase()));
  const figures = count(filled, isFigure);
  const labels = figures * 2 > filled.length ? 0 : count(filled, isWrittenLabel);

  if (labels > figures && labels * 3 >= filled.length) return 'labels';
  return figures > 0 && figures * 3 >= filled.length ? 'figures' : 'text';
}

function columnsOf(rows: readonly Row[], headings: Map<number, string>): Column[] {
  const filled = new Set<number>();
  for (const { cells } of rows) cells.forEach((cell, index) => cell && filled.add(index));
  return [...filled]
    .sort((a, b) => a - b)
    .map((index) => {
      const [heading, cells] = [headings.get(index) ?? '', rows.map((row) => cellOf(row, index))];
      return { index, heading, words: plain(heading).replace(/_/g, ' '), cells, holds: holdsOf(cells) };
    });
}

/** "Mesiac; 2025; 2026" becomes one column of figures, with the year in a column of its own. */
function stackYears(table: Table): Table {
  const years = table.columns.filter(({ heading, holds }) => holds === 'figures' && ONE_YEAR.test(heading));
  const headings = new Set(years.map(({ heading }) => heading.replace(ONE_YEAR, '').trim()));
  const labels = table.columns.find(({ holds, words }) => holds === 'labels' || DATE.test(words));
  const yearless = labels?.cells.every((cell) => !readLabel(cell)?.meanings.any?.year);
  if (years.length < 2 || headings.size > 1 || !labels || !yearless) return table;
  const rows = years
    .map(({ heading, cells, index }) => ({ year: ONE_YEAR.exec(heading)![0], cells, index }))
    .sort((a, b) => Number(a.year) - Number(b.year))
    .flatMap(({ year, cells, index }) =>
      table.rows.map(({ line, repeats }, at) => ({
        line,
        cells: [labels.cells[at]!, cells[at]!, year],
        repeats: repeats?.includes(index) ? [1] : [],
      })),
    );
  return { ...table, rows, columns: columnsOf(rows, new Map([labels.heading, ...headings, 'Rok'].entries())) };
}

function tableOf(all: readonly Row[], sheet: string): Table | [] {
  const start = startOf(all);
  if (start < 0) return [];
  const isTotal = (row: Row): boolean =>
    !row.cells.some((cell) => cell.length > 1 && isWrittenLabel(cell)) && TOTAL.test(wordsOf(row));
  const rows = all.slice(start).filter((row) => isData(row) && !isTotal(row) && !isHeading(row));
  const single = rows.every((row) => row.cells.length === 1);
  const { headings, titles } = headingsOf(all.slice(0, start), single);
  const columns = columnsOf(rows, headings);
  if (!columns.some(({ holds }) => holds === 'figures')) return [];
  const lastTitle = titles.at(-1) && filledOf(titles.at(-1)!).join(' ');
  return stackYears({
    name: sheet || (lastTitle ?? [...headings.values()].join(', ')),
    title: plain(
      [
        sheet,
        ...all
          .slice(0, start)
          .filter((row) => titles.includes(row) || filledOf(row).length === 1)
          .map(wordsOf),
      ].join(' '),
    ),
    rows,
    columns,
  });
}

/** One table ends where another heading, or the name of another utility, stands between rows of data. */
function blocksOf(rows: readonly Row[]): Row[][] {
  const blocks: Row[][] = [[]];
  const said = new Set<string>();
  let between: Row[] = [];
  let started = false;
  const saying = (row: Row): string => wordsOf(row).replace(/\b20\d\d\b/g, '');
  const opens = (row: Row): boolean => {
    const words = wordsOf(row);
    const utility = (GAS.test(words) || OTHER_UTILITY.test(words)) && !REPLACED.test(words) && !TOTAL.test(words);
    const heads = isHeading(row) || (START.test(words) && END.test(words) && filledOf(row).length > 2);
    return !said.has(saying(row)) && (heads || (utility && words.split(' ').length <= 3));
  };
  for (const row of rows) {
    if (!isData(row) || isHeading(row)) {
      between.push(row);
      continue;
    }
    const retitled =
      between.some(isHeading) &&
      between.some(
        (other) =>
          !said.has(saying(other)) && !TOTAL.test(saying(other)) && !/^(rok|year|strana|page)\b/.test(saying(other)),
      );
    if (started && (retitled || between.some(opens))) blocks.push([]);
    for (const other of [...between, row]) blocks.at(-1)!.push(other);
    for (const other of between) said.add(saying(other));
    started ||= row.cells.some(isWrittenLabel) && row.cells.some(isFigure);
    between = [];
  }
  return blocks;
}

export function findTables(rows: readonly Row[]): Table[] {
  const tables = [...groupBy(rows, ({ sheet = '' }) => sheet)].flatMap(([sheet, ofSheet]) => {
    const blocks = blocksOf(upright(splitRows(ofSheet)));
    return blocks.flatMap((block) => tableOf(block, blocks.length > 1 ? '' : sheet));
  });
  // A sheet of notes or rates has figures too, but no dates, and not twelve of them.
  const dated = tables.filter(({ rows: { length }, columns }) =>
    columns.some(({ holds, words }) => length === 12 || (length > 1 && (holds === 'labels' || DATE.test(words)))),
  );
  return dated.length > 0 ? dated : tables;
}
