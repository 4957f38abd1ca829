/** From a pasted or opened table to a sheet that the visitor can check and edit. */
import { addDays, type Day, monthOf } from '../../engine/basics/calendar.ts';
import { yearEnding } from '../../engine/consumption/measuredYear.ts';
import { sk } from '../../i18n/format.ts';
import { readDay } from '../date.ts';
import type { Row } from '../files/table.ts';
import { plain } from '../plain.ts';
import { readColumn } from './column.ts';
import { isLabel, readDays, readMonthLabel } from './labels.ts';
import { cellOf, type Layout, layoutOf, type ValueColumn } from './layout.ts';
import type { ReadingRow, Sheets } from './sheets.ts';

export type TableProblem =
  | { code: 'no-figures' | 'no-dates' }
  | { code: 'not-twelve'; count: number }
  | { code: 'bad-month' | 'month-twice' | 'not-a-day' | 'long-period'; line: number; text: string };

/** What was assumed or left out. */
export type TableRemark = { code: 'no-unit' | 'from-january' | 'latest-year' };

export type Filling =
  { sheets: Sheets; remarks: TableRemark[] } | { problem: TableProblem } | { choose: ValueColumn[] };

type Filled<T> = { filled: T; remarks: TableRemark[] } | { problem: TableProblem };

/** A year of daily readings fits. A longer table is cut down to what is used. */
const MAX_ROWS = 400;
const MAX_UNDATED_ROWS = 20;
const REPLACED = /vymen|nov(y|e|eho) (plynomer|merad|merac)|replac|new meter/;
const ROLLED_OVER = /pretoc|roll/;

interface Dated {
  row: Row;
  day?: Day;
}

const isDayLike = (text: string): boolean => isLabel(text) && readDay(text).problem?.code !== 'bad-date';

/** The latest year and the reading before it; where that is still too many, the first reading of each day. */
function latestYear(rows: readonly Dated[]): Dated[] {
  const latest = rows.reduce((last, { day = '' }) => (day > last ? day : last), '');
  const from = latest && yearEnding(addDays(latest, -1)).from;
  const start = rows.reduce((last, { day = '' }) => (day <= from && day > last ? day : last), '');
  const recent = rows.filter(({ day }) => day && day >= start);
  const daily = [...new Map([...recent].reverse().map((dated) => [dated.day, dated])).values()].reverse();
  return [...rows.filter(({ day }) => !day).slice(0, MAX_UNDATED_ROWS), ...(recent.length > MAX_ROWS ? daily : recent)];
}

/** A note of a replacement may stand by the old meter's last reading, or by the new one's first. */
function eventsOf(
  rows: readonly Dated[],
  valueOf: (row: Row) => string,
  { unit = 'm3' }: ValueColumn,
): ReadingRow['event'][] {
  const notes = rows.map(({ row }) => plain(row.cells.join(' ')));
  const amounts = readColumn(
    rows.map(({ row }) => valueOf(row)),
    { unit },
  ).amounts;
  const falls = (index: number): boolean => amounts[index - 1]?.value?.gt(amounts[index]?.value ?? Infinity) ?? false;
  const breaks = (index: number): boolean => falls(index) || (index > 0 && rows[index]?.day === rows[index - 1]?.day);
  return notes.map((note, index) => {
    if (falls(index) && ROLLED_OVER.test(note)) return 'rollover';
    const noted = REPLACED.test(note);
    const replaced = breaks(index)
      ? noted || REPLACED.test(notes[index - 1]!)
      : noted && index > 0 && !breaks(index + 1);
    return replaced ? 'replaced' : undefined;
  });
}

