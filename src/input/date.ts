/** The one reader of dates in files: Slovak, ISO, English month names and Excel's day numbers. */
import { addDays, type Day, isDay, isMonth, type Month, monthOf } from '../engine/basics/calendar.ts';
import { plain } from './plain.ts';
import type { Reading } from './reading.ts';

const MAX_LENGTH = 60;
const MONTH_NAMES = [
  'jan(uar[aiy]?)?|i',
  'feb(ruar[aiy]?)?|ii',
  'mar(ec|c[aih])?|iii',
  'apr(il[ai]?)?|iv',
  'maj[ai]?|may|v',
  'jun[aie]?|vi',
  'jul[aiy]?|vii',
  'aug(ust[ae]?)?|viii',
  'sep(t|tember|tembr[ai])?|ix',
  'o[kc]t(ober|obr[ai])?|x',
  'nov(ember|embr[ai])?|xi',
  'dec(ember|embr[ai])?|xii',
].map((names) => new RegExp(`^(${names})\\.?$`));
const TIME =
  /(?:^|t|,? (?:o )?)(\d\d?):(\d\d)(?::\d\d(?:[.,]\d+)?)? ?([ap]m)? ?(z|utc|gmt|ces?t|hod\.?|[+-] ?\d\d?(?::?\d\d)?)?$/;
const WEEKDAY =
  '(?:po|pon|pondelok|ut|uto|utorok|st|str|streda|stv|stvrtok|pi|pia|piatok|so|sob|sobota|ne|ned|nede.a|' +
  'sun|mon|tues?|wed|wednes|thu|thurs?|fri|sat|satur)(?:day)?';
const WEEKDAY_BESIDE = new RegExp(`^${WEEKDAY}[.,]* |,? \\(?${WEEKDAY}\\.?\\)?$`);
/** Excel counts days from here. Only five digits (1927–2173) are taken, so a year is not mistaken for a day. */
const EXCEL_EPOCH = '1899-12-30';
const BAD: Reading<never> = { problem: { code: 'bad-date' } };

/** "1. 2. 2026": the spelling that `readDay` never finds ambiguous. */
export const writeDay = (day: Day): string => day.split('-').reverse().map(Number).join('. ');

/** 1 for "január", "januára", "Jan" or "I". */
export function monthNumberOf(name: string): number | undefined {
  const word = plain(name);
  return MONTH_NAMES.findIndex((names) => names.test(word)) + 1 || undefined;
}

const twoDigits = (part: string): string => String(monthNumberOf(part) ?? part).padStart(2, '0');

function dayFrom(year: string, month: string, day: string): Reading<Day> {
  if (year.length === 2) return { problem: { code: 'short-year' } };
  const value = `${year}-${twoDigits(month)}-${day.padStart(2, '0')}`;
  return isDay(value) ? { value } : BAD;
}

/** With slashes or dashes either part may be the month, so only a date that reads one way is taken. */
function eitherWay(year: string, first: string, second: string): Reading<Day> {
  const [dayFirst, monthFirst] = [dayFrom(year, second, first), dayFrom(year, first, second)];
  if (!dayFirst.value || !monthFirst.value) return dayFirst.value ? dayFirst : monthFirst;
  if (dayFirst.value === monthFirst.value) return dayFirst;
  return { problem: { code: 'ambiguous-date', days: [dayFirst.value, monthFirst.value] } };
}

const DAY_FORMS: [RegExp, (a: string, b: string, c: string) => Reading<Day>][] = [
  [/^(\d{4})[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?$/, dayFrom],
  [/^(\d{4})(\d\d)(\d\d)$/, dayFrom],
  [/^(\d\d?) ?\. ?(\d\d?) ?\. ?(\d{4}|\d\d)\.?$/, (day, month, year) => dayFrom(year, month, day)],
  [/^(\d\d?)(?:st|nd|rd|th)?[. -]*([a-z]+)[., -]*(\d{4}|\d\d)$/, (day, month, year) => dayFrom(year, month, day)],
  [/^([a-z]+)\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/, (month, day, year) => dayFrom(year, month, day)],
  [/^(\d\d?) ?[/-] ?(\d\d?) ?[/-] ?(\d{4}|\d\d)$/, (first, second, year) => eitherWay(year, first, second)],
  [/^([1-9]\d{4})(?:[.,]\d+)?$/, (serial) => ({ value: addDays(EXCEL_EPOCH, Number(serial)) })],
];

export interface TimedText {
  /** In lower case, without its weekday and time. Empty for a time alone. */
  date: string;
  /** Since midnight. */
  minute?: number;
  utc?: boolean;
}

export function splitTime(text: string): TimedText {
  const whole = plain(text).replace(WEEKDAY_BESIDE, '');
  const time = TIME.exec(whole);
  if (!time) return { date: whole };
  const [, hours, minutes, half, zone = ''] = time;
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  return {
    date: whole.slice(0, time.index).replace(WEEKDAY_BESIDE, ''),
    minute: hour * 60 + Number(minutes),
    utc: /^(z|utc|gmt|\+00(:?00)?)$/.test(zone),
  };
}

/** A weekday or a time of day beside the date is ignored. */
export function readDay(text: string): Reading<Day> {
  if (text.length > MAX_LENGTH) return { problem: { code: 'too-long' } };
  if (!plain(text)) return { problem: { code: 'empty' } };
  const { date } = splitTime(text);
  for (const [form, read] of DAY_FORMS) {
    const [found, a = '', b = '', c = ''] = form.exec(date) ?? [];
    if (found) return read(a, b, c);
  }
  return BAD;
}

/** A whole date gives its month, since spreadsheets store a month as one of its days. */
export function readMonth(text: string): Reading<Month> {
  const date = plain(text.slice(0, MAX_LENGTH));
  const { year, month } =
    /^(?<year>\d{4})(?:[-/. ]+|[- ]?m?(?=\d\d$))(?<month>\d\d?|[a-z]+)$/.exec(date)?.groups ??
    /^(?<month>\d\d?|[a-z]+)[-/., ]+(?<year>\d{4}|\d\d)$/.exec(date)?.groups ??
    {};
  if (!year || !month) {
    const day = readDay(text);
    return day.problem ? day : { value: monthOf(day.value) };
  }
  const value = `${year.padStart(4, '20')}-${twoDigits(month)}`;
  if (!isMonth(value)) return BAD;
  return year.length === 2 ? { problem: { code: 'short-year' } } : { value };
}
