/** Reads a table's cells. Unlike a field, a table can show by its other cells what "1.234" or "2/1/25" means. */
import { monthOf } from '../../engine/basics/calendar.ts';
import { type ColumnHints, meaningIn, readDateColumn } from '../dates/column.ts';
import { readDateText } from '../dates/meanings.ts';
import { firstDayIn } from '../dates/spellings.ts';
import { isErrorCell, type Row } from '../files/table.ts';
import { type NumberRule, unambiguous } from '../number.ts';
import { cellMeanings, notationOf, readCell } from '../numberColumn.ts';
import type { Field } from './fieldKinds.ts';

/** Spells each of these dates as an ISO day or month. Where they leave a doubt, each stays to be read by itself. */
export function dateSettler(cells: readonly string[], hints: ColumnHints = {}): (text: string) => string {
  const texts = cells.map(readDateText).filter(({ meanings }) => meanings.length > 0);
  const [column, rival] = readDateColumn(texts, { ...hints, unsorted: true });
  if (!column || rival || column.dates.includes(undefined)) return (text) => text;
  return (text) => {
    const date = meaningIn(readDateText(text), column.order);
    if (!date?.year || date.until || (date.months ?? 1) > 1) return text;
    return date.day ? firstDayIn(date) : monthOf(firstDayIn(date));
  };
}

/** A workbook may format as money a price whose field names no unit, or only "€". */
const withoutEuros = (text: string, { unit = '€' }: NumberRule): string =>
  unit === '€' ? text.replace(/ €(\/\S+)?$/, '') : text;

/** `fields` are those of the rows' columns. */
export function cellReader(
  rows: readonly Row[],
  fields: readonly (Field | undefined)[],
): (text: string, field: Field) => ReturnType<Field['read']> {
  const cellsOf = (kind: Field['kind']): string[] =>
    rows.flatMap(({ cells }) => cells.filter((_, index) => fields[index]?.kind === kind));
  const { mark } = notationOf(cellsOf('number'));
  const settled = dateSettler(cellsOf('day'));
  return (text, { kind, rule, read }) => {
    if (isErrorCell(text)) return { problem: { code: 'error-cell' } };
    if (!rule) return read(kind === 'day' ? settled(text) : text);
    // A rate is never in thousands, so only a quantity needs the mark.
    if (rule.thousands && !mark && cellMeanings(text).length > 1) return { problem: { code: 'thousands-or-decimals' } };
    const { value, problem } = readCell(withoutEuros(text, rule), rule, rule.thousands ? mark : undefined);
    return problem ? { problem } : read(unambiguous(value.toFixed()));
  };
}
