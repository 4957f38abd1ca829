/** What one cell can be, before its column has a say. */
import { type DateText, readDateText } from '../../../dates/meanings.ts';
import type { Row } from '../../../files/table.ts';
import { MAX_NUMBER_LENGTH, splitUnit } from '../../../number.ts';
import { cellMeanings, EXPONENTIAL } from '../../../numberColumn.ts';
import { unitsIn } from '../../units.ts';
import { MONTHS_A_YEAR } from '../time.ts';
import { CURRENCY, FOREIGN_UNIT, wordsOf } from '../words.ts';

export interface Cell {
  text: string;
  is: 'blank' | 'date' | 'figure' | 'word';
  /** Where it stands in the file, however the table is turned later. */
  row: Row;
  column: number;
  date?: DateText;
  /** The cell that holds the text, where this one is merged with it. */
  mergedWith?: Cell;
}

export type Cells = readonly Cell[];

export const BLANK: Cell = { text: '', is: 'blank', row: { line: 0, cells: [] }, column: 0 };

/** Such a number is a date only if its column says so. "3.2026" is more likely a month. */
const BARE_NUMBER = new RegExp(`^(?!\\d\\d?[.,]20\\d\\d$)-?(\\d+([.,]\\d+)?|${EXPONENTIAL})$`);
const LEAD = /^(?:cca|ca|asi|approx|odhad|stav|[~≈€$£])[.:]? ?/i;
const SEASON = /(?:^|\D)(20\d\d|\d\d) ?[/–-] ?(?:20)?(\d\d)(?![\d./-])/;
const ONE_YEAR = /(?:^|[^\d.,/-]|\D[.,/-])(20\d\d)(?!\d|-\d\d-)/;
/** "r. 25" and "'25". */
const SHORT_YEAR = /(?:^|\s)(?:r(?:ok)?\.? ?|['’])([12]\d)(?![\d.,/-])/i;
/** "Odhad 2027" heads a column. */
const WORDED_YEAR = /^\p{L}+ 20[0-3]\d$/u;
const CENTURY = 2000;
/** Of this century. A shorter pair, such as "11/12", is more likely a day. */
const FIRST_SHORT_SEASON = 13;

export interface Figure {
  digits: string;
  /** What stands beside the number: a unit, a currency, or a remark such as "(odhad)". */
  beside: string;
}

export function figureIn(text: string): Figure | undefined {
  if (BARE_NUMBER.test(text)) return { digits: text, beside: '' };
  const lead = LEAD.exec(text)?.[0] ?? '';
  const number = text.slice(lead.length);
  const { digits } = splitUnit(number);
  const rest = number.slice(digits.length).trim();
  const moreDigits = /\d/.test(rest.replace(/\(.*\)|m\^?3|[-–] \p{L}{4}.*/giu, ''));
  if (moreDigits || /\.$/.test(digits) || digits.length > MAX_NUMBER_LENGTH) return undefined;
  return cellMeanings(digits).length > 0 ? { digits, beside: `${lead} ${rest}`.trim() } : undefined;
}

/** A year, or the first of a season's two: "Plyn 2025", "2025/26". */
export interface NamedYear {
  year: number;
  season: boolean;
}

export function yearIn(text: string): NamedYear | undefined {
  const [, first, second] = SEASON.exec(text) ?? [];
  const start = Number(first) % CENTURY;
  const season = start + 1 === Number(second) && (first!.length > 2 || start >= FIRST_SHORT_SEASON);
  if (season) return { year: CENTURY + start, season };
  const year = ONE_YEAR.exec(text)?.[1];
  if (year) return { year: Number(year), season };
  const short = SHORT_YEAR.exec(text)?.[1];
  return short ? { year: CENTURY + Number(short), season } : undefined;
}

export const withoutYears = (words: string): string =>
  words
    .replace(/\b(20)?\d\d ?[/–-] ?(20)?\d\d\b|20\d\d/g, '')
    .replace(SHORT_YEAR, '')
    .replace(/ +/g, ' ')
    .trim();

function kindOf(text: string): Pick<Cell, 'is' | 'date'> {
  if (BARE_NUMBER.test(text)) return { is: 'figure' };
  const date = readDateText(text);
  const isSeason = date.meanings[0]?.months !== undefined && yearIn(text)?.season;
  if (date.meanings.length > 0 && !isSeason) return { is: 'date', date };
  const beside = figureIn(text)?.beside;
  if (beside === undefined || WORDED_YEAR.test(text)) return { is: 'word' };
  const words = wordsOf(beside);
  // "2 týždne preč" is a note, and no figure.
  const measures =
    !/^\p{L}/u.test(words) || [LEAD, CURRENCY, FOREIGN_UNIT].some((it) => it.test(words)) || unitsIn(words).length > 0;
  return { is: measures ? 'figure' : 'word' };
}

/** A merged cell is repeated in all that it covers. */
export function cellsOf(rows: readonly Row[]): Cell[][] {
  const grid: Cell[][] = [];
  for (const row of rows) {
    const cells = row.cells.map((text, column): Cell => (text ? { text, row, column, ...kindOf(text) } : BLANK));
    for (const column of row.repeats ?? []) {
      const above = grid.at(-1)?.[column];
      if (above?.text) cells[column] = { ...cells[column]!, mergedWith: above.mergedWith ?? above };
    }
    for (const [first, span] of Object.entries(row.spans ?? {})) {
      const cell = cells[Number(first)] ?? BLANK;
      for (let column = cell.column + 1; cell.text && column < cell.column + span; column++) {
        cells[column] = { ...cell, column, mergedWith: cell.mergedWith ?? cell };
      }
    }
    grid.push(cells);
  }
  return grid;
}

const continuesLeft = ({ mergedWith, column }: Cell): boolean => mergedWith !== undefined && mergedWith.column < column;

/** A cell that is merged across counts once. */
export const filledIn = (cells: Cells): Cell[] => cells.filter((cell) => cell.text && !continuesLeft(cell));

/** "I", "V" and "X" are months only among others. */
export const isClearDate = ({ is, text }: Cell): boolean => is === 'date' && text.length > 1;

export const isYearCell = ({ text }: Cell): boolean => /^20[0-3]\d($| ?[^\d\s.,])/.test(text);

/** 1, 2, 3 … 12, 1, 2: the numbers of months that follow each other. */
export function countsMonths(texts: readonly string[]): boolean {
  const months = texts.map((text) => (/^\d\d?\.?$/.test(text) ? readDateText(text).meanings[0]?.month : undefined));
  return months.every((month, at) => month && (at === 0 || month === (months[at - 1]! % MONTHS_A_YEAR) + 1));
}
