/** An invoice's text with nothing that tells whose it is: to quote beside a value, and to send to the site's owner. */
import { DATE_IN_FIGURES } from '../../dates/inText.ts';
import { plain } from '../../plain.ts';
import type { Source } from '../transcript.ts';
import type { Document, Span } from './tokens.ts';
import { isUsualWord, says } from './vocabulary.ts';

const REMOVED = '…';
/** In characters: how far before a number the words of its cell may stand, and a word for readings. */
const REACH = { cell: 200, readings: 400 };
/** In tokens: how much of its row is quoted before a value. */
const QUOTED_LEAD = 12;

const WORD = /\p{L}[\p{L}\p{M}\p{N}]*/gu;
const ADDRESS_OR_INITIAL = /[^\s@]{1,64}@\S+|\b[A-Z]\.(?!\w)/g;
const BIRTHDAY = /(naroden\S{0,3}\s|\bnar\.\s?)[\d. ]+/gi;
/** Surnames and streets are adjectives: Nový, Konečná, Dlhá. These nouns only look like them. */
const ADJECTIVE = /^(?!cen|zmen|stran|elektrin|vymen).*((n|ov|al|ul|ar|lh|iv|sk|ck)[ay]|nove)$/;

const DATE = `(?:${DATE_IN_FIGURES})(?!\\d)`;
/** Its groups of thousands are part of it, up to hundreds of millions. */
const DECIMAL = /(?:[1-9]\d{0,2}(?:[ .]\d{3}){1,2}|\d{1,6})[.,]\d{1,6}(?![\d]|[.,]\d)/.source;
const QUANTITY = /(?:[1-9]\d{0,2}(?: \d{3})?|\d{1,6})(?= ?(?:[kM]Wh|m[3³]|mes|%|€|EUR))/.source;
/** What is kept wherever it stands, or else digits in groups, which stop short of a figure that follows them. */
const KEPT_OR_NUMBER = new RegExp(
  `(${WORD.source}|${DATE}|${DECIMAL}|${QUANTITY})|\\p{N}+(?:(?:[/.,-]| (?!${DECIMAL}|${DATE}))\\p{N}+)*`,
  'gu',
);
const READINGS = /^(?!0\d)\d{1,6}([ .]\d{1,6})*$/;
const NAMES_NUMBER = /(…|\b(c|cislo|symbol|vs|ico|dic|iban|pod|om|miesto|plynomer\w*|meradl\w*))\W*$/;

const isCapital = (word: string): boolean => /^\p{Lu}/u.test(word);
const hidden = (number: string): string => number.replace(/\p{N}/gu, '#');

/** A usual word in capitals is a name if it is two of these: an adjective, after a name, before no usual word or amount. */
function isName(word: string, rest: string, followsName: boolean): boolean {
  const [, next = ''] = /^ (\p{Ll}+|\p{Lu}+(?!\p{L}))/u.exec(rest) ?? [];
  const describes = next ? isUsualWord(plain(next)) : /^:? -?[\d ]+[.,]\d\d/.test(rest);
  return isCapital(word) && [ADJECTIVE.test(plain(word)), followsName, !describes].filter(Boolean).length >= 2;
}

function withoutNames(text: string): string {
  let afterName = -1;
  return text.replace(WORD, (word, at: number) => {
    const end = at + word.length;
    if (isUsualWord(plain(word)) && !isName(word, text.slice(end, end + REACH.cell), at === afterName)) return word;
    if (isCapital(word) && text[end] === ' ') afterName = end + 1;
    return REMOVED;
  });
}

/** A long number is a customer's, an account's or a postal code, and one beside a removed word may be a house's. */
function withoutNumbers(text: string): string {
  return text.replace(KEPT_OR_NUMBER, (piece, kept: string | undefined, at: number) => {
    if (kept) return piece;
    const before = text.slice(Math.max(at - REACH.readings, 0), at);
    const after = text.slice(at + piece.length, at + REACH.cell);
    const isNamed =
      NAMES_NUMBER.test(before.split(REMOVED).map(plain).join(REMOVED)) || after.startsWith(` ${REMOVED}`);
    if (READINGS.test(piece) && !isNamed && says(plain(before), 'reading')) return piece;
    const personal = /…[^\t\n]*$/.test(before) || /^[^\t\n]*…/.test(after);
    return personal || /\/|^0|(\p{N}\P{N}?){5}/u.test(piece) ? hidden(piece) : piece;
  });
}

/** Cells are parted by tabs. Each digit of a number that is removed leaves a `#`, so that the layout still shows. */
export function redacted(rows: readonly string[]): string {
  const text = rows.join('\n').replace(BIRTHDAY, hidden).replace(ADDRESS_OR_INITIAL, REMOVED);
  return withoutNumbers(withoutNames(text)).replace(/…([ .,@-]*…)+/g, REMOVED);
}

/** The place that a value came from. An e-invoice's fields have none. */
export function quote({ rows, tokens }: Document, { first, last }: Span): Source | undefined {
  if (!rows[0]?.line) return undefined;
  const { row } = tokens[first]!;
  const lead = tokens[first - QUOTED_LEAD];
  const end = tokens[/^(€|eur|[km]wh)$/.test(tokens[last + 1]?.text ?? '') ? last + 1 : last]!;
  const texts = rows
    .slice(row, end.row + 1)
    .map(({ text }, at) =>
      text.slice(at === 0 && lead?.row === row ? lead.start : 0, row + at === end.row ? end.end : undefined),
    );
  const { line, page, sheet } = rows[row]!;
  return {
    line,
    page,
    sheet,
    text: redacted(texts).replace(/^…/, '').replace(/\s+/g, ' ').trim().slice(0, REACH.cell),
  };
}
