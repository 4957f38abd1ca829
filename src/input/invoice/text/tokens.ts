/** The text as a stream of words, periods and figures. Rows and cells are only hints from here on. */
import type { Period } from '../../../engine/basics/calendar.ts';
import { datesIn } from '../../dates/inText.ts';
import { periodOf } from '../../dates/meanings.ts';
import type { Place, Row } from '../../files/table.ts';
import { decimalsOf, type Mark, numberMeanings } from '../../number.ts';
import { notationOf } from '../../numberColumn.ts';

interface Token {
  kind: 'word' | 'digits' | 'day';
  /** In lower case, without diacritics. */
  text: string;
  /** An index into the document's rows, and the token's place in that row's text. */
  row: number;
  start: number;
  end: number;
  /** The days that it names: one, a month or a year. */
  days?: Period;
}

/** A first and a last token. */
export interface Span {
  first: number;
  last: number;
}

/** One way to read some digits. "5 900 170,51" has several, and arithmetic chooses among them. */
export interface Figure extends Span {
  /** A plain decimal, without a sign. */
  text: string;
  /** For searching only: what is kept is `text`. */
  value: number;
  decimals: number;
  negative: boolean;
  /** It leaves out no group of digits that could belong to it. */
  whole: boolean;
  /** The word that follows it in its row. */
  unit: string;
}

export type Dated = Period & Span & { isYear?: boolean };

interface TextRow extends Place {
  /** Its place among the rows that were read, which it keeps in an excerpt. */
  id: number;
  text: string;
  plain: string;
  words: string[];
  /** How many of its figures have two decimals, as money does. */
  amounts: number;
}

export interface Document {
  rows: TextRow[];
  /** The decimal mark of most of its amounts. */
  mark: Mark;
  tokens: Token[];
  figures: Figure[];
  periods: Dated[];
}

