/** What a document says of itself as a whole. Every function takes its plain text. */
import type { Day } from '../../../engine/basics/calendar.ts';
import { readDay } from '../../date.ts';
import type { Vat } from '../found.ts';
import { DATE_IN_FIGURES } from './rows/lines.ts';
import { onlyOne, vatsIn, WITHOUT_NETWORK } from './words.ts';

const DATE = `${DATE_IN_FIGURES}|\\d\\d?[.-]? ?[a-z]{3,9}[ -]\\d{4}|[a-z]{3,9} \\d\\d?, \\d{4}|\\b[45]\\d{4}\\b`;
const IN_FORCE = new RegExp(
  `\\b(?:platn|plati|ucinn|valid|effective|in force|cen\\w+ od)([^.\\d]{0,50}?)(${DATE})`,
  'g',
);
const MAX_DAYS = 6;

function readingsOf(date: string): Day[] {
  const { value, problem } = readDay(date);
  if (problem) return problem.code === 'ambiguous-date' ? problem.days : [];
  return [value];
}

/** The first day of the list that this one replaces, and a last day, are not its own. */
export function firstDaysIn(text: string, priceRows: readonly string[]): Day[] {
  const days = [...text.matchAll(IN_FORCE)].flatMap(({ 1: between = '', 2: date = '', index }) => {
    const sentence = text
      .slice(Math.max(0, index - 160), index)
      .split(/(?<=[a-z]{3}|\d{4})\. /)
      .at(-1)!;
    if (/\b(do|until|to)\b/.test(between) || /\b(z?rus[iu]|nahradz|replac)/.test(sentence)) return [];
    return readingsOf(date);
  });
  // A sheet may keep the date in a column, under a header of the same words.
  const inColumn = days.length === 0 && /\b(plat\w+|ucinn\w+|valid) (od|from)\b/.test(text);
  const cells = inColumn ? priceRows.flatMap((row) => new RegExp(DATE_IN_FIGURES).exec(row)?.[0] ?? []) : [];
  return [...new Set([...days, ...cells.flatMap(readingsOf)])].slice(0, MAX_DAYS);
}

/** For tables that say nothing of VAT: what the document says of its prices, if it always says the same. */
export function vatNoteIn(text: string): Vat | undefined {
  const mentions = [...text.matchAll(/\b(?:dph|vat|z pridanej)\b/g)];
  const notes = mentions.map(({ 0: word, index }) => text.slice(Math.max(0, index - 100), index + word.length));
  return onlyOne(notes.filter((note) => /\b(cen[ayu]|sadzb|price|rates)/.test(note)).flatMap(vatsIn));
}

export function vatPercentIn(text: string): string | undefined {
  const found = [...text.matchAll(/\b(\d\d) ?% ?(?:dph|vat)\b|\b(?:dph|vat)\W{1,3}(?:vo vyske )?(\d\d) ?%/g)];
  return onlyOne(found.map(([, before, after]) => before ?? after));
}

export const leavesOutNetwork = (text: string): boolean => new RegExp(WITHOUT_NETWORK).test(text);

export function includesExcise(text: string): boolean {
  return /\b(vratane|so?|zahrna\w*|(?<!nie )je zahrnuta|incl\w*\.?) ((dph|vat) (a|aj|and) )?(spotrebn|excise)/.test(
    text,
  );
}
