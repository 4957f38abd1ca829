/** Step one: the text as a stream of words, periods and figures. Rows and cells are only hints from here on. */
import { type Day, firstDayOf, isMonth, lastDayOf, type Period } from '../../engine/basics/calendar.ts';
import { readDay } from '../date.ts';
import type { Place, Row } from '../files/table.ts';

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

/** One way to read some digits. "5 900 170,51" has several, and arithmetic chooses among them. */
export interface Figure {
  /** Its first and last token. */
  first: number;
  last: number;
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

export interface Dated extends Period {
  first: number;
  last: number;
}

export interface Document {
  rows: (Place & { text: string; plain: string })[];
  tokens: Token[];
  figures: Figure[];
  periods: Dated[];
}

const MAX_ROW_LENGTH = 20_000;
const MONTH = '(?:jan|feb|mar|apr|maj|jun|jul|aug|sep|okt|nov|dec)[a-z]*';
const TOKEN = new RegExp(
  [
    `(?<day>\\d\\d?\\. ?\\d\\d?\\. ?(?:19|20)\\d\\d|\\d\\d?\\.\\d\\d?\\.\\d\\d|\\d{4}-\\d\\d-\\d\\d|\\d\\d?[/-]\\d\\d?[/-]20\\d\\d|\\d\\d?\\.? ${MONTH} 20\\d\\d)(?!\\d)`,
    '(?<yearless>\\d\\d?\\. ?\\d\\d?\\.)(?= ?(?:-|do|az) ?\\d\\d?\\. ?\\d\\d?\\. ?(?<ofYear>20\\d\\d))',
    '(?<month>\\d\\d?)/(?<monthsYear>20\\d\\d)(?!\\d)',
    '\\b(?:roku?|r\\.) (?<year>20\\d\\d)(?!\\d)',
    "(?<digits>\\d+(?:[.,']\\d+)*)",
    '[a-z][a-z\\d]*|[€%]',
  ].join('|'),
  'g',
);

/** As `plain`, but character for character, so that a place in it is the same place in the text. */
function flattened(text: string): string {
  return text
    .replace(/[‐-―−]/g, '-')
    .replace(/[^\t -~€]/g, (letter) => letter.normalize('NFKD')[0]!)
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

function daysOf({
  day,
  yearless,
  ofYear,
  month,
  monthsYear,
  year,
}: Partial<Record<string, string>>): Period | undefined {
  if (year) return { from: `${year}-01-01`, to: `${year}-12-31` };
  const named = `${monthsYear}-${month?.padStart(2, '0')}`;
  if (isMonth(named)) return { from: firstDayOf(named), to: lastDayOf(named) };
  // A Slovak invoice puts the day first, whatever parts it from the month.
  const dotted = (day ?? `${yearless}${ofYear}`).replace(/^(\d\d?)[/-](\d\d?)[/-]/, '$1.$2.');
  const value: Day | undefined = readDay(dotted.replace(/^(\d\d?\.\d\d?\.)(\d\d)$/, '$120$2')).value;
  return value ? { from: value, to: value } : undefined;
}

function tokensOf(plain: string, row: number): Token[] {
  return [...plain.matchAll(TOKEN)].map(({ 0: text, index: start, groups = {} }) => {
    const place = { text, row, start, end: start + text.length };
    if (groups.digits) return { kind: 'digits', ...place };
    const days = /^\d|\d{4}$/.test(text) ? daysOf(groups) : undefined;
    return { kind: days ? 'day' : 'word', ...place, days };
  });
}

/** The mark that most amounts have before their cents. */
function decimalMarkOf(tokens: readonly Token[]): string {
  const count = (cents: RegExp): number =>
    tokens.filter(({ kind, text }) => kind === 'digits' && cents.test(text)).length;
  return count(/\.\d\d$/) > count(/,\d\d$/) ? '.' : ',';
}

/** Plain decimals. "5.900" among decimal commas is thousands first, but may be a decimal. */
function spellingsOf(digits: string, mark: string): string[] {
  const [, whole, decimals] = /^(\d+|[1-9]\d{0,2}(?:[ '.,]\d{3})+?)(?:[.,](\d+))?$/.exec(digits) ?? [];
  if (whole === undefined || (/^0\d/.test(whole) && decimals)) return [];
  const joined = whole.replace(/\D/g, '');
  if (!decimals) return [joined];
  const grouped = decimals.length === 3 && /^[1-9]\d{0,2}([.,]\d{3})+$/.test(digits) && digits.at(-4) !== mark;
  return grouped ? [joined + decimals, `${joined}.${decimals}`] : [`${joined}.${decimals}`];
}

function figuresOf(rows: Document['rows'], tokens: readonly Token[]): Figure[] {
  const mark = decimalMarkOf(tokens);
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
    for (let last = first; last === first || (continues(last) && last < first + 3); last++) {
      const { end } = tokens[last]!;
      const next = tokens[last + 1];
      const negative =
        /(^|[\s:(])-$|\t- $/.test(plain.slice(Math.max(token.start - 3, 0), token.start)) ||
        /^-(\s|$)/.test(plain.slice(end, end + 2));
      const unit = next?.row === token.row && next.kind === 'word' ? next.text : '';
      const whole = !continues(first) && !continues(last + 1);
      for (const text of spellingsOf(plain.slice(token.start, end), mark)) {
        const decimals = text.split('.')[1]?.length ?? 0;
        if (Number(text) < 1e9 && decimals <= 9)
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
    } else if (days.from < days.to) periods.push({ ...days, first, last: first });
  }
  return periods;
}

export function documentOf(source: readonly Row[]): Document {
  // In a PDF of typewriter letters a space is as wide as a gap between cells, and parts every word.
  const spaced = source.filter(({ cells }) => cells.some((cell) => cell.includes(' '))).length;
  const gap = source[0]?.page && spaced < source.length / 4 ? ' ' : '\t';
  const rows = source.map(({ cells, line, page, sheet }) => {
    const text = cells
      .join(gap)
      .slice(0, MAX_ROW_LENGTH)
      .normalize()
      .replace(/\p{Cf}/gu, '')
      .replace(/[^\S\t]/g, ' ')
      .replace(/\s*[;|"\t][\s;|"]*| {2,}/g, '\t')
      .trim();
    return { line, page, sheet, text, plain: flattened(text) };
  });
  const tokens = rows.flatMap(({ plain }, row) => tokensOf(plain, row));
  return { rows, tokens, figures: figuresOf(rows, tokens), periods: periodsOf(tokens) };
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

export const overlaps = (a: Pick<Figure, 'first' | 'last'>, b: Pick<Figure, 'first' | 'last'>): boolean =>
  a.first <= b.last && b.first <= a.last;

/** A rate of VAT may stand among a label's words. */
const partsLabels = ({ tokens }: Document, index: number): boolean =>
  tokens[index]!.kind === 'digits' && tokens[index + 1]?.text !== '%';
const isLabelWord = ({ kind, text }: Token): boolean => kind === 'word' && !/^(%|€|eur)$/.test(text);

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
  for (let index = first - 1; index >= Math.max(first - 16, 0); index--) {
    const token = tokens[index]!;
    if (token.row !== row && words.length > 0) break;
    if (partsLabels(document, index)) break;
    row = token.row;
    if (isLabelWord(token)) words.unshift(token.text);
  }
  return words.join(' ');
}
