/** From a diary to measured amounts, with what is to be said about each row. Typed or opened, all pass through here. */
import {
  addDays,
  addMonths,
  type Day,
  isMonth,
  type Month,
  monthIndexOf,
  monthsFrom,
} from '../../engine/basics/calendar.ts';
import type { Profiles } from '../../engine/basics/catalogue.ts';
import {
  isFault,
  type Measured,
  type MeterReading,
  type MeterRemark,
  readMeter,
} from '../../engine/consumption/meterReadings.ts';
import { type OddStretch, oddStretches } from '../../engine/consumption/plausibility.ts';
import { readDay } from '../date.ts';
import type { Problem } from '../reading.ts';
import { type Column, readColumn } from './column.ts';
import type { Diaries } from './diaries.ts';

export type DayProblem = { code: 'future' | 'ends-before-start' | 'overlap' };

export interface RowReading {
  dateProblem?: Problem | DayProblem;
  toProblem?: Problem | DayProblem;
  valueProblem?: Problem;
  remark?: MeterRemark;
}

/** An amount, and the index of its row. */
type Stretch = Measured & { index: number; fromZero?: boolean };

export interface DiaryReading {
  rows: RowReading[];
  /** The index of the first row that must be corrected. */
  faulty?: number;
  ambiguous?: string;
  /** The first unlikely stretch that the visitor has not confirmed. */
  odd?: OddStretch<Stretch>;
  /** Empty while a row is faulty or a question is open. */
  measured: Measured[];
  /** What the rows that can be read give meanwhile. */
  provisional: Measured[];
  /** Of a diary of readings, those that can be read, oldest first. */
  readings?: MeterReading[];
}

interface Rows {
  rows: RowReading[];
  stretches: Stretch[];
  /** Where that is not just the stretches. */
  measured?: Measured[];
  readings?: MeterReading[];
}

/** Monthly figures belong to no year; any that is not a leap year serves. */
const ANY_JANUARY = '2001-01';
const EMPTY: Problem = { code: 'empty' };

export const faultOf = (row: RowReading): Problem | DayProblem | MeterRemark | undefined =>
  row.dateProblem ?? row.toProblem ?? row.valueProblem ?? (row.remark && isFault(row.remark) ? row.remark : undefined);

function readPastDay(text: string, today: Day): { day?: Day; problem?: Problem | DayProblem } {
  const { value: day, problem } = readDay(text);
  return day && day > today ? { problem: { code: 'future' } } : { day, problem };
}

function readMonths(amounts: Column['amounts']): Rows {
  return {
    rows: amounts.map((amount) => ({ valueProblem: amount?.problem })),
    stretches: amounts.flatMap((amount, index) =>
      amount?.value ? { ...monthsFrom(addMonths(ANY_JANUARY, index), 1), amount: amount.value, index } : [],
    ),
  };
}

function onRealMonths(measured: readonly Measured[], lastMonth: Month): Measured[] {
  const monthsBack = ({ from }: Measured): number => (monthIndexOf(lastMonth) - monthIndexOf(from) + 12) % 12;
  return [...measured]
    .sort((a, b) => monthsBack(b) - monthsBack(a))
    .map((month) => ({ ...monthsFrom(addMonths(lastMonth, -monthsBack(month)), 1), amount: month.amount }));
}

function readReadings(diary: Diaries['readings'], amounts: Column['amounts'], today: Day, clear: boolean): Rows {
  const rows = diary.rows.map((): RowReading => ({}));
  const readings = diary.rows.flatMap(({ date, event, endOfDay }, index) => {
    const amount = amounts[index];
    if (!amount && date.trim() === '') return [];
    const { day, problem } = readPastDay(date, today);
    rows[index] = { dateProblem: problem, valueProblem: amount ? amount.problem : EMPTY };
    return day && amount?.value ? { day: endOfDay ? addDays(day, 1) : day, value: amount.value, event, index } : [];
  });
  const { measured, steps, remarks } = readMeter(readings);
  if (clear) for (const [{ index }, remark] of remarks) rows[index]!.remark = remark;
  const stretches = steps.map(({ before, after, ...step }, at) => ({
    ...step,
    index: after.index,
    fromZero: at === 0 && before.value.isZero(),
  }));
  const sound = readings.filter(({ index }) => !faultOf(rows[index]!));
  return {
    rows,
    stretches,
    measured: sound.length < readings.length ? readMeter(sound).measured : measured,
    readings: sound.sort((a, b) => a.day.localeCompare(b.day)),
  };
}