const MAX_ROW_LENGTH = 20_000;
const MOST_GROUPS = 3;
const LARGEST_FIGURE = 1e9;
const MOST_DECIMALS = 9;
/** In tokens: how far before its figure a label may begin. */
const LABEL_REACH = 16;
/** Fewer rows than this share have a space within a cell only where every word became a cell. */
const LEAST_SPACED = 0.25;
const TOKEN = /\b(?:roku?|r\.) (?<year>20\d\d)(?!\d)|(?<digits>\d+(?:[.,']\d+)*)|x(?=\d)|[a-z][a-z\d]*|[€%]/g;

/** As `plain`, but character for character, so that a place in it is the same place in the text. */
function flattened(text: string): string {
  return text
    .replace(/[‐-―−]/g, '-')
    .replace(/[×*]/g, 'x')
    .replace(/[^\t -~€]/g, (letter) => letter.normalize('NFKD')[0]!)
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

function tokensOf(plain: string, row: number): Token[] {
  const between = (from: number, to?: number): Token[] =>
    [...plain.slice(from, to).matchAll(TOKEN)].map(({ 0: text, index, groups: { year, digits } = {} }) => {
      const place = { text, row, start: from + index, end: from + index + text.length };
      if (year) return { kind: 'day', ...place, days: { from: `${year}-01-01`, to: `${year}-12-31` } };
      return { kind: digits ? 'digits' : 'word', ...place };
    });
  // A Slovak invoice puts the day first, which is each date's first meaning.
  const dates = datesIn(plain).map(({ start, end, meanings }): Token => ({
    kind: 'day',
    text: plain.slice(start, end),
    row,
    start,
    end,
    days: periodOf(meanings[0]!),
  }));
  return [
    ...dates.flatMap((date, at) => [...between(dates[at - 1]?.end ?? 0, date.start), date]),
    ...between(dates.at(-1)?.end ?? 0),
  ];
}

/** Plain decimals. "5.900" among decimal commas is thousands first, but may be a decimal. "5,900" among them is not thousands. */
function spellingsOf(digits: string, mark: Mark): string[] {
  // What begins with a zero is the rest of a number, or a code.
  if (/^0\d+\D/.test(digits)) return [];
  const meanings = numberMeanings(digits);
  const usual = meanings.filter(({ decimalMark }) => decimalMark === mark);
  const others = meanings.filter((it) => !usual.includes(it) && !usual.some(({ plain }) => decimalsOf(plain) > 0));
  return [...usual, ...others].map(({ plain }) => plain);
}

function figuresOf(rows: readonly TextRow[], tokens: readonly Token[], mark: Mark): Figure[] {
  const continues = (index: number): boolean => {
    const [before, token] = [tokens[index - 1], tokens[index]];
    if (!before || !token || before.row !== token.row || before.kind !== 'digits' || token.kind !== 'digits')
      return false;
    const gap = rows[token.row]!.plain.slice(before.end, token.start);
    return gap === ' ' && /^\d{1,3}$/.test(before.text) && /^\d{3}([.,]\d+)?$/.test(token.text);
  };
  return tokens.flatMap((token, first) => {
    if (token.kind !== 'digits' || (continues(first) && token.text.startsWith('0'))) return [];
    const { plain } = rows[token.row]!;
    // A row's own number is no quantity.
    if (token.start === 0 && /^\d\d?\.(\s|$)/.test(plain)) return [];
    const figures: Figure[] = [];
    for (let last = first; last === first || (continues(last) && last < first + MOST_GROUPS); last++) {
      const { end } = tokens[last]!;
      const next = tokens[last + 1];
      const negative =
        /(^|[\s:(])-$|\t- $/.test(plain.slice(Math.max(token.start - 3, 0), token.start)) ||
        /^-(\s|$)/.test(plain.slice(end, end + 2));
      const unit = next?.row === token.row && next.kind === 'word' ? next.text : '';
      const whole = !continues(first) && !continues(last + 1);
      for (const text of spellingsOf(plain.slice(token.start, end), mark)) {
        const decimals = decimalsOf(text);
        if (Number(text) < LARGEST_FIGURE && decimals <= MOST_DECIMALS)
          figures.push({ first, last, text, value: Number(text), decimals, negative, whole, unit });
      }
    }
    return figures;
  });
}

const LINKS = /^(do|az|to|obdobie|obdobia|datum|koniec|fakturacne|fakturacneho)$/;

/** Two days in order with nothing but "to" between them, or a month or a year by itself. */
function periodsOf(tokens: readonly Token[]): Dated[] {
  const periods: Dated[] = [];
  for (let first = 0; first < tokens.length; first++) {
    const { days } = tokens[first]!;
    if (!days) continue;
    let last = first + 1;
    while (LINKS.test(tokens[last]?.text ?? '')) last++;
    const end = tokens[last]?.days;
    if (end && end.from > days.to) {
      periods.push({ from: days.from, to: end.to, first, last });
      first = last;
    } else if (days.from < days.to)
      periods.push({ ...days, first, last: first, isYear: days.from.slice(5, 7) !== days.to.slice(5, 7) });
  }
  return periods;
}

export function documentOf(source: readonly (Row & { id?: number })[]): Document {
  // In a PDF of typewriter letters a space is as wide as a gap between cells, and parts every word.
  const spaced = source.filter(({ cells }) => cells.some((cell) => cell.includes(' '))).length;
  const gap = source[0]?.page && spaced < source.length * LEAST_SPACED ? ' ' : '\t';
  const rows = source.map(({ cells, line, page, sheet, id }, index) => {
    const text = cells
      .join(gap)
      .slice(0, MAX_ROW_LENGTH)
      .normalize()
      .replace(/\p{Cf}/gu, '')
      .replace(/[^\S\t]/g, ' ')
      .replace(/\s*[;|"\t][\s;|"]*| {2,}/g, '\t')
      .trim();
    const plain = flattened(text);
    const tokens = tokensOf(plain, index);
    const words = tokens.flatMap((token) => (token.kind === 'word' ? token.text : []));
    const amounts = tokens.filter(
      (token) => token.kind === 'digits' && numberMeanings(token.text).some((it) => decimalsOf(it.plain) === 2),
    ).length;
    return { line, page, sheet, id: id ?? index, text, plain, words, amounts };
  });
  return tokenised(rows);
}

function tokenised(rows: TextRow[], known?: Document['mark']): Document {
  const tokens = rows.flatMap(({ plain }, row) => tokensOf(plain, row));
  const mark = known ?? notationOf(tokens.flatMap(({ kind, text }) => (kind === 'digits' ? text : []))).commonest;
  return { rows, mark, tokens, figures: figuresOf(rows, tokens, mark), periods: periodsOf(tokens) };
}

/** Some of a document's rows, as a document. */
export function excerptOf(document: Document, keeps: (row: TextRow, index: number) => boolean): Document {
  const rows = document.rows.filter(keeps);
  return rows.length === document.rows.length ? document : tokenised(rows, document.mark);
}

export const wordsOfRow = ({ rows }: Document, row: number): string[] => rows[row]!.words;

/** A sentence has more words in one cell than any label, or fewer and a full stop. A row of many figures is none. */
const PROSE = { words: 14, wordsBeforeStop: 6, wordsPerAmount: 5 };

export function isProse({ rows }: Document, row: number): boolean {
  const { plain, words, amounts } = rows[row]!;
  if (words.length < PROSE.wordsBeforeStop) return false;
  const longest = Math.max(...plain.split('\t').map((cell) => cell.match(/[a-z]{2,}/g)?.length ?? 0));
  const stopped = /([a-z]{4}|€|eur|wh|\d|\.sk)[.!]$/.test(plain);
  return longest >= (stopped ? PROSE.wordsBeforeStop : PROSE.words) && words.length >= amounts * PROSE.wordsPerAmount;
}

/** The words from one token to another, both included. */
export function wordsIn({ tokens }: Document, first: number, last: number): string {
  return tokens
    .slice(Math.max(first, 0), last + 1)
    .flatMap(({ kind, text }) => (kind === 'word' ? text : []))
    .join(' ');
}

/** The first and last token of the row that a token is in. */
export function rowAround({ tokens }: Document, index: number): [first: number, last: number] {
  const { row } = tokens[index]!;
  let [first, last] = [index, index];
  while (tokens[first - 1]?.row === row) first--;
  while (tokens[last + 1]?.row === row) last++;
  return [first, last];
}

export const overlaps = (a: Span, b: Span): boolean => a.first <= b.last && b.first <= a.last;

export const freeOf = <T extends Span>(figures: readonly T[], taken: readonly Span[]): T[] =>
  figures.filter((figure) => !taken.some((span) => overlaps(span, figure)));

export const spanOf = (figures: readonly Span[]): Span => ({
  first: Math.min(...figures.map(({ first }) => first)),
  last: Math.max(...figures.map(({ last }) => last)),
});

/** A rate of VAT, a year, a section of a law and a document's number may stand among a label's words. */
function partsLabels({ tokens, rows }: Document, index: number): boolean {
  const [before, { kind, text, row, start }, after] = [tokens[index - 1], tokens[index]!, tokens[index + 1]];
  const names =
    before?.row === row && before.kind === 'word' && after?.row === row && /^(20[1-3]\d|\d{7,})$/.test(text);
  if (kind !== 'digits' || after?.text === '%' || names) return false;
  return !/§ ?$/.test(rows[row]!.plain.slice(Math.max(start - 2, 0), start));
}
const isLabelWord = ({ kind, text }: Token): boolean =>
  kind === 'word' ? !/^(%|€|eur)$/.test(text) : text.startsWith('rok');

/** "935,00 € Preddavky", under a row whose words belong to a figure of its own. */
function labelAfter(document: Document, { first, last }: Figure): string | undefined {
  const { tokens } = document;
  if (first === 0 || tokens[first - 1]!.row === tokens[first]!.row) return undefined;
  const hasFigure = (from: number, to: number): boolean =>
    tokens.slice(from, to + 1).some((_, at) => partsLabels(document, from + at));
  const [, end] = rowAround(document, first);
  const words = tokens
    .slice(last + 1, end + 1)
    .filter(isLabelWord)
    .map(({ text }) => text);
  const own = words.some((word) => /^(dph|[a-z]{4})/.test(word)) && !hasFigure(last + 1, end);
  return own && hasFigure(...rowAround(document, first - 1)) ? words.join(' ') : undefined;
}

/** What names a figure: the words before it in its row, or else after it, or in the row above. */
export function labelOf(document: Document, figure: Figure): string {
  const after = labelAfter(document, figure);
  if (after) return after;
  const { tokens } = document;
  const { first } = figure;
  const words: string[] = [];
  let row = tokens[first]!.row;
  for (let index = first - 1; index >= Math.max(first - LABEL_REACH, 0); index--) {
    const token = tokens[index]!;
    if (token.row !== row && words.length > 0) break;
    if (partsLabels(document, index)) break;
    row = token.row;
    if (isLabelWord(token)) words.unshift(token.text);
  }
  return words.join(' ');
}
