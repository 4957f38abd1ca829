import Papa from 'papaparse';
import type { Decimal } from '../../engine/basics/money.ts';

export type CsvRows = (string | Decimal | undefined)[][];

/** What a spreadsheet would run as a formula; a negative number is not. The reader takes one apostrophe off again. */
const FORMULA = /^(?!-\d+(,\d+)?$)'*\s*[=+\-@\t\r]/;

/** As a Slovak Excel expects it: UTF-8 with a byte-order mark, semicolons and decimal commas. */
export function toCsv(rows: CsvRows): string {
  const cells = rows.map((row) =>
    row.map((cell = '') =>
      typeof cell === 'string' ? cell : cell.toFixed(Math.max(2, cell.decimalPlaces())).replace('.', ','),
    ),
  );
  return `\ufeff${Papa.unparse(cells, { delimiter: ';', escapeFormulae: FORMULA })}\r\n`;
}