function readingsOf({ rows, labels }: Layout, column: ValueColumn): Filled<ReadingRow[]> {
  if (labels === undefined) return { problem: { code: 'no-dates' } };
  const valueOf = (row: Row): string => cellOf(row, column.index);
  const filled = rows.filter(valueOf);
  const dates = filled.map((row) => cellOf(row, labels));
  if (!dates.some(isDayLike)) return { problem: { code: 'not-a-day', line: filled[0]!.line, text: dates[0]! } };
  const dated = readDays(dates).map((day, index): Dated => ({ row: filled[index]!, day }));
  const days = dated.flatMap(({ day }) => day ?? []);
  // Newest first is turned round whole, so that two readings of one day stay in the order in which they were taken.
  if (days[0]! > days.at(-1)!) dated.reverse();
  const kept = dated.length > MAX_ROWS ? latestYear(dated) : dated;
  const events = eventsOf(kept, valueOf, column);
  return {
    filled: kept.map(({ row, day }, index) => ({
      date: day ? sk.day(day).replace(/\s/g, ' ') : cellOf(row, labels),
      value: valueOf(row),
      event: events[index],
      line: row.line,
    })),
    remarks: kept.length < dated.length ? [{ code: 'latest-year' }] : [],
  };
}

/** An invoice's "from" and "to" that do not lie within one month. */
function spansMonths({ cells }: Row): boolean {
  const [from, to] = cells.flatMap((cell) => (/\d\D+\d+\D+\d/.test(cell) && readDay(cell).value) || []);
  return from !== undefined && to !== undefined && monthOf(from) !== monthOf(addDays(to, -1));
}

function monthsOf({ rows, labels, years }: Layout, column: ValueColumn): Filled<string[]> {
  if (labels === undefined) {
    if (rows.length !== 12) return { problem: { code: 'not-twelve', count: rows.length } };
    return { filled: rows.map((row) => cellOf(row, column.index)), remarks: [{ code: 'from-january' }] };
  }
  const bySerial = new Map<number, string>();
  const days = readDays(rows.map((row) => cellOf(row, labels)));
  for (const [at, row] of rows.entries()) {
    const [text, value] = [cellOf(row, labels), cellOf(row, column.index)];
    if (value === '') continue;
    const label = readMonthLabel(days[at] ?? text);
    if (!label || spansMonths(row))
      return { problem: { code: label ? 'long-period' : 'bad-month', line: row.line, text } };
    const serial = (label.year ?? ((years !== undefined && Number(cellOf(row, years))) || 0)) * 12 + label.index;
    if (bySerial.has(serial)) return { problem: { code: 'month-twice', line: row.line, text } };
    bySerial.set(serial, value);
  }
  const latest = Math.max(...bySerial.keys());
  const filled = Array.from({ length: 12 }, (_, index) => bySerial.get(latest - ((latest - index + 12) % 12)) ?? '');
  return { filled, remarks: filled.filter(Boolean).length < bySerial.size ? [{ code: 'latest-year' }] : [] };
}

/** Only dates with figures under no telling heading are taken for the kind that the visitor has open. */
function kindOf({ rows, labels }: Layout, column: ValueColumn, open: Sheets['kind']): Sheets['kind'] {
  const days = labels !== undefined && rows.some((row) => isDayLike(cellOf(row, labels)));
  return column.holds ?? (days ? open : 'months');
}

/** Fills one of the sheets. `chosen` is the index of the column that the visitor picked, when asked to. */
export function fillSheet(table: readonly Row[], sheets: Sheets, chosen?: number): Filling {
  const layout = layoutOf(table);
  const columns = layout.values.filter(({ index }) => chosen === undefined || index === chosen);
  const [column] = columns;
  if (!column) return { problem: { code: 'no-figures' } };
  if (columns.length > 1) return { choose: columns };

  const kind = kindOf(layout, column, sheets.kind);
  const unit = column.unit ?? sheets[kind].unit;
  const unitRemarks: TableRemark[] = column.unit ? [] : [{ code: 'no-unit' }];
  const read = kind === 'readings' ? readingsOf(layout, column) : monthsOf(layout, column);
  if ('problem' in read) return read;
  const sheet = { unit, [kind === 'readings' ? 'rows' : 'values']: read.filled };
  return { sheets: { ...sheets, kind, [kind]: sheet }, remarks: [...unitRemarks, ...read.remarks] };
}
