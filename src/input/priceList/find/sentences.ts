/** Puts a document's prose back into sentences, and reads those that say when and how its prices apply. */
import type { Day } from '../../../engine/basics/calendar.ts';
import { DATE_IN_FIGURES, datesIn } from '../../dates/inText.ts';
import { readDateText } from '../../dates/meanings.ts';
import { type DateMeaning, firstDayIn } from '../../dates/spellings.ts';
import type { Findings } from '../found.ts';
import { AMOUNT, kwhOf } from './limits.ts';
import { hasDecimals, type Line } from './rows/lines.ts';
import { POINTS_ELSEWHERE } from './words.ts';

const MAX_LENGTH = 1000;
const MAX_DAYS = 6;
const CLAUSE_NUMBER = /^\W*(\d\d?(?:\.\d\d?)+)\.? [a-z]/;
/** A spreadsheet's number of a day, where its format was lost. */
const DAY_NUMBER = /\b[45]\d{4}\b/g;
const IN_FORCE = /\b(platn\w*|plati\w*|ucinn\w*|valid\w*|effective|in force|(?:od|from)(?=\W*$))([^.\d]{0,50})$/;
const THIS_LIST = /\b(cen(?:nik\w*|a|y|ova)|sadzb[ay]|tarif[ay]|ponuka|plyn\w*|prices?|rates|tariffs?|gas)\b/;
const OTHER_DOCUMENT =
  /\b(podmienk|vop\b|zmluv|vyhlask|zakon|rozhodnut|nariaden|poriad|pravidl|akci[aeiu]|zlav|bonus|sutaz|terms|decree)/;
const OTHER_LIST =
  /\b(z?rus[iu]|nahradz|replac|predch|predosl|povodn|star[ysae]|minul|archiv|buduc|nasleduj|previous|elektri|electri|(?:sadzba|dan) (?:dph|z prid)|spotrebna dan|cennik\w* (?:\w+ )?(?:sluzieb|poplatk))/;

/** A line goes on with the one before it if it opens in lower case, or with a figure, or is a bare "Platné od". */
export function sentencesOf(lines: readonly Line[]): string[] {
  const paragraphs: string[] = [];
  for (const [index, line] of lines.entries()) {
    const text = line.text.replace(/\|+/g, ' ').trim();
    const before = paragraphs.at(-1) ?? '';
    const wraps = /^\P{L}*\p{Ll}|^\W*\d/u.test(line.row.cells.join(' ')) && !CLAUSE_NUMBER.test(text);
    const datesOther = /^\W*(platn|plati|ucinn|valid)/.test(text) && !isOfThisList(before, '') && namesOther(before);
    const inProse = index > 0 && !hasDecimals(lines[index - 1]!) && before.length < MAX_LENGTH;
    if (inProse && (wraps || datesOther)) paragraphs.push(`${paragraphs.pop()} ${text}`);
    else paragraphs.push(text);
  }
  return paragraphs.flatMap((paragraph) => paragraph.split(/(?<=[a-z]{3}|\d{4})[.!?] /));
}

const namesOther = (words: string): boolean => OTHER_DOCUMENT.test(words) || OTHER_LIST.test(words);

/** Whether the words before "in force" name these prices, or nothing at all. An annex is dated by its terms. */
function isOfThisList(subject: string, verb: string): boolean {
  if (OTHER_LIST.test(subject)) return false;
  if (/^\W*(priloha|annex)/.test(subject)) return true;
  const [own, other] = [subject.search(THIS_LIST), subject.search(OTHER_DOCUMENT)];
  // In "cenník podľa rozhodnutia, platný od" the ending shows which of the two is meant.
  if (other >= 0) return own >= 0 && own < other && /^(platn|ucinn)y$/.test(verb) && !/\bktor/.test(subject);
  return own >= 0 || !/[a-z]{3}/.test(subject.replace(/\b(datum|zaciatok|obdobie|doba|vyda\w+|dna|date)\b/g, ''));
}

const daysOf = (meanings: readonly DateMeaning[]): Day[] => meanings.filter(({ unusual }) => !unusual).map(firstDayIn);

function firstDaysOf(sentence: string): Day[] {
  const numbered = [...sentence.matchAll(DAY_NUMBER)].map(({ 0: text, index }) => ({
    start: index,
    ...readDateText(text),
  }));
  return [...datesIn(sentence), ...numbered].flatMap(({ start: index, meanings }) => {
    const [phrase = '', verb, between = ''] = IN_FORCE.exec(sentence.slice(0, index)) ?? [];
    // "1.2.27" may number a clause, and a month may be of anything, unless "from" stands just before it.
    const isDay = meanings.every(({ day, shortYear }) => day && !shortYear) || /\b(od|from)\W*$/.test(phrase);
    if (!verb || !isDay || /\b(do|until|to)\b/.test(between) || namesOther(between) || POINTS_ELSEWHERE.test(sentence))
      return [];
    const subject = sentence.slice(0, index - phrase.length);
    const bareFrom = /^(od|from)$/.test(verb) && !/\b(cen|price)/.test(subject);
    return !bareFrom && isOfThisList(subject, verb) ? daysOf(meanings) : [];
  });
}

/** Every day that is said to be the first of this list. A date of anything else is not taken. */
export function firstDaysIn(sentences: readonly string[], priceRows: readonly Line[]): Day[] {
  const said = sentences.flatMap(firstDaysOf);
  // A sheet may keep the date in a column, under a header of the same words.
  const inColumn = said.length === 0 && sentences.some((it) => /\b(plat\w+|ucinn\w+|valid) (od|from)\b/.test(it));
  const cells = inColumn ? priceRows.flatMap(({ text }) => new RegExp(DATE_IN_FIGURES).exec(text)?.[0] ?? []) : [];
  return [...new Set([...said, ...cells.flatMap((cell) => daysOf(readDateText(cell).meanings))])].slice(0, MAX_DAYS);
}

const REPRICING = new RegExp(
  `\\b(?:nad|viac|presiah|prekroc)\\D{0,30}${AMOUNT} ?kwh.{0,120}\\bcel\\w+ (?:odber|spotreb).*?([DMT]\\d)`,
);

/** "Above so many kWh, all of it is billed at D4." */
export function repricingIn(sentences: readonly string[]): Findings['reprice'] {
  for (const sentence of sentences) {
    const [, amount, tariff] = REPRICING.exec(sentence) ?? [];
    const aboveKwh = amount && kwhOf(amount);
    if (aboveKwh && tariff) return { aboveKwh, tariff, clause: CLAUSE_NUMBER.exec(sentence)?.[1] ?? '–' };
  }
  return undefined;
}
