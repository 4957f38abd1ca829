/** The names of months and weekdays, from `Intl`. Words come as `plain` spells them. */
import { plain } from '../plain.ts';

const LOCALES = ['sk', 'cs', 'hu', 'en', 'en-GB', 'de', 'de-AT'];
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];
const SHORT_LENGTH = 3;
/** `Intl` has "januára", but not "v januári", "v auguste" or "v lednu". */
const LOCATIVE_ENDINGS = ['i', 'e', 'u'];

/** In each language, the names that these dates have under these options. */
function namesOf(dates: readonly number[], part: 'month' | 'weekday', options: Intl.DateTimeFormatOptions): string[][] {
  return LOCALES.map((locale) => {
    const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
    return dates.map((date) =>
      plain(format.formatToParts(date).find(({ type }) => type === part)!.value).replace('.', ''),
    );
  });
}

function monthsByName(): Map<string, number> {
  const dates = ROMAN.map((_, index) => Date.UTC(2000, index));
  const alone = namesOf(dates, 'month', { month: 'long' });
  const afterDay = namesOf(dates, 'month', { month: 'long', day: 'numeric' });
  const locatives = afterDay.flatMap((names) =>
    LOCATIVE_ENDINGS.map((ending) => names.map((name) => name.replace(/[ae]$/, ending))),
  );
  const years = [ROMAN, ...alone, ...afterDay, ...locatives, ...namesOf(dates, 'month', { month: 'short' })];
  return new Map(years.flatMap((names) => names.map((name, index) => [name, index + 1] as const)));
}

function weekdayNames(): Set<string> {
  const dates = Array.from({ length: 7 }, (_, index) => Date.UTC(2000, 0, index + 1));
  const starts = (name: string): string[] => [...name].map((_, at) => name.slice(0, SHORT_LENGTH + at));
  const long = namesOf(dates, 'weekday', { weekday: 'long' }).flat();
  return new Set([...long.flatMap(starts), ...namesOf(dates, 'weekday', { weekday: 'short' }).flat()]);
}

// Asking `Intl` takes a while, and most dates have no word in them.
let months: Map<string, number> | undefined;
let weekdays: Set<string> | undefined;

/** 1 for "január", "januára", "Jan.", "leden" or "I". */
export function monthNumberOf(name: string): number | undefined {
  const word = plain(name).replace(/\.$/, '');
  if (!/^[a-z]+$/.test(word)) return undefined;
  months ??= monthsByName();
  return months.get(word);
}

export function isWeekday(word: string): boolean {
  weekdays ??= weekdayNames();
  // A file saved in a Western encoding has "nede?a".
  return weekdays.has(word.replace(/\?.*/, ''));
}
