/** What one cell can be: a figure, or the name of a day, a month or a longer period. */
import { addDays, dayOfMonth, isDay, monthIndexOf, yearOf } from '../../../engine/basics/calendar.ts';
import { monthNumberOf, readDay, readMonth, splitTime } from '../../date.ts';
import { MAX_NUMBER_LENGTH, splitUnit } from '../../number.ts';
import { EXPONENTIAL } from '../column.ts';
import { unitsIn } from '../units.ts';

/** Months count from 1. Without a day it names the whole month, or as many as `months` says. */
export interface DateParts {
  year?: number;
  month: number;
  day?: number;
  months?: number;
}

export const DAY_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DayOrder = (typeof DAY_ORDERS)[number];

export interface Label {
  /** One for most spellings. "01/02/26" has one for each order of its parts that makes a date. */
  meanings: Partial<Record<DayOrder | 'any', DateParts>>;
  /** Written with dots, as Slovaks write the day first. */
  dotted?: boolean;
  /** The second half of "1. 1. – 31. 3. 2026". */
  until?: Label;
  minute?: number;
  utc?: boolean;
  /** It can be a figure too. */
  bare?: boolean;
}

const PLAIN_NUMBER = /^(\d{3,}([.,]\d+)?|\d+([.,](\d{1,3}|(?!20)\d{4}|\d{5,}))?)$/;
const NUMBER = /^(?!\d+\. ?\d\d?\.)[-+−–]?\d[\d\s.,'’]*$/;
const LEAP_YEAR = 2000;
const MOST_REMEMBERED = 20_000;

export const twoDigits = (part: number): string => String(part).padStart(2, '0');
const fullYear = (year: string): number => Number(year) + (year.length === 2 ? 2000 : 0);
const only = (parts: DateParts | undefined): Label | undefined => parts && { meanings: { any: parts } };
const partsOf = (day: string): DateParts => ({ year: yearOf(day), month: monthIndexOf(day) + 1, day: dayOfMonth(day) });

function dayParts(year: number | undefined, month: number | undefined, day: number): DateParts | undefined {
  return month && isDay(`${year ?? LEAP_YEAR}-${twoDigits(month)}-${twoDigits(day)}`)
    ? { year, month, day }
    : undefined;
}

const monthParts = (year: number | undefined, month: number | undefined): DateParts | undefined =>
  month && month <= 12 ? { year, month } : undefined;

function threeNumbers(a: string, mark: string, b: string, c: string): Label | undefined {
  const meanings = {
    dmy: dayParts(fullYear(c), Number(b), Number(a)),
    mdy: mark === '.' ? undefined : dayParts(fullYear(c), Number(a), Number(b)),
    ymd: a.length === 2 && c.length === 2 ? dayParts(fullYear(a), Number(b), Number(c)) : undefined,
  };
  return Object.values(meanings).some(Boolean) ? { meanings, dotted: mark === '.' } : undefined;
}

function quarter(name: string, year: string | undefined): Label | undefined {
  const number = Number(name) || monthNumberOf(name)!;
  return only({ year: year ? fullYear(year) : undefined, month: number * 3 - 2, months: 3 });
}

/** The spellings that only a column can make sense of. The others are `readDay`'s and `readMonth`'s. */
const FORMS: [RegExp, (...parts: string[]) => Label | undefined][] = [
  [/^(\d\d?) ?([./-]) ?(\d\d?) ?[./-] ?(\d{4}|\d\d)\.?$/, threeNumbers],
  [/^(\d\d?)[. -]*([a-z]{3,})[., -]*(\d\d)$/, (d, m, y) => only(dayParts(fullYear(y), monthNumberOf(m), Number(d)))],
  [/^(\d\d?)\. ?(\d\d?)\.$/, (day, month) => only(dayParts(undefined, Number(month), Number(day)))],
  [/^(\d\d?)[. -]+([a-z]{3,})\.?$/, (day, month) => only(dayParts(undefined, monthNumberOf(month), Number(day)))],
  [/^([a-z]+)[-/.,' ]*(\d\d)$/, (month, year) => only(monthParts(fullYear(year), monthNumberOf(month)))],
  [/^(\d\d?) ?[-/.] ?(1[3-9]|[23]\d)$/, (month, year) => only(monthParts(fullYear(year), Number(month)))],
  [/^(\d\d?)\.(\d\d?)$/, (day, month) => only(dayParts(undefined, Number(month), Number(day)))],
  [/^(\d\d?)\.?$/, (month) => only(monthParts(undefined, Number(month)))],
  [/^([a-z]+)\.?$/, (month) => only(monthParts(undefined, monthNumberOf(month)))],
  [/^q([1-4])(?:[ /-]*(\d{4}|\d\d))?$/, quarter],
  [/^([1-4]|i{1,3}|iv)\.? ?(?:q|stvrtrok|kvartal)(?:[ /-]*(\d{4}|\d\d))?$/, quarter],
  [/^(\d{4})[ /-]*q([1-4])$/, (year, number) => quarter(number, year)],
  [/^(20\d\d)$/, (year) => only({ year: Number(year), month: 1, months: 12 })],
];

function readDate(date: string): Label | undefined {
  for (const [form, read] of FORMS) {
    const label = form.test(date) && read(...form.exec(date)!.slice(1));
    if (label) return label;
  }
  const day = readDay(date).value;
  if (day) return only(partsOf(day));
  const month = readMonth(date).value;
  return month ? only({ year: yearOf(month), month: monthIndexOf(month) + 1 }) : undefined;
}

function readRange(date: string): Label | undefined {
  const halves = date
    .replace(/^od /, '')
    .replace(/(\.\d{4}|\d\.)-/, '$1–')
    .split(/ ?[–—] ?| (?:-|az|do|to) /);
  const [from, until] = halves.length === 2 ? halves.map(readDate) : [];
  return from && until && { ...from, until };
}

/** Seconds or milliseconds since 1970, as loggers write them. */
function readEpoch(date: string): Label | undefined {
  if (!/^1[4-9]\d{8}(\d{3})?$/.test(date)) return undefined;
  const minutes = Math.floor(Number(date.slice(0, 10)) / 60);
  const day = addDays('1970-01-01', Math.floor(minutes / 1440));
  return { meanings: { any: partsOf(day) }, minute: minutes % 1440, utc: true };
}

/** A table of quarter-hours names each day 96 times. */
const remembered = new Map<string, Label | undefined>();

export function readLabel(text: string): Label | undefined {
  if (text === '' || text.length > MAX_NUMBER_LENGTH) return undefined;
  const { date, minute, utc } = splitTime(text);
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(date)) remembered.set(date, readEpoch(date) ?? readDate(date) ?? readRange(date));
  const label = remembered.get(date);
  return label && { minute, utc, ...label, bare: PLAIN_NUMBER.test(text) };
}

/** A label that is no figure. */
export const isWrittenLabel = (text: string): boolean => !PLAIN_NUMBER.test(text) && readLabel(text) !== undefined;

export function isFigure(text: string): boolean {
  if (PLAIN_NUMBER.test(text) || EXPONENTIAL.test(text)) return true;
  if (text.length > MAX_NUMBER_LENGTH) return false;
  const { digits, unit } = splitUnit(text);
  return NUMBER.test(digits) && (unit === '' ? !readLabel(text) : unit.length < 12 && unitsIn(unit).length > 0);
}
