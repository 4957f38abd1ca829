import Papa from 'papaparse';
import { delimiterOf } from './delimiter.ts';
import { rowsOf } from './grid.ts';
import { MAX_COLUMNS, MAX_ROWS, type OnProgress, type Row, tableOf, type TableReading } from './table.ts';

const ROWS_PER_REPORT = 2000;

function parse(text: string, delimiter: string, onProgress: OnProgress): { rows: Row[]; badLine?: number } {
  const rows: Row[] = [];
  let line = 1;
  let badLine: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data: cells, errors, meta }, parser) {
      if (errors.length > 0) {
        badLine = line;
        return parser.abort();
      }
      rows.push({ line, cells });
      line += cells.join('').split('\n').length;
      if (rows.length % ROWS_PER_REPORT === 0) onProgress(meta.cursor / text.length);
    },
  });
  return { rows, badLine };
}

function withinColumns(rows: readonly Row[]): TableReading {
  if (rows.every(({ cells }) => cells.length <= MAX_COLUMNS)) return tableOf(rows);
  const filled = (cells: string[]): Map<number, string> =>
    cells.reduce((found, text, column) => (text.trim() ? found.set(column, text) : found), new Map<number, string>());
  const narrowed = rowsOf(new Map(rows.map(({ line, cells }) => [line, filled(cells)])));
  return Array.isArray(narrowed) ? tableOf(narrowed) : { problem: narrowed };
}

export function readText(raw: string, onProgress: OnProgress): TableReading {
  const whole = raw.replace(/^\ufeff+/, '').replace(/\r+\n|[\r\u2028\u2029]/g, '\n');
  // Excel's own way to declare a delimiter. Its line stays, empty, so that the others keep their numbers.
  const [declaration = '', declared] = /^sep=([,;|\t])$/im.exec(whole.slice(0, 6)) ?? [];
  const text = whole.slice(declaration.length);
  const lines = text.split('\n');
  if (lines.filter((line) => line.trim()).length > MAX_ROWS) return { problem: { code: 'too-many-rows' } };
  const split = (cellsOf: (line: string) => string[]): TableReading =>
    withinColumns(lines.flatMap((line, index) => (line ? { line: index + 1, cells: cellsOf(line) } : [])));

  if (/^\s*(\{|\[\s*\{)/.test(text)) return { value: { rows: split((line) => [line]).value!.rows, json: text } };
  const delimiter = declared ?? delimiterOf(lines);
  if (!delimiter) return split((line) => [line.replace(/^"([^"]*)"$/, '$1')]);
  const { rows, badLine } = parse(text, delimiter, onProgress);
  if (badLine === undefined) return withinColumns(rows);
  // Text copied from a page is not quoted, so a stray quotation mark in it is only a character.
  if (delimiter === '\t' || delimiter === '|') return split((line) => line.split(delimiter));
  return { problem: { code: 'bad-quotes', line: badLine } };
}
