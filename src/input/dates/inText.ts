/** Finds the dates in running text. */
import { readDateText } from './meanings.ts';
import type { DateMeaning } from './spellings.ts';

/** A whole date in figures, for patterns that have to step over one. */
export const DATE_IN_FIGURES = '\\d\\d? ?[./-] ?\\d\\d? ?[./-] ?\\d{4}|\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?';

const YEAR = '(?:19|20)\\d\\d';
const NAME = '[a-z]{3,10}';
const DAY = [
  `\\d\\d? ?\\. ?\\d\\d? ?\\. ?${YEAR}|\\d\\d?[/-]\\d\\d?[/-]${YEAR}|\\d\\d? / \\d\\d? / ${YEAR}|\\d\\d?\\.\\d\\d?\\.\\d\\d`,
  `${YEAR}[-/.]\\d\\d?[-/.]\\d\\d?|${YEAR}\\. (?:\\d\\d|${NAME})\\.? \\d\\d?(?=\\.(?! ?\\d))`,
  `\\d\\d?(?:st|nd|rd|th|[.-])? ?${NAME}\\.?[ -]${YEAR}|${NAME}\\.? \\d\\d?(?:st|nd|rd|th)?, ${YEAR}`,
].join('|');
const MONTH = `\\d\\d?/${YEAR}|${NAME}\\.? ${YEAR}`;
/** What stands for the first day in "1. 1. – 31. 3. 2026", "1. – 31. 3. 2026" and "od 1. januára do 31. marca 2026". */
const SHORTENED = `\\d\\d?\\.(?: ?\\d\\d?\\.| ${NAME})?(?= ?(?:[-–—]|do|az) ?(?<last>${DAY}))`;
const CANDIDATE = `(?:${DAY}|${SHORTENED}|${MONTH})(?!\\d)`;

export interface FoundDate {
  start: number;
  end: number;
  /** Each has a year, and the day-first one leads. */
  meanings: readonly DateMeaning[];
}

/** Days, and months with their year, in a text that is in lower case and has no diacritics. A period gives two days. */
export function datesIn(text: string): FoundDate[] {
  const found: FoundDate[] = [];
  const candidates = new RegExp(CANDIDATE, 'g');
  for (let match = candidates.exec(text); match; match = candidates.exec(text)) {
    const { 0: date, index: start, groups: { last } = {} } = match;
    const withinWord = start > 0 && /\d\d|[a-z][a-z]/.test(text.slice(start - 1, start + 1));
    const meanings = withinWord ? [] : readDateText(last ? `${date} - ${last}` : date).meanings;
    if (meanings.length === 0) candidates.lastIndex = start + 1;
    else found.push({ start, end: start + date.length, meanings: meanings.map((it) => ({ ...it, until: undefined })) });
  }
  return found;
}
