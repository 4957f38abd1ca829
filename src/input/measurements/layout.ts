/** Where a table keeps its dates and its figures. */
import type { Unit } from '../consumption.ts';
import type { Row } from '../files/table.ts';
import { readNumber, splitUnit } from '../number.ts';
import { plain } from '../plain.ts';
import { isLabel, readMonthLabel } from './labels.ts';

export interface ValueColumn {
  index: number;
  heading: string;
  /** Its first figure, by which the visitor can tell it from the others. */
  sample: string;
  /** What its heading says that it holds. */
  holds?: 'readings' | 'months';
  unit?: Unit;
}

export interface Layout {
  /** Without titles, heading, totals and notes. */
  rows: Row[];
  /** The column of dates or months. None in a bare list of figures. */
  labels?: number;
  years?: number;
  /** More than one where the table does not say which is meant. */
  values: ValueColumn[];
}

const SAMPLE_ROWS = 60;
const LABEL_HEADING = /datum|date|\bden\b|mesiac|month|obdobie|period/;
const YEAR_HEADING = /^(rok|year)$/;
const READING_HEADING = /stav|odpoc|reading|pocitadl|counter/;
const USAGE_HEADING = /spotreb|odber\b|odobrat|rozdiel|consum|usage/;
const OTHER_HEADING = /cislo|number|^(p\.? ?)?c\.?$|^#$|€|eur|cena|suma|price|cost|teplo|koefic/;
const TOTAL = /^(spolu|celkom|celkovo|sucet|suma|priemer|total|sum|average)\b/;

export const cellOf = (row: Row | undefined, index: number): string => row?.cells[index] ?? '';
const isPlainNumber = (text: string): boolean => /^(\d{3,}([.,]\d+)?|\d+([.,]\d{1,3})?)$/.test(text);

function isFigure(text: string): boolean {
  const { digits, unit } = splitUnit(text);
  return (
    /^(|kwh|mwh|m3)$/.test(unit) && !readNumber(digits, { min: '-Infinity', max: 'Infinity', decimals: 30 }).problem
  );
}

function unitIn(text: string): Unit | undefined {
  const units = new Set(plain(text).match(/kwh|mwh|m3/g));
  return units.size === 1 ? ([...units][0] as Unit) : undefined;
}

/** "1. 2. 2026 99 671,1" comes as one cell, since a space may also group thousands. */
function splitAtLabel(row: Row): Row {
  const words = row.cells.length === 1 ? cellOf(row, 0).split(/:?\s+/, 10) : [];
  for (let count = Math.min(3, words.length - 1); count > 0; count--) {
    const [label, figure] = [words.slice(0, count).join(' '), words.slice(count).join(' ')];
    if (!isPlainNumber(label) && isFigure(figure) && readMonthLabel(label)) return { ...row, cells: [label, figure] };
  }
  return row;
}

/** Months across the page become months down the page. */
function upright(rows: readonly Row[]): readonly Row[] {
  const across = rows.slice(0, SAMPLE_ROWS).findIndex(({ cells }) => {
    const labels = cells.filter((cell) => isLabel(cell) && !isPlainNumber(cell)).length;
    return labels >= 3 || cells.filter(isFigure).length >= 12;
  });
  if (across < 0 || rows.length > SAMPLE_ROWS) return rows;
  const table = rows.slice(across);
  return table[0]!.cells.map((_, index) => ({
    line: table.at(-1)!.line,
    cells: table.map((row) => cellOf(row, index)),
  }));
}

/** Bare numbers are dates or months only under such a heading, or when they lead the rows and look the part. */
function labelColumn(sample: readonly Row[], columns: readonly number[]): number | undefined {
  const scores = columns.map((index) => {
    const cells = sample.map((row) => cellOf(row, index));
    const titled = cells.some((cell) => LABEL_HEADING.test(plain(cell)) && !/\d|spotreb|consum|kwh/.test(plain(cell)));
    const written = cells.filter((cell) => isLabel(cell) && !isPlainNumber(cell)).length;
    const numbers = cells.filter(isPlainNumber);
    const counting = numbers.length === 12 && numbers.every((cell, at) => Number(cell) === at + 1);
    const excelDays = numbers.length > 1 && numbers.every((cell) => /^4\d{4}$/.test(cell));
    const leading = index === 0 && columns.length > 1 && (counting || excelDays);
    return Math.max(written, titled ? cells.filter(isLabel).length : 0, leading ? 0.5 : 0);
  });
  const best = Math.max(...scores);
  return best > 0 ? scores.indexOf(best) : undefined;
}

function holdsOf(heading: string): ValueColumn['holds'] {
  if (USAGE_HEADING.test(plain(heading))) return 'months';
  return READING_HEADING.test(plain(heading)) ? 'readings' : undefined;
}

/** Readings say the most, then a column headed as consumption. */
function likeliest(columns: ValueColumn[]): ValueColumn[] {
  const kinds = ['readings', 'months'].map((kind) => columns.filter(({ holds }) => holds === kind));
  return kinds.find((found) => found.length > 0) ?? columns;
}

export function layoutOf(table: readonly Row[]): Layout {
  const all = upright(table.map(splitAtLabel));
  const sample = all.slice(0, SAMPLE_ROWS);
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, (_, index) => index);
  const labels = labelColumn(sample, columns);
  const hasFigure = ({ cells }: Row): boolean => cells.some((cell, index) => index !== labels && isFigure(cell));
  const isDated = (row: Row | undefined): boolean => labels !== undefined && isLabel(cellOf(row, labels));

  // A mistyped date or month still starts the data, so that it is reported and not taken for a title.
  const start = sample.findIndex((row, at) => {
    if (labels === undefined) return hasFigure(row);
    const label = plain(cellOf(row, labels));
    const heads = [LABEL_HEADING, YEAR_HEADING, OTHER_HEADING].some((heading) => heading.test(label));
    return (
      isDated(row) || (hasFigure(row) && !heads && (/^\d/.test(label) || (label !== '' && isDated(sample[at + 1]))))
    );
  });
  if (start < 0) return { rows: [], values: [] };
  const isData = (row: Row): boolean =>
    isDated(row) || ((labels === undefined || hasFigure(row)) && !row.cells.some((cell) => TOTAL.test(plain(cell))));
  const rows = all.slice(start).filter(isData);
  const titles = sample.slice(0, start);
  const headings = columns.map((index) => cellOf(titles.at(-1), index));
  const years = columns.find((index) => YEAR_HEADING.test(plain(headings[index]!)));

  const candidates = columns.flatMap((index): ValueColumn | [] => {
    const heading = headings[index]!;
    const filled = rows.slice(0, SAMPLE_ROWS).flatMap((row) => cellOf(row, index) || []);
    const figures = filled.filter(isFigure);
    const unrelated = index === labels || index === years || OTHER_HEADING.test(plain(heading));
    if (unrelated || figures.length === 0 || figures.length * 2 < filled.length) return [];
    const around = [
      figures[0]!,
      heading,
      cellOf(rows[0], index + 1).replace(/.{4,}/, ''),
      titles.flatMap(({ cells }) => cells).join(),
    ];
    return { index, heading, sample: figures[0]!, holds: holdsOf(heading), unit: around.map(unitIn).find(Boolean) };
  });
  return { rows, labels, years, values: likeliest(candidates) };
}
