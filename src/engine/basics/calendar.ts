/** A calendar day, `2026-12-17`. Days and months sort and compare as plain strings. */
export type Day = string;
/** A calendar month, `2026-12`. */
export type Month = string;

/** Both end days count. */
export interface Period {
  from: Day;
  to: Day;
}

export interface MonthPart {
  month: Month;
  days: number;
  daysInMonth: number;
}

const MS_PER_DAY = 86_400_000;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export const yearOf = (date: Day | Month): number => Number(date.slice(0, 4));
export const monthOf = (day: Day): Month => day.slice(0, 7);
/** 0 for January. */
export const monthIndexOf = (date: Day | Month): number => Number(date.slice(5, 7)) - 1;
export const dayOfMonth = (day: Day): number => Number(day.slice(8));
export const firstDayOf = (month: Month): Day => `${month}-01`;
export const lastDayOf = (month: Month): Day => `${month}-${daysInMonth(month)}`;

/** Years 1900–2199: wide enough for any bill, and a half-typed year is not mistaken for one. */
export function isMonth(text: string): boolean {
  return /^(19|20|21)\d\d-(0[1-9]|1[0-2])$/.test(text);
}

export function isDay(text: string): boolean {
  const month = monthOf(text);
  return /^.{7}-\d\d$/.test(text) && isMonth(month) && text >= firstDayOf(month) && text <= lastDayOf(month);
}

function daysInMonth(month: Month): number {
  const index = monthIndexOf(month);
  if (index !== 1) return MONTH_LENGTHS[index]!;
  const year = yearOf(month);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

export function addMonths(month: Month, count: number): Month {
  const serial = yearOf(month) * 12 + monthIndexOf(month) + count;
  return `${Math.floor(serial / 12)}-${String((serial % 12) + 1).padStart(2, '0')}`;
}

// ECMAScript reads a date-only ISO string as UTC, so no time zone enters here.
export function addDays(day: Day, count: number): Day {
  return new Date(Date.parse(day) + count * MS_PER_DAY).toISOString().slice(0, 10);
}

/** The same date some months on, or back. Where that month lacks the date, the day after its last. */
export function monthsLater(day: Day, count: number): Day {
  const month = addMonths(monthOf(day), count);
  const sameDate = month + day.slice(month.length);
  return isDay(sameDate) ? sameDate : addDays(lastDayOf(month), 1);
}

export function dayCount({ from, to }: Period): number {
  return (Date.parse(to) - Date.parse(from)) / MS_PER_DAY + 1;
}

/** Every 1 January from the period's first year to its last. */
export function newYearsOf({ from, to }: Period): Day[] {
  return Array.from({ length: yearOf(to) - yearOf(from) + 1 }, (_, index) => `${yearOf(from) + index}-01-01`);
}

export function monthsFrom(start: Month, count: number): Period {
  return { from: firstDayOf(start), to: lastDayOf(addMonths(start, count - 1)) };
}

/** The twelve months that end on a day. */
export function yearEnding(to: Day): Period {
  const next = addDays(to, 1);
  const from = addMonths(monthOf(next), -12) + next.slice(7);
  return { from: from.replace(/02-29$/, '02-28'), to };
}

export function overlap(a: Period, b: Period): Period | undefined {
  const from = a.from > b.from ? a.from : b.from;
  const to = a.to < b.to ? a.to : b.to;
  return from <= to ? { from, to } : undefined;
}

export function monthParts({ from, to }: Period): MonthPart[] {
  const parts: MonthPart[] = [];
  const [first, last] = [monthOf(from), monthOf(to)];
  for (let month = first; month <= last; month = addMonths(month, 1)) {
    const length = daysInMonth(month);
    const days = (month === last ? dayOfMonth(to) : length) - (month === first ? dayOfMonth(from) : 1) + 1;
    parts.push({ month, days, daysInMonth: length });
  }
  return parts;
}

/** Cuts a period so that each of the given days starts a piece. Days outside it are ignored. */
export function splitAt(period: Period, days: readonly Day[]): Period[] {
  const cuts = [...new Set(days)].filter((day) => day > period.from && day <= period.to).sort();
  return [period.from, ...cuts].map((from, index) => {
    const next = cuts[index];
    return { from, to: next ? addDays(next, -1) : period.to };
  });
}

/** The entry with the latest first day that is not after `day`. */
export function inForceOn<T extends { validFrom: Day }>(entries: readonly T[], day: Day): T | undefined {
  let found: T | undefined;
  for (const entry of entries) {
    if (entry.validFrom <= day && (!found || entry.validFrom > found.validFrom)) found = entry;
  }
  return found;
}

/** More than half a year has gone by since `lastDay`. By then, data that nobody has renewed is not merely late. */
export function isLongPast(lastDay: Day, today: Day): boolean {
  return monthOf(today) > addMonths(monthOf(lastDay), 6);
}
