/** Picks the tariffs and the prices out of one row. */
import { DATE_IN_FIGURES } from '../../../dates/inText.ts';
import type { Place, Row } from '../../../files/table.ts';
import { cellMeanings, EXPONENTIAL } from '../../../numberColumn.ts';
import { TARIFF, withTariffsSpelt } from './tariffs.ts';

export interface Price {
  amount: string;
  cell: number;
  /** The words between it and the next price. */
  after: string;
  repeated?: boolean;
}

export interface Line {
  row: Row;
  place: Place;
  /** Plain cells with their tariffs spelt one way, joined by `|`. */
  text: string;
  tariffs: string[];
  /** They are written as "D1 až D8", not one by one. */
  range: boolean;
  /** The words before the first price. */
  lead: string;
  prices: Price[];
}

const MAX_LENGTH = 2000;
export const EXCERPT_LENGTH = 200;
const WHOLE = '(?<![\\d.,])(?:\\d{1,3}(?:[ .]\\d{3}(?![.,]?\\d))+|\\d+)(?![.,]?\\d)';
const QUANTITY = `(?:${WHOLE}|\\d+[.,]\\d+)`;
const NOT_PRICES = [
  `${DATE_IN_FIGURES}|\\d+(?:\\.\\d+){2,}(?![,\\d])|\\d+/\\d+|[\\d.,]+ ?%|#[a-z/0]+`,
  '(?:\\b(?:bod\\w*|cl\\.|ods\\.|c\\.|strana)|§) ?[\\d.]+',
  `(?:${QUANTITY} ?(?:[-–—]|az|do) ?)?${QUANTITY} ?(?:tis\\.? )?(?:kwh\\b|mwh\\b|m[²³])`,
  `${WHOLE} ?(?:[-–—]|az) ?${WHOLE}|(?:\\b(?:od|do|nad|to|over|above)|[<>≤≥]) ?${WHOLE}`,
];
const NOT_PRICE = new RegExp(`(?<![\\d.,])(?:${NOT_PRICES.join('|')})`, 'g');
const NUMBER = new RegExp(
  `(?<![\\w.,])(?:[-−](?=\\d))?(?:[1-9][ .]\\d{3},\\d+|[1-9][ ,]\\d{3}\\.\\d+|\\d+[.,]\\d+|${WHOLE})(?![.,]?\\d|(?!eur|ct?\\b)[a-z])`,
  'g',
);
/** No fee is a whole number this large, and every band limit is. */
export const SMALLEST_LIMIT = 1000;

const EXPONENT = new RegExp(`(?<![\\w.,])${EXPONENTIAL}\\b`, 'g');
const UNIT_AFTER = '(?: ?(?:€|eur|ct?\\b)[^|]*)?';
const PRICE_CELL = new RegExp(`^\\d+[.,]\\d\\d+${UNIT_AFTER}$`);
/** "1.5" may number a clause, unless the tariff ends the row. */
const SHORT_PRICE_CELL = new RegExp(`^\\d+[.,]\\d+${UNIT_AFTER}$|^\\d+ ?€[^|]*$`);

const blank = (text: string): string => ' '.repeat(text.length);
/** No price runs to thousands, so "1,234" has decimals. */
const amountOf = (text: string): string => cellMeanings(text)[0]?.plain ?? '';

function pricesIn(text: string, from: number): Pick<Line, 'lead' | 'prices'> {
  const after = text.slice(from).replace(TARIFF, blank).replace(NOT_PRICE, blank);
  // Before the tariff, only a cell with a decimal is a price. Other numbers there count rows or clauses.
  const tariffIsLast = text.includes('|') && !/\d/.test(after);
  const isPrice = (cell: string, at: number): boolean =>
    tariffIsLast ? SHORT_PRICE_CELL.test(cell) || (at > 0 && /^\d+$/.test(cell)) : PRICE_CELL.test(cell);
  const masked = text.slice(0, from).replace(/[^|]+/g, (cell, at) => (isPrice(cell, at) ? cell : blank(cell))) + after;
  const numbers = [...masked.matchAll(NUMBER)];
  const isLimit = (number: string): boolean =>
    /^\d+$|^[1-9]\d*( \d{3})+$/.test(number) && Number(number.replaceAll(' ', '')) >= SMALLEST_LIMIT;
  const firstDecimal = numbers.findIndex(([number]) => /[.,]/.test(number));
  const lastLimit = numbers.findLastIndex(([number], at) => (firstDecimal < 0 || at < firstDecimal) && isLimit(number));
  const prices = numbers.slice(lastLimit + 1).filter(([number]) => !isLimit(number));
  return {
    lead: text.slice(0, prices[0]?.index),
    prices: prices.map(({ 0: number, index }, at) => ({
      amount: amountOf(number),
      cell: text.slice(0, index).split('|').length - 1,
      after: text.slice(index + number.length, prices[at + 1]?.index),
    })),
  };
}

export function lineOf(row: Row, text: string): Line {
  const found = [...text.matchAll(TARIFF)];
  const named = [...new Set(found.map(([name]) => name))];
  const [first, last] = found;
  const between = first && last && text.slice(first.index + first[0].length, last.index);
  const range =
    named.length === 2 && found.length === 2 && first![0] < last![0] && /^ ?([-–—]|az|to) ?$/.test(between ?? '');
  const groups = [...'12345678'].filter((group) => range && group >= first![0][1]! && group <= last![0][1]!);
  const { line, sheet, page } = row;
  return {
    row,
    place: { line, sheet, page },
    text,
    tariffs: range ? groups.map((group) => named[0]![0] + group) : named,
    range,
    ...pricesIn(text, first?.index ?? 0),
  };
}

/** Several lines where a whole table was copied into one, or two tables stand side by side. */
export function linesOf(row: Row, styles: ReadonlySet<string>): Line[] {
  const joined = row.cells.join('|');
  // A very long line is cut between words, so that no half of a number passes for a price.
  const whole = joined.length > MAX_LENGTH ? joined.slice(0, joined.lastIndexOf(' ', MAX_LENGTH) + 1) : joined;
  const text = withTariffsSpelt(whole, styles).replace(EXPONENT, amountOf);
  const starts = [...text.matchAll(TARIFF)].map(({ index }) => index);
  const parts = starts.length > 1 ? starts.map((start, at) => lineOf(row, text.slice(start, starts[at + 1]))) : [];
  if (parts.length === 0 || !parts.every(hasDecimals)) return [lineOf(row, text)];
  const before = text.slice(0, starts[0]);
  return [...(/\w/.test(before) ? [lineOf(row, before)] : []), ...parts];
}

export const hasDecimals = ({ prices }: Line): boolean => prices.some(({ amount }) => amount.includes('.'));
export const wordCount = (text: string): number => text.match(/[a-z]{3,}/g)?.length ?? 0;
export const excerptOf = ({ row }: Line): string => row.cells.filter(Boolean).join(' ').slice(0, EXCERPT_LENGTH);
