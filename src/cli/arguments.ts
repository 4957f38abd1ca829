/** What several commands take. Each reader throws an error that names the flag. */
import type { Day } from '../engine/basics/calendar.ts';
import type { Source } from '../engine/basics/catalogue.ts';
import type { Decimal } from '../engine/basics/money.ts';
import { readDay } from '../input/date.ts';
import { type NumberRule, readNumber } from '../input/number.ts';

/** The limit of the file formats. */
const MAX_TEXT_LENGTH = 300;

export const text = { type: 'string' } as const;
export const toggle = { type: 'boolean' } as const;
export const SOURCE_OPTIONS = { source: text, 'source-url': text };

export function folderOf(positionals: string[]): string {
  const [folder, ...more] = positionals;
  if (!folder || more.length > 0) throw new Error('Give exactly one folder. See plynomer --help.');
  return folder;
}

export function dayOf(flag: string, typed = ''): Day {
  const { value } = readDay(typed);
  if (!value) throw new Error(`--${flag} takes a day such as 2027-01-01.`);
  return value;
}

export function numberOf(flag: string, typed: string, rule: NumberRule, expected: string): Decimal {
  const { value } = readNumber(typed, rule);
  if (!value) throw new Error(`--${flag} takes ${expected}, not "${typed}".`);
  return value;
}

export function wordsOf(flag: string, typed: string, maxLength = MAX_TEXT_LENGTH): string {
  const words = typed.trim();
  if (words === '' || words.length > maxLength) throw new Error(`--${flag} takes 1 to ${maxLength} characters.`);
  return words;
}

export function addressOf(typed: string): string {
  if (/^https?:\/\//i.test(typed) && URL.canParse(typed)) return new URL(typed).href;
  throw new Error(`--source-url takes an address such as https://example.org/list.pdf, not "${typed}".`);
}

export function sourceOf({ source, 'source-url': url }: { source?: string; 'source-url'?: string }): Source {
  if (source === undefined) throw new Error('Name the law or document that says so with --source TITLE.');
  return { title: wordsOf('source', source), ...(url !== undefined && { url: addressOf(url) }) };
}

/** A path as it is typed into a shell, in quotes that every shell takes. */
export const quoted = (path: string): string => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);
