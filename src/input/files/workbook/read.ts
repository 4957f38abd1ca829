/** Reads every visible sheet of a workbook: open the file, take the filled cells, lay them out in rows. */
import { type CellObject, utils, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { type Grid, rowsOf } from '../grid.ts';
import { type FileProblem, type OnProgress, type Row, tableOf, type TableReading } from '../table.ts';
import { textOf } from './cells.ts';
import { open } from './open.ts';

/** About this share of the time goes to opening the file. */
const DONE_ONCE_OPEN = 0.7;

function sheetRows(sheet: WorkSheet, date1904: boolean): Row[] | FileProblem {
  const grid: Grid = new Map();
  for (const address of Object.keys(sheet)) {
    const text = address.startsWith('!') ? '' : textOf(sheet[address] as CellObject, date1904);
    if (!text.trim()) continue;
    const { r, c } = utils.decode_cell(address);
    grid.set(r + 1, (grid.get(r + 1) ?? new Map<number, string>()).set(c, text));
  }
  const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({ top: s.r + 1, bottom: e.r + 1, left: s.c, right: e.c }));
  return rowsOf(grid, merges);
}

function tableIn({ SheetNames, Sheets, Workbook }: WorkBook): TableReading {
  const visible = SheetNames.filter((_, index) => !Workbook?.Sheets?.[index]?.Hidden);
  const filled = new Map<string, Row[]>();
  for (const name of visible) {
    const sheet = Sheets[name];
    // A chart sheet holds only a copy of the figures that it draws.
    if (!sheet || sheet['!type'] === 'chart') continue;
    const rows = sheetRows(sheet, Boolean(Workbook?.WBProps?.date1904));
    if (!Array.isArray(rows)) return { problem: rows };
    if (rows.length > 0) filled.set(name, rows);
  }
  if (filled.size === 0 && visible.length < SheetNames.length) return { problem: { code: 'only-hidden' } };
  const table = tableOf(
    [...filled].flatMap(([sheet, rows]) => (filled.size > 1 ? rows.map((row) => ({ ...row, sheet })) : rows)),
  );
  return table.value && filled.size === 1 ? { value: { ...table.value, onlySheet: [...filled.keys()][0] } } : table;
}

export function readWorkbook(content: string | Uint8Array, onProgress: OnProgress): TableReading {
  const opened = open(content);
  if ('code' in opened) return { problem: opened };
  onProgress(DONE_ONCE_OPEN);
  return tableIn(opened);
}
