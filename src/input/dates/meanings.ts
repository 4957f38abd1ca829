/** The one reading of dates in files: all that a cell can mean, be it a day, a month, a run of months or a period. */
import { addMonths, isDay, lastDayOf, monthOf, type Period } from '../../engine/basics/calendar.ts';
import { type DateMeaning, type DateParts, firstDayIn, meaningsOfOne } from './spellings.ts';
import { splitTime, type TimedText } from './time.ts';

const MAX_LENGTH = 80;
const MOST_REMEMBERED = 20_000;
const MONTHS_A_YEAR = 12;
const FROM = /^(?:od|from|von) /;
const TO = / ?[-–—−] ?| (?:az|do|to|bis) /g;
const AND = / ?[/+,&] ?| (?:a|and|und|es) /;

/** How many months lie from one month to another. Without both years, to the next month of that name. */
function monthsBetween(from: DateParts, to: DateParts): number {
  const step = to.month - from.month;
  return from.year && to.year ? (to.year - from.year) * MONTHS_A_YEAR + step : (step + MONTHS_A_YEAR) % MONTHS_A_YEAR;
}

/** From the start of one date to the end of another. A year that only one of them has serves for both. */
function joined(start: DateMeaning, end: DateMeaning): DateMeaning[] {
  const ordersClash = start.order && end.order && start.order !== end.order;
  if (ordersClash || Boolean(start.day) !== Boolean(end.day) || start.months !== end.months) return [];
  const turnsYear = Number(start.month > end.month || (start.month === end.month && start.day! > end.day!));
  const year = start.year ?? (end.year && end.year - turnsYear);
  const from = { ...end, ...start, ...(year && { year }) };
  if (end.day) {
    const endYear = end.year ?? (year && year + turnsYear);
    return [{ ...from, until: { ...(endYear && { year: endYear }), month: end.month, day: end.day } }];
  }
  const months = monthsBetween(from, end) + (end.months ?? 1);
  return months > 0 ? [{ ...from, months }] : [];
}

/** "1. 1. – 31. 3. 2026", "1. – 31. 1. 2026", "od júna do augusta". Any dash may be the one that parts the two. */
function ranges(text: string): DateMeaning[] {
  const range = text.replace(FROM, '');
  return [...range.matchAll(TO)].flatMap(({ 0: to, index }) => {
    const first = splitTime(range.slice(0, index)).date;
    const starts = meaningsOfOne(first);
    return meaningsOfOne(range.slice(index + to.length)).flatMap((end) => {
      if (!end.day || !/^\d\d?\.$/.test(first)) return starts.flatMap((start) => joined(start, end));
      const start = { ...end, day: parseInt(first, 10) };
      return start.day > 0 && start.day <= end.day ? joined(start, end) : [];
    });
  });
}

/** Neighbouring months by name: "január/február", "jún, júl a august 2026". */
function listedMonths(text: string): DateMeaning[] {
  const [, names = '', year = ''] = /^(\D+?)(?:[ /]+(\d{4}))?$/.exec(text) ?? [];
  const months = names.split(AND).map((name) => meaningsOfOne(name)[0]);
  const [first] = months;
  if (!first || !months.every((month, at) => month && monthsBetween(first, month) === at)) return [];
  return joined(first, { ...months.at(-1)!, ...(year && { year: Number(year) }) });
}

/** A table of quarter-hours names each day 96 times. */
const remembered = new Map<string, readonly DateMeaning[]>();

function meaningsOf(date: string): readonly DateMeaning[] {
  const known = remembered.get(date);
  if (known) return known;
  const single = meaningsOfOne(date);
  const meanings = single.length > 0 ? single : [...ranges(date), ...listedMonths(date)];
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  remembered.set(date, meanings);
  return meanings;
}

export interface DateText extends Omit<TimedText, 'date'> {
  /** The likeliest first; none if it is no date. They are shared, so copy one before changing it. */
  meanings: readonly DateMeaning[];
}

/** Bare numbers have meanings too ("3", "2026", "1.12", "46023"): whether they are dates is for the column to say. */
export function readDateText(text: string): DateText {
  if (text.length > MAX_LENGTH) return { meanings: [] };
  const { date, minute, offset } = splitTime(text);
  const meanings = meaningsOf(date);
  // Of "1. 1. 2026 0:00 – 1. 1. 2026 1:00", the time that counts is the first.
  const start = meanings[0]?.until && /^.*?\d:\d\d/.exec(date)?.[0];
  return { meanings, minute: start ? splitTime(start).minute : minute, offset };
}

/** The days that a meaning covers. Nothing if it lacks a year, or is 29 February of a common one. */
export function periodOf(meaning: DateMeaning): Period | undefined {
  const from = firstDayIn(meaning);
  if (!meaning.year || !isDay(from)) return undefined;
  if (!meaning.day) return { from, to: lastDayOf(addMonths(monthOf(from), (meaning.months ?? 1) - 1)) };
  if (!meaning.until) return { from, to: from };
  const to = firstDayIn({ year: meaning.year + Number(meaning.until.month < meaning.month), ...meaning.until });
  return isDay(to) ? { from, to } : undefined;
}
