/** Reads a table's cells. Unlike a field, a table can show by its other cells what "1.234" means. */
import { readDay } from '../date.ts';
import { isErrorCell, type Row } from '../files/table.ts';
import type { Field } from './fieldKinds.ts';

const EITHER_WAY = /^[1-9]\d{0,2}([.,])\d{3}$/;
const DECIMAL = /^[\d\s]+(?:[.,]\d{3})*([.,])\d+$/;

/** The decimal mark of a number that reads only one way. */
function decimalMarkOf(text: string): string | undefined {
  const last = DECIMAL.exec(text)?.[1];
  if (!last || EITHER_WAY.test(text)) return undefined;
  const repeated = text.indexOf(last) < text.lastIndexOf(last);
  return repeated ? { '.': ',', ',': '.' }[last] : last;
}

/** `fields` are those of the rows' columns. */
export function cellReader(
  rows: readonly Row[],
  fields: readonly (Field | undefined)[],
): (text: string, field: Field) => ReturnType<Field['read']> {
  const numbers = rows.flatMap(({ cells }) => cells.filter((_, index) => fields[index]?.rule));
  const marks = new Set(numbers.flatMap((text) => decimalMarkOf(text) ?? []));
  return (text, field) => {
    if (isErrorCell(text)) return { problem: { code: 'error-cell' } };
    const mark = field.rule?.thousands && EITHER_WAY.exec(text)?.[1];
    if (!mark) return field.read(text);
    if (marks.size !== 1) return { problem: { code: 'thousands-or-decimals' } };
    return field.read(marks.has(mark) ? `${text}0` : text);
  };
}

const SLASHED = /^(\d\d?)\/(\d\d?)\/(\d{4})$/;

/**
 * An English spreadsheet saves a template's dates as 2/1/2025. Another date shows which part is the day, by being above
 * 12. In a table of months, so does a part that is always 1.
 */
export function withSettledDates(rows: readonly Row[], monthly: boolean): readonly Row[] {
  const dates = rows.flatMap(({ cells }) => cells.map((text) => SLASHED.exec(text)).filter((date) => date !== null));
  const isDay = (part: number): boolean =>
    dates.some((date) => Number(date[part]) > 12) ||
    (monthly && dates.length > 2 && dates.every((date) => Number(date[part]) === 1));
  if (isDay(1) === isDay(2)) return rows;
  const order = isDay(1) ? '$1.$2.$3' : '$2.$1.$3';
  const settled = (text: string): string => (SLASHED.test(text) && readDay(text.replace(SLASHED, order)).value) || text;
  return rows.map((row) => ({ ...row, cells: row.cells.map(settled) }));
}
