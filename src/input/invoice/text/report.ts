/** An invoice's layout with nothing that tells whose it is, for the visitor to send to the site's owner. */
import { DATE_IN_FIGURES } from '../../dates/inText.ts';
import { plain } from '../../plain.ts';
import { isUsualWord } from './vocabulary.ts';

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

function redactedCell(cell: string): string {
  // A short number beside a word that was removed may be that of a house, and a date there a birthday.
  const personal = [...cell.matchAll(PIECE)].some(({ groups }) => groups?.word && !isUsualWord(plain(groups.word)));
  return cell
    .replace(ADDRESS_OR_INITIAL, REMOVED)
    .replace(PIECE, (piece, word?: string, figure?: string) => {
      if (word) return isUsualWord(plain(word)) ? word : REMOVED;
      const hidden = figure
        ? personal && DATE.test(figure) && /naroden|\bnar\b/.test(plain(cell))
        : personal || /\/|^0/.test(piece) || piece.replace(/\P{N}/gu, '').length >= LONG_NUMBER;
      return hidden ? piece.replace(/\p{N}/gu, '#') : piece;
    })
    .replace(/…([ .,@-]*…)+/g, REMOVED);
}

/** Cells are parted by tabs. Each digit of a number that is removed leaves a `#`, so that the layout still shows. */
export function redacted(rows: readonly string[]): string {
  return rows.map((row) => row.split('\t').map(redactedCell).join('\t')).join('\n');
}
