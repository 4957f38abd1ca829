import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { Decimal } from '../../engine/basics/money.ts';
import { percentStyles, spellOutPercentages } from './percentCells.ts';
import { MAX_BYTES, MAX_ROWS, type OnProgress, tableOf, type TableReading } from './table.ts';

const MAX_UNPACKED_BYTES = 15 * MAX_BYTES;
/** Excel keeps 15 digits; what follows them is the noise of binary fractions. */
const EXCEL_DIGITS = 15;

function textOf(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#' : cell.toISOString().slice(0, 10);
  return typeof cell === 'number' ? digitsOf(new Decimal(cell)) : String(cell ?? '');
}

function digitsOf(number: Decimal): string {
  const digits = number.toSignificantDigits(EXCEL_DIGITS).toFixed();
  // "1.234" could be read as thousands, "1.2340" cannot.
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(digits) ? `${digits}0` : digits;
}

/** Rows that are only formatted do not count. */
function lastFilledRow(sheet: Uint8Array): number {
  const rows = strFromU8(sheet).split(/<(?:\w+:)?row\b/);
  const index = rows.findLastIndex((row) => /<(\w+:)?(v|is)>/.test(row));
  return Number(/^[^>]*\br="(\d+)"/.exec(rows[index] ?? '')?.[1] ?? index);
}

export async function readXlsx(bytes: Uint8Array, onProgress: OnProgress): Promise<TableReading> {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => /\.(xml|rels)$/.test(name) && (size += originalSize) <= MAX_UNPACKED_BYTES,
  });
  if (size > MAX_UNPACKED_BYTES) return { problem: { code: 'unpacks-too-large' } };
  if (!parts['xl/workbook.xml']) return { problem: { code: 'unknown-format' } };
  if (Object.entries(parts).some(([name, part]) => name.includes('worksheets/') && lastFilledRow(part) > MAX_ROWS)) {
    return { problem: { code: 'too-many-rows' } };
  }
  const percent = percentStyles(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
  for (const [name, part] of Object.entries(parts)) {
    if (percent.size > 0 && name.includes('worksheets/'))
      parts[name] = strToU8(spellOutPercentages(strFromU8(part), percent, digitsOf));
  }
  onProgress(0.3);
  // The library inflates large parts in blob: workers, which a strict policy forbids. Stored parts need none.
  const workbook = await readWorkbook(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
  onProgress(0.9);
  const sheets = workbook.filter(({ data }) => data.length > 0);
  return tableOf(
    sheets.flatMap(({ sheet, data }) =>
      data.map((cells, index) => ({ line: index + 1, cells: cells.map(textOf), ...(sheets.length > 1 && { sheet }) })),
    ),
  );
}
