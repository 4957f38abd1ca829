/** Gives every date a year: its own, the one last written beside or above it, its heading's, or the latest possible. */
import { type Day, yearOf } from '../../../../engine/basics/calendar.ts';
import { periodOf } from '../../../dates/meanings.ts';
import type { DateMeaning } from '../../../dates/spellings.ts';
import { count, neighbours } from '../lists.ts';
import { MONTHS_A_YEAR } from '../time.ts';
import { REPLACED, wordsOf } from '../words.ts';
import { type NamedYear, yearIn } from './cells.ts';
import type { Dating } from './dates.ts';

const HALF_A_YEAR = 6;

export interface YearHints {
  /** The line above each row. */
  captions: readonly string[];
  /** By a heading or a title. */
  named?: NamedYear;
  /** The row with which a season starts, where the table shows it. */
  seasonStart?: number;
  /** Whether a row has a figure. One that has none may be still to come. */
  isFilled: (at: number) => boolean;
  today: Day;
}

interface Row {
  at: number;
  date: DateMeaning;
  /** The years since the first row, counted wherever the months start again. */
  turns: number;
  written?: number;
}

/** Under a new caption, such as "Chata", the same year starts again. */
function countTurns(rows: readonly Row[], captions: readonly string[]): void {
  const steps = neighbours(rows).map(([a, b]) => (b.date.month - a.date.month + MONTHS_A_YEAR) % MONTHS_A_YEAR);
  const forwards = count(steps, (step) => step > 0 && step <= HALF_A_YEAR);
  const way = count(steps, (step) => step > HALF_A_YEAR) > forwards ? -1 : 1;
  for (const [before, row] of neighbours(rows)) {
    const caption = wordsOf(captions[row.at]!);
    const turned = (row.date.month - before.date.month) * way < 0;
    const startsAgain = turned || row.date.month === rows[0]!.date.month;
    const restarted = startsAgain && caption !== '' && !yearIn(caption) && !REPLACED.test(caption);
    row.turns = restarted ? 0 : before.turns + (turned ? way : 0);
  }
  // Twelve months in no order are still one year.
  const shuffled = Math.abs(rows.at(-1)!.turns) > 1 && new Set(rows.map(({ date }) => date.month)).size === rows.length;
  if (shuffled) for (const row of rows) row.turns = 0;
}

function writtenYear({ source }: Dating, at: number, caption: string): number | undefined {
  const [beside = '', above] = [source.year?.cells[at]!.text, source.year?.cells[at - 1]?.text];
  const named = yearIn(/^\d\d$/.test(beside) ? `20${beside}` : beside || caption);
  return named?.season && beside !== '' && beside === above ? undefined : named?.year;
}

/** The latest year of the first row with which no figure is of a day to come. */
function latestYear(rows: readonly Row[], { isFilled, today }: YearHints, mayBeRunning: boolean): number {
  const years = rows.flatMap(({ at, date, turns }) => {
    const period = periodOf({ ...date, year: yearOf(today) });
    const passed = period && (date.day || mayBeRunning ? period.from <= today : period.to < today);
    return isFilled(at) ? yearOf(today) - Number(!passed) - turns : [];
  });
  return years.reduce((least, year) => Math.min(least, year), yearOf(today));
}

/** The named year is that of the earliest rows, unless only an opening December stands before it. */
function firstYear(rows: readonly Row[], hints: YearHints): number {
  if (!hints.named) return latestYear(rows, hints, false);
  const [first, last] = [rows[0]!.turns, rows.at(-1)!.turns];
  const earliest = Math.min(first, last);
  const opening = !hints.named.season && first !== last && count(rows, ({ turns }) => turns === earliest) === 1;
  const year = hints.named.year - earliest - Number(opening);
  return first === last ? year : Math.min(year, latestYear(rows, hints, true));
}

export interface Dated {
  dates: Dating['dates'];
  /** No year is written anywhere. */
  yearless: boolean;
}

export function withYears(dating: Dating, hints: YearHints): Dated {
  const { dates } = dating;
  if (dates.every((date) => !date || date.year)) return { dates, yearless: false };
  const rows: Row[] = [];
  let written: number | undefined;
  dates.forEach((date, at) => {
    written = writtenYear(dating, at, hints.captions[at]!) ?? written;
    if (!date) return;
    rows.push({ at, date, turns: 0, written: date.year ?? written });
    written = undefined;
  });
  countTurns(rows, hints.captions);
  // A season that is listed from January has its first months in its second year.
  if (hints.named?.season && rows.every(({ turns }) => turns === 0) && rows[0]!.date.month === 1) {
    const start = dates[hints.seasonStart ?? -1]?.month ?? 0;
    const lastOfSeason = start > HALF_A_YEAR ? start - 1 : HALF_A_YEAR;
    for (const row of rows) row.turns = Number(row.date.month <= lastOfSeason);
  }

  const anchor = hints.named ? undefined : rows.find((row) => row.written);
  let first = anchor ? anchor.written! - anchor.turns : firstYear(rows, hints);
  const completed = [...dates];
  for (const { at, date, turns, written: year } of rows) {
    if (year) first = year - turns;
    completed[at] = { ...date, year: first + turns };
  }
  return { dates: completed, yearless: !anchor && !hints.named };
}

export function aYearEarlier(date: DateMeaning): DateMeaning {
  const until = date.until?.year ? { ...date.until, year: date.until.year - 1 } : date.until;
  return { ...date, year: date.year! - 1, until };
}
