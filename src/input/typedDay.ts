/** A date as it is typed or pasted into a field. */
import type { Day } from '../engine/basics/calendar.ts';
import { readDay } from './date.ts';
import type { Reading } from './reading.ts';

/** What a phone's keypad can write: 31012026, 31,1,2026 and 31 1 2026. */
const KEYPAD = /^(\d\d)(\d\d)((?:19|20|21)\d\d)$|^(\d\d?)[., ]+(\d\d?)[., ]+(\d{4}|\d\d)$/;
/** The start of a date. Its five digits would be a day's number in a file. */
const UNFINISHED = /^(\d{1,7}|\d\d?[-/., ]+((\d\d?|\p{L}+)([-/., ]+(\d|\d{3})?)?)?|\d{4}-(\d\d?(-0?)?)?)$/u;
/** A file may count days or seconds, but nobody types that. */
const COUNT = /^(\d{5}[.,]\d+|\d{9,})$/;

export function readTypedDay(typed: string): Reading<Day> {
  const text = typed.trim().replace(/\s/g, ' ');
  if (UNFINISHED.test(text)) return { problem: { code: 'unfinished-date' } };
  if (COUNT.test(text)) return { problem: { code: 'bad-date' } };
  return readDay(text.replace(KEYPAD, '$1$4.$2$5.$3$6'));
}
