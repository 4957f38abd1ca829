/** Every way in which one day, month, quarter or year is written, and all that each can mean. */
import { addDays, type Day, isDay } from '../../engine/basics/calendar.ts';
import { monthNumberOf } from './names.ts';

export const DAY_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DayOrder = (typeof DAY_ORDERS)[number];

/** Months count from 1. Without a day it names the whole month, or as many as `months` says. */
export interface DateParts {
  year?: number;
  month: number;
  day?: number;
  months?: number;
}

export interface DateMeaning extends DateParts {
  /** The order of parts that it supposes, where another order could spell the same text. */
  order?: DayOrder;
  /** People seldom mean this: "jan-25" as 25 January, or "26.1.15" with the year first. */
  unusual?: boolean;
  /** The year was written with two digits. */
  shortYear?: boolean;
  /** The last day of "1. 1. – 31. 3. 2026", as written. A run of whole months has `months` instead. */
  until?: DateParts;
}

const LEAP_YEAR = 2000;
const CENTURY = 2000;
/** Excel counts days from here. Only five digits (1927–2173) are taken, so a year is not mistaken for a day. */
const EXCEL_EPOCH = '1899-12-30';

const twoDigits = (part: number): string => String(part).padStart(2, '0');

/** Without a year it falls in a leap year, so that 29 February is a day. */
export const firstDayIn = ({ year = LEAP_YEAR, month, day = 1 }: DateParts): Day =>
  `${year}-${twoDigits(month)}-${twoDigits(day)}`;

/** The date that these written parts make, if they make one. */
function dated(year: string | undefined, month: string, day?: string, more?: Partial<DateMeaning>): DateMeaning[] {
  const meaning: DateMeaning = { month: Number(month) || (monthNumberOf(month) ?? 0), ...more };
  if (year) meaning.year = Number(year) + (year.length === 2 ? CENTURY : 0);
  if (year?.length === 2) meaning.shortYear = true;
  if (day) meaning.day = Number(day);
  return isDay(firstDayIn(meaning)) ? [meaning] : [];
}

/** With dots, Slovaks write the day first. With slashes or dashes either part may be the month. */
function threeNumbers(first: string, mark: string, second: string, third: string): DateMeaning[] {
  const dotted = mark === '.';
  const mayStartWithYear = first.length === 2 && third.length === 2;
  if (dotted && third.length === 4) return dated(third, second, first);
  return [
    ...dated(third, second, first, { order: 'dmy' }),
    ...(dotted ? [] : dated(third, first, second, { order: 'mdy' })),
    ...(mayStartWithYear ? dated(first, second, third, { order: 'ymd', ...(dotted && { unusual: true }) }) : []),
  ];
}

/** "jan-25" is a month, unless the column shows it to be a day. */
function nameAndNumber(name: string, number: string): DateMeaning[] {
  const month = number.length === 2 ? dated(number, name, undefined, { order: 'dmy' }) : [];
  const day = name.length > 2 ? dated(undefined, name, number, { order: 'mdy', unusual: month.length > 0 }) : [];
  return [...month, ...day];
}

/** The `number`th of a year's parts that have so many months. */
function partOfYear(months: number, number: string, year?: string): DateMeaning[] {
  const first = ((Number(number) || monthNumberOf(number)!) - 1) * months + 1;
  return dated(year, String(first), undefined, { months });
}

const yearFirst = (year: string, month: string, day?: string): DateMeaning[] => dated(year, month, day);

function excelDay(serial: string): DateMeaning[] {
  const [year, month = '', day] = addDays(EXCEL_EPOCH, Number(serial)).split('-');
  return dated(year, month, day);
}

const YEAR = '(\\d{4}|\\d\\d)';
const NUMBER = '(\\d\\d?)';
const ORDINAL = '(\\d\\d?)(?:st|nd|rd|th)?';
const NAME = '([a-z]+)';
const EITHER = '(\\d\\d?|[a-z]+)';
const OF_YEAR = `(?:[ /.-]*${YEAR})?`;
const QUARTER = '(?:q|kv|stvrtrok|kvartal|ctvrtleti|quartal|negyedev)';

type Spelling = [pattern: string, read: (...parts: string[]) => DateMeaning[]];

const SPELLINGS: Spelling[] = [
  [`(\\d{4})[-/. ] ?${EITHER}[-/. ] ?${NUMBER}`, yearFirst],
  ['(\\d{4})(\\d\\d)(\\d\\d)', yearFirst],
  [`${NUMBER} ?([./-]) ?${NUMBER} ?\\2 ?${YEAR}`, threeNumbers],
  [`${ORDINAL}[./ -]*${NAME}[.,/ -]*${YEAR}`, (day, month, year) => dated(year, month, day)],
  [`${NAME}\\.? ${ORDINAL},? (\\d{4})`, (month, day, year) => dated(year, month, day)],
  ['([1-9]\\d{4})(?:[.,]\\d+)?', excelDay],

  [`(\\d{4})(?:[-/. ]+|[- ]?m?(?=\\d\\d$))${EITHER}`, yearFirst],
  [`${EITHER}[-/., ]+(\\d{4})`, (month, year) => dated(year, month)],
  [`([a-z]{3,})(\\d{4})`, (month, year) => dated(year, month)],
  [`${NAME}[-/.,' ]*${ORDINAL}`, nameAndNumber],
  // Up to 12 the second number is a month, and above 39 a decimal.
  [`${NUMBER} ?[-/.] ?(1[3-9]|[23]\\d)`, (month, year) => dated(year, month)],

  [`${NUMBER}\\. ?${NUMBER}`, (day, month) => dated(undefined, month, day)],
  [`${ORDINAL}[. -]+([a-z]{3,})`, (day, month) => dated(undefined, month, day)],
  [EITHER, (month) => dated(undefined, month)],

  [`q ?([1-4])${OF_YEAR}`, (number, year) => partOfYear(3, number, year)],
  [`([1-4]|i{1,3}|iv)\\.? ?${QUARTER}${OF_YEAR}`, (number, year) => partOfYear(3, number, year)],
  ['(\\d{4})[ /.-]*q([1-4])', (year, number) => partOfYear(3, number, year)],
  [`([12]|ii?)\\.? ?(?:polrok|pololeti|halbjahr|felev)${OF_YEAR}`, (number, year) => partOfYear(6, number, year)],
  ['(20\\d\\d)', (year) => partOfYear(12, '1', year)],
];
const PATTERNS = SPELLINGS.map(([pattern, read]) => ({ pattern: new RegExp(`^${pattern}\\.?$`), read }));

/** Of one date as `splitTime` leaves it, the likeliest first. */
export function meaningsOfOne(date: string): DateMeaning[] {
  return PATTERNS.flatMap(({ pattern, read }) => {
    const parts = pattern.exec(date)?.slice(1);
    return parts ? read(...parts) : [];
  });
}
