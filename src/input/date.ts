/** A date that stands alone, in a field or a flag. With no column to choose for it, it has to read one way only. */
import { type Day, type Month, monthOf } from '../engine/basics/calendar.ts';
import { type DateMeaning, firstDayIn, meaningsOfOne } from './dates/spellings.ts';
import { splitTime } from './dates/time.ts';
import type { Reading } from './reading.ts';

const MAX_LENGTH = 60;

/** "1. 2. 2026": the spelling that `readDay` never finds ambiguous. */
export const writeDay = (day: Day): string => day.split('-').reverse().map(Number).join('. ');

function onlyDate(text: string, fits: (meaning: DateMeaning) => unknown): Reading<Day> {
  if (text.length > MAX_LENGTH) return { problem: { code: 'too-long' } };
  const { date, minute } = splitTime(text);
  if (!date && minute === undefined) return { problem: { code: 'empty' } };
  const meanings = meaningsOfOne(date).filter((meaning) => meaning.year && fits(meaning));
  if (meanings.some(({ shortYear }) => shortYear)) return { problem: { code: 'short-year' } };
  const [value, other] = new Set(meanings.map(firstDayIn));
  if (!value) return { problem: { code: 'bad-date' } };
  return other ? { problem: { code: 'ambiguous-date', days: [value, other] } } : { value };
}

/** A weekday or a time of day beside the date is ignored. */
export const readDay = (text: string): Reading<Day> => onlyDate(text, ({ day }) => day);

/** A whole date gives its month, since spreadsheets store a month as one of its days. */
export function readMonth(text: string): Reading<Month> {
  const day = onlyDate(text, ({ months }) => !months);
  return day.problem ? day : { value: monthOf(day.value) };
}
