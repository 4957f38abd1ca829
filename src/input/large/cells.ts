/** Reads a table's cells. Unlike a field, a table can show by its other cells what "1.234" means. */
import type { Row } from '../files/table.ts';
import { type Field, readField } from './readFields.ts';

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
export function cellReader(rows: readonly Row[], fields: readonly (Field | undefined)[]): typeof readField {
  const numbers = rows.flatMap(({ cells }) => cells.filter((_, index) => fields[index]?.rule));
  const marks = new Set(numbers.flatMap((text) => decimalMarkOf(text) ?? []));
  return (text, field) => {
    const mark = field.rule?.thousands && EITHER_WAY.exec(text)?.[1];
    if (!mark) return readField(text, field);
    if (marks.size !== 1) return { problem: { code: 'thousands-or-decimals' } };
    return readField(marks.has(mark) ? `${text}0` : text, field);
  };
}
