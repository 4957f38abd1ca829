/** Step 7: the chosen column, row by row, as dated amounts. */
import { addDays, type Day, yearEnding } from '../../../engine/basics/calendar.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { plain } from '../../plain.ts';
import { readAmount, spellingOf } from '../column.ts';
import type { Spelling } from '../diaries.ts';
import type { GasUnit } from '../units.ts';
import { byTime, type Dates, type Stamp } from './dates.ts';
import { type Column, count, type Table } from './findTables.ts';
import { type Inquiry, optionsFor } from './statement.ts';
import { GAP } from './words.ts';

export interface Entry {
  /** Its index among the table's rows. */
  at: number;
  /** That of the row that holds the figure: an earlier one where the cell is merged down. */
  origin: number;
  line: number;
  /** The date and the figure, as written. */
  label: string;
  text: string;
  stamp?: Stamp;
  /** None where the text is blank or no number. */
  amount?: Decimal;
}

export type Dated = Entry & { stamp: Stamp };

/** A year of days fits in a diary. A longer table is cut down to what is used. */
export const MOST_ROWS = 400;
/** Of rows that cannot be read, the diary gets this many to name. */
export const MOST_UNREAD_ROWS = 20;

export const isDated = (entry: Entry): entry is Dated => entry.stamp !== undefined;

/** Newest first is turned round whole, so that two rows of one moment stay in the order in which they were taken. */
export function oldestFirst(rows: readonly number[], { stamps }: Dates): number[] {
  const dated = rows.flatMap((at) => stamps[at] ?? []);
  const steps = dated.slice(1).map((stamp, at) => byTime(stamp, dated[at]!));
  return count(steps, (step) => step < 0) > count(steps, (step) => step > 0) ? [...rows].reverse() : [...rows];
}

/** Rows without a date come last. */
export function inOrderOfTime(rows: readonly number[], { stamps }: Dates): number[] {
  const dated = rows.filter((at) => stamps[at]).sort((a, b) => byTime(stamps[a]!, stamps[b]!));
  return [...dated, ...rows.filter((at) => !stamps[at])];
}

export function chooseSpelling(texts: readonly string[], unit: GasUnit, inquiry: Inquiry): Spelling {
  const { twoWays, marks } = spellingOf(texts, unit);
  if (!twoWays || marks) return { unit, marks };
  const answer = inquiry.settle({ topic: 'marks', options: optionsFor('thousands', 'decimal'), text: twoWays });
  return { unit, marks: answer as Spelling['marks'] };
}

/** A logger's word for a gap becomes a blank, and is counted. So is a note under the table. */
export function entriesOf(
  table: Table,
  rows: readonly number[],
  column: Column,
  dates: Dates,
  spelling: Spelling,
  inquiry: Inquiry,
): Entry[] {
  let origin = 0;
  const origins = table.rows.map(({ repeats }, at) => (repeats?.includes(column.index) ? origin : (origin = at)));
  const lastDated = dates.stamps.map(Boolean).lastIndexOf(true);
  return rows.flatMap((at): Entry | [] => {
    const [line, label, text] = [table.rows[at]!.line, dates.columns[0]!.cells[at]!, column.cells[at]!];
    const entry = {
      at,
      origin: origins[at]!,
      line,
      label,
      text,
      stamp: dates.stamps[at],
      amount: readAmount(text, spelling)?.value,
    };
    const mistypedMonth = dates.grain === 'month' && /^(j[au]|fe|m[ar]|a[pu]|se|o[kc]|no|de)\S*$/.test(plain(label));
    const footnote = at > lastDated && /^\D+$/.test(label.replace(/m3/, '')) && !mistypedMonth;
    if (text === '' || (!footnote && (entry.amount || !GAP.test(plain(text))))) return entry.stamp || text ? entry : [];
    inquiry.passOver(footnote ? { line, text: label } : entry);
    return entry.stamp ? { ...entry, text: '' } : [];
  });
}

/** The first day of the latest twelve months that end before `day`. */
export const yearBefore = (day: Day): Day => yearEnding(addDays(day, -1)).from;