function readPeriods(diary: Pick<Diaries['periods'], 'rows'>, amounts: Column['amounts'], today: Day): Rows {
  const rows = diary.rows.map((): RowReading => ({}));
  const stretches = diary.rows.flatMap(({ date, to: last = '' }, index): Stretch | [] => {
    const amount = amounts[index];
    if (!amount && (date + last).trim() === '') return [];
    const [{ day: from, problem: dateProblem }, { day: to, problem }] = [
      readPastDay(date, today),
      readPastDay(last, today),
    ];
    const toProblem = from && to && to < from ? ({ code: 'ends-before-start' } as const) : problem;
    rows[index] = { dateProblem, toProblem, valueProblem: amount ? amount.problem : EMPTY };
    return from && to && !toProblem && amount?.value ? { from, to, amount: amount.value, index } : [];
  });
  stretches.sort((a, b) => Number(a.from > b.from) - Number(a.from < b.from));
  stretches.slice(1).forEach(({ from, index }, at) => {
    if (from <= stretches[at]!.to) rows[index]!.dateProblem = { code: 'overlap' };
  });
  return { rows, stretches };
}

/** Reads the diary that is open. */
export function readDiary(diaries: Diaries, today: Day, profiles: Profiles): DiaryReading {
  const { kind } = diaries;
  const texts = kind === 'months' ? diaries.months.values : diaries[kind].rows.map(({ value }) => value);
  const { amounts, ambiguous } = readColumn(texts, diaries[kind]);
  const clear = !ambiguous || diaries[kind].marks !== undefined;
  const { rows, stretches, measured, readings } =
    kind === 'months'
      ? readMonths(amounts)
      : kind === 'periods'
        ? readPeriods(diaries.periods, amounts, today)
        : readReadings(diaries.readings, amounts, today, clear);

  const provisional = measured ?? stretches.filter(({ index }) => !faultOf(rows[index]!));
  const faulty = rows.findIndex(faultOf);
  if (faulty >= 0) return { rows, faulty, ambiguous, measured: [], provisional };
  if (!clear) return { rows, ambiguous, measured: [], provisional };
  const confirmed = ({ index }: Stretch): boolean | undefined =>
    kind === 'months' ? diaries.months.confirmed?.includes(index) : diaries[kind].rows[index]!.confirmed;
  const odd = oddStretches(stretches, profiles).find((found) => !found.stretches.every(confirmed));
  return { rows, ambiguous, odd, measured: odd ? [] : provisional, provisional, readings };
}

/** What the open diary measured, on its real days and with a table's earlier year. Nothing for undated months. */
export function historyOf(diaries: Diaries, measured: readonly Measured[], today: Day): Measured[] {
  const { kind, months } = diaries;
  if (measured.length === 0 || (kind === 'months' && !isMonth(months.lastMonth ?? ''))) return [];
  const dated = kind === 'months' ? onRealMonths(measured, months.lastMonth!) : measured;
  const { earlier: rows = [], ...spelling } = diaries[kind];
  const { amounts } = readColumn(
    rows.map(({ value }) => value),
    spelling,
  );
  const earlier = readPeriods({ rows }, amounts, today);
  const before = earlier.rows.some(faultOf) ? [] : earlier.stretches.filter(({ to }) => to < dated[0]!.from);
  return [...before, ...dated];
}
