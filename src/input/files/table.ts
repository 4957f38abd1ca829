/** What every file and pasted text is read into. */

export interface Row {
  /** From 1, as an editor or a spreadsheet numbers it. In a PDF it counts from the top of the page. */
  line: number;
  /** Trimmed. Text with no tab, semicolon or delimiting comma is one cell, since a space may group thousands. */
  cells: string[];
  /** Only in a workbook with several filled sheets. */
  sheet?: string;
  /** Only in a PDF. */
  page?: number;
  /** Only in a PDF: how far from the left edge the middle of each cell is. */
  centres?: number[];
}

export type Place = Pick<Row, 'line' | 'sheet' | 'page'>;

export interface Table {
  /** Empty rows are left out. */
  rows: Row[];
  /** The whole text, when it looks like JSON. */
  json?: string;
}

export const MAX_MEGABYTES = 10;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
export const MAX_ROWS = 50_000;
export const MAX_PAGES = 100;

export type FileProblem =
  | { code: 'no-content' | 'file-too-large' | 'too-many-rows' | 'too-many-pages' | 'unpacks-too-large' }
  | { code: 'unknown-format' | 'old-excel' | 'damaged' | 'locked' | 'scanned' | 'old-browser' | 'reader-failed' }
  | { code: 'bad-quotes'; line: number };

export type TableReading = { value: Table; problem?: undefined } | { value?: undefined; problem: FileProblem };

/** Called with the share that is done, from 0 to 1. */
export type OnProgress = (done: number) => void;

export function tableOf(rows: readonly Row[]): TableReading {
  const filled = rows
    .map((row) => ({
      ...row,
      cells: row.cells.map((cell) =>
        cell
          .replace(/\p{Cf}/gu, '')
          .trim()
          .normalize(),
      ),
    }))
    .filter(({ cells }) => cells.some(Boolean));
  if (filled.length > MAX_ROWS) return { problem: { code: 'too-many-rows' } };
  return filled.length > 0 ? { value: { rows: filled } } : { problem: { code: 'no-content' } };
}
