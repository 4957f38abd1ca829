/** An invoice's layout with nothing that tells whose it is, for the visitor to send to the site's owner. */
import { DATE_IN_FIGURES } from '../../dates/inText.ts';
import { plain } from '../../plain.ts';
import { isUsualWord, says } from './vocabulary.ts';

const REMOVED = '…';
/** A postal code, and any number of a customer, account or meter, has at least so many digits. */
const LONG_NUMBER = 5;

const DATE = new RegExp(`(?:${DATE_IN_FIGURES})(?!\\d)`, 'u');
/** Its groups of thousands are part of it, up to hundreds of millions. */
const DECIMAL = /(?:[1-9]\d{0,2}(?:[ .]\d{3}){1,2}|\d{1,6})[.,]\d{1,6}(?![\d]|[.,]\d)/u;
const QUANTITY = /(?:[1-9]\d{0,2}(?: \d{3})?|\d{1,6})(?= ?(?:[kM]Wh|m[3³]|mes|%|€|EUR))/u;
const WORD = /\p{L}[\p{L}\p{M}\p{N}]*/u;
/** Digits in groups, which stop short of a figure that follows them. */
const NUMBER = new RegExp(`\\p{N}+(?:(?:[/.,-]| (?!${DECIMAL.source}|${DATE.source}))\\p{N}+)*`, 'u');
const ADDRESS_OR_INITIAL = /[^\s@]{1,64}@\S+|\b[A-Z]\.(?!\w)/g;
const PIECE = new RegExp(
  `(?<word>${WORD.source})|(?<figure>${DATE.source}|${DECIMAL.source}|${QUANTITY.source})|${NUMBER.source}`,
  'gu',
);

/** In rows: how far under a word for readings they may stand, where each cell is a row. */
const READINGS_REACH = 24;
const READINGS = /^(?!0\d)\d{1,6}([ .]\d{1,6})*$/;
/** Surnames and streets are adjectives: Nový, Konečná, Dlhá. These nouns only look like them. */
const ADJECTIVE = /^(?!cen|zmen|stran|elektrin|vymen).*((n|ov|al|ul|ar|lh|iv|sk|ck)[ay]|nove)$/;

const IDENTIFIER = /^(c|cislo|symbol|vs|ico|dic|iban|pod|om|miesto|plynomer\w*|meradl\w*)$/;

const isCapital = (word: string): boolean => /^\p{Lu}/u.test(word);

/** A usual word in capitals is a name where it follows one, or is an adjective that describes no usual word or amount. */
function isName(word: string, rest: string, followsName: boolean): boolean {
  const next = /^ (\p{L}+)/u.exec(rest)?.[1];
  const describes = next
    ? isUsualWord(plain(next)) && (!isCapital(next) || next === next.toUpperCase())
    : /^:? -?[\d ]+[.,]\d\d/.test(rest);
  const isAdjective = ADJECTIVE.test(plain(word));
  return isCapital(word) && (followsName ? isAdjective || !describes : isAdjective && !describes);
}

/** The cell before a number says that it is no reading, or says something that we do not know. */
function namesNumber(cell: string): boolean {
  const last = /([a-z]+)\W*$/.exec(plain(cell.slice(-40)))?.[1];
  return last !== undefined && (IDENTIFIER.test(last) || !isUsualWord(last));
}

function redactedCell(cell: string, nearReadings: boolean): string {
  const text = cell.replace(ADDRESS_OR_INITIAL, REMOVED);
  const words: { index: number; word: string; kept: boolean }[] = [];
  for (const { 0: word, index } of text.matchAll(new RegExp(WORD, 'gu'))) {
    const last = words.at(-1);
    const followsName =
      last !== undefined && !last.kept && isCapital(last.word) && last.index + last.word.length === index - 1;
    words.push({
      index,
      word,
      kept: isUsualWord(plain(word)) && !isName(word, text.slice(index + word.length), followsName),
    });
  }
  // A short number beside a word that was removed may be that of a house, and a date there a birthday.
  const personal = words.some(({ kept }) => !kept);
  function hides(number: string, at: number): boolean {
    const [before, after] = [words.filter(({ index }) => index < at).at(-1), words.find(({ index }) => index > at)];
    const standsFree = [before, after].every((it) => it?.kept !== false) && !IDENTIFIER.test(plain(before?.word ?? ''));
    if (nearReadings && standsFree && READINGS.test(number)) return false;
    return personal || /\/|^0/.test(number) || number.replace(/\P{N}/gu, '').length >= LONG_NUMBER;
  }
  return text
    .replace(PIECE, (piece, word: string | undefined, figure: string | undefined, at: number) => {
      if (word) return words.some(({ index, kept }) => index === at && kept) ? word : REMOVED;
      const hidden = figure ? personal && DATE.test(figure) && /naroden|\bnar\b/.test(plain(cell)) : hides(piece, at);
      return hidden ? piece.replace(/\p{N}/gu, '#') : piece;
    })
    .replace(/…([ .,@-]*…)+/g, REMOVED);
}

/** Cells are parted by tabs. Each digit of a number that is removed leaves a `#`, so that the layout still shows. */
export function redacted(rows: readonly string[]): string {
  const namesReadings = rows.map((row) => says(plain(row), 'reading'));
  return rows
    .map((row, at) => {
      const near = namesReadings.slice(Math.max(at - READINGS_REACH, 0), at + 1).includes(true);
      const cells = row.split('\t');
      return cells
        .map((cell, column) => redactedCell(cell, near && !namesNumber(cells[column - 1] ?? rows[at - 1] ?? '')))
        .join('\t');
    })
    .join('\n');
}
