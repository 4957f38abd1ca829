/** From typed readings or monthly figures to measured amounts, with what is to be said about each row. */
import { addMonths, type Day, monthsFrom } from '../../engine/basics/calendar.ts';
import { isFault, type Measured, type MeterRemark, readMeter } from '../../engine/consumption/meterReadings.ts';
import { readDay } from '../date.ts';
import type { Problem } from '../reading.ts';
import { readColumn } from './column.ts';
import type { Sheets } from './sheets.ts';

export interface RowReading {
  dateProblem?: Problem | { code: 'future' };
  valueProblem?: Problem;
  remark?: MeterRemark;
}

export interface SheetReading {
  rows: RowReading[];
  /** The index of the first row that must be corrected. */
  faulty?: number;
  ambiguous?: string;
  /** Empty while a row is faulty or a number's meaning is open. */
  measured: Measured[];
}

/** Monthly figures belong to no year; any that is not a leap year serves. */
const ANY_JANUARY = '2001-01';
const EMPTY: Problem = { code: 'empty' };

function conclude(
  rows: RowReading[],
  measured: Measured[],
  ambiguous: string | undefined,
  answered: boolean,
): SheetReading {
  const faulty = rows.findIndex((row) => row.dateProblem ?? row.valueProblem ?? (row.remark && isFault(row.remark)));
  if (faulty >= 0) return { rows, faulty, ambiguous, measured: [] };
  return { rows, ambiguous, measured: ambiguous && !answered ? [] : measured };
}

export function readMonths(sheet: Sheets['months']): SheetReading {
  const { amounts, ambiguous } = readColumn(sheet.values, sheet);
  const measured = amounts.flatMap((amount, index) =>
    amount?.value ? { ...monthsFrom(addMonths(ANY_JANUARY, index), 1), amount: amount.value } : [],
  );
  const rows = amounts.map((amount) => ({ valueProblem: amount?.problem }));
  return conclude(rows, measured, ambiguous, sheet.marks !== undefined);
}

export function readReadings(sheet: Sheets['readings'], today: Day): SheetReading {
  const values = sheet.rows.map(({ value }) => value);
  const { amounts, ambiguous } = readColumn(values, sheet);
  const rows: RowReading[] = [];
  const readings = sheet.rows.flatMap(({ date, event }, index) => {
    const amount = amounts[index];
    const row: RowReading = {};
    rows.push(row);
    if (!amount && date.trim() === '') return [];
    const { value: day, problem } = readDay(date);
    row.dateProblem = day && day > today ? { code: 'future' } : problem;
    row.valueProblem = amount ? amount.problem : EMPTY;
    return day && amount?.value ? { day, value: amount.value, event, row } : [];
  });
  const { measured, remarks } = readMeter(readings);
  if (!ambiguous || sheet.marks) for (const [{ row }, remark] of remarks) row.remark = remark;
  return conclude(rows, measured, ambiguous, sheet.marks !== undefined);
}
