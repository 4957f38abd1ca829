/** What every file and pasted text is read into. */
import { withoutFootnotes } from './footnotes.ts';

export interface Row {
  /** From 1, as an editor or a spreadsheet numbers it. In a PDF it counts from the top of the page. */
  line: number;
  /** Trimmed. Text with no tab, semicolon or delimiting comma is one cell, since a space may group thousands. */
  cells: string[];
  /** Only in a workbook with several filled sheets. */
  sheet?: string;
  /** How many columns a merged cell covers, by the index of its first, which alone holds the text. */
  spans?: Record<number, number>;
  /** The indices of cells that are merged with the row above, and repeat its text. A quantity must not count twice. */
  repeats?: number[];
  /** Only in a PDF. */
  page?: number;
  /** Only in a PDF: how far from the left edge the middle of each cell is. */
  centres?: number[];
}

export type Place = Pick<Row, 'line' | 'sheet' | 'page'>;

interface Table {
  /** Empty rows are left out. */
  rows: Row[];
  /** The whole text, when it looks like JSON. */
  json?: string;
  /** The name of a workbook's only filled sheet, which its rows do not carry. */
  onlySheet?: string;
}

export const MAX_MEGABYTES = 10;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
export const MAX_ROWS = 50_000;
/** Filled ones. A large customer's table has one for each of up to 1 000 points. */
export const MAX_COLUMNS = 2000;
export const MAX_UNPACKED_MEGABYTES = 150;
export const MAX_PAGES = 100;

export type FileProblem =
  | { code: 'file-too-large' | 'too-many-rows' | 'too-many-columns' | 'too-many-pages' | 'unpacks-too-large' }
  | { code: 'unknown-format' | 'document' | 'archive' | 'picture' | 'scanned' }
  | { code: 'no-content' | 'only-hidden' | 'damaged' | 'locked' | 'old-browser' | 'reader-failed' | 'reader-offline' }
  | { code: 'bad-quotes'; line: number };

export type TableReading = { value: Table; problem?: undefined } | { value?: undefined; problem: FileProblem };

/** Called with the share that is done, from 0 to 1. */
export type OnProgress = (done: number) => void;

/** Stands for a formula that was saved without its result. */
export const UNCALCULATED = '#UNCALCULATED';

/** The apostrophe that keeps a spreadsheet from taking a text for a formula or a number. */
const GUARD = /^'(?='*\s*[=+\-@]|\d)/;

const tidy = (cell: string): string =>
  cell &&
  withoutFootnotes(
    cell
      .replace(/\p{Cf}/gu, '')
      .trim()
      .replace(GUARD, ''),
  )
    .trim()
    .normalize();

export function tableOf(rows: readonly Row[]): TableReading {
  const filled = rows.map((row) => ({ ...row, cells: row.cells.map(tidy) })).filter(({ cells }) => cells.some(Boolean));
  if (filled.length > MAX_ROWS) return { problem: { code: 'too-many-rows' } };
  return filled.length > 0 ? { value: { rows: filled } } : { problem: { code: 'no-content' } };
}

/** A spreadsheet's error, such as "#DIV/0!" or "#N/A", or `UNCALCULATED`. */
export const isErrorCell = (text: string): boolean => /^#\p{Lu}[\p{Lu}\d/_:]+[!?]?$/u.test(text);
