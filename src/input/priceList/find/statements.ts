/** What a document says of itself as a whole. Every function takes its plain text. */
import { type Findings, onlyOne, type Vat } from '../found.ts';
import { vatsIn, WITHOUT_NETWORK } from './words.ts';

/** How many characters before "DPH" a note may name the prices. */
const NOTE_REACH = 100;

/** For tables that say nothing of VAT: what the document says of its prices, if it always says the same. */
export function vatNoteIn(text: string): Vat | undefined {
  const mentions = [...text.matchAll(/\b(?:dph|vat|z pridanej)\b/g)];
  const notes = mentions.map(({ 0: word, index }) => text.slice(Math.max(0, index - NOTE_REACH), index + word.length));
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

const AID =
  '(?:(?:adresn|statn)\\w+ )?(?:energopomoc|energetick\\w+ pomoc|kompenzovan\\w+ cen)|(?:adresn|statn)\\w+ pomoc|vybran\\w+ zranitel|\\b(?:state|energy) aid';
const WITHOUT_AID = `\\b(?:bez|mimo|okrem|nie (?:je|su)|ne(?:ma|dosta|pober|plat|vztah|zahr|zohl)\\w*|without|no)\\b[^.|]{0,40}?(?:${AID})`;

/**
 * Whether the prices have the state's aid in them. Only the title can settle it, since a note may as well say that aid
 * comes on top. Nothing where the document does not speak of aid.
 */
export function aidIn(title: string, text: string): Findings['aid'] {
  const speaksOfAid = (words: string): boolean => new RegExp(AID).test(words);
  if (!speaksOfAid(text)) return undefined;
  if (!speaksOfAid(title)) return 'open';
  const rest = title.replace(new RegExp(WITHOUT_AID, 'g'), '');
  if (!speaksOfAid(rest)) return 'without';
  return rest === title && !/\b(?:aj|a|and) (?:bez|without)\b/.test(title) ? 'with' : 'open';
}
