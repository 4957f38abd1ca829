/** Reads numbers together, so that the clear ones say which mark is the decimal one. */
import { Decimal } from '../../engine/basics/money.ts';
import { KWH_RULE } from '../consumption.ts';
import { checkLimits, readNumber, splitUnit } from '../number.ts';
import type { Reading } from '../reading.ts';
import type { Spelling } from './diaries.ts';
import { type GasUnit, unitsIn } from './units.ts';

/** A meter has three decimals, so "212,400" can be either. */
const AMBIGUOUS = /^[1-9]\d{0,2}([.,])\d{3}$/;

/** As loggers and spreadsheets write very small amounts. */
export const EXPONENTIAL = /^\d([.,]\d{1,20})?e[-+]?\d\d?$/i;

function decimalMarksOf(numbers: readonly string[]): Set<string> {
  const marks = numbers.flatMap((digits) => {
    const mark = /[.,](?=\d+$)/.exec(digits)?.[0];
    if (!mark || AMBIGUOUS.test(digits)) return [];
    const groups = digits.indexOf(mark) !== digits.lastIndexOf(mark);
    return groups ? (mark === '.' ? ',' : '.') : mark;
  });
  return new Set(marks);
}

/** "2.100", "1.800", "900", "450": the mark appears just where a number passes a thousand. */
function marksThousands(numbers: readonly string[]): boolean {
  const count = (pattern: RegExp): number => numbers.filter((digits) => pattern.test(digits)).length;
  return count(/^\d{3}$/) > 1 && count(/^\d[.,]\d{3}$/) > 1 && count(/^\d[\d\s]{3,}$/) === 0;
}

export interface ColumnSpelling {
  /** A number that can be read in two ways. */
  twoWays?: string;
  /** What the other numbers, or the unit, say of it. */
  marks?: Spelling['marks'];
}

export function spellingOf(texts: readonly string[], unit?: GasUnit): ColumnSpelling {
  const numbers = texts.flatMap((text) => (EXPONENTIAL.test(text) ? [] : splitUnit(text).digits));
  const twoWays = numbers.find((digits) => AMBIGUOUS.test(digits));
  if (!twoWays) return {};
  const [decimalMark, another] = decimalMarksOf(numbers);
  if (decimalMark && !another) return { twoWays, marks: twoWays.includes(decimalMark) ? 'decimal' : 'thousands' };
  if (unit === 'mwh' || unit === 'thousand-m3') return { twoWays, marks: 'decimal' };
  return { twoWays, marks: !decimalMark && marksThousands(numbers) ? 'thousands' : undefined };
}

/** Nothing for a blank. The column's own unit may follow a number. */
export function readAmount(text: string, { unit, marks }: Spelling): Reading<Decimal> | undefined {
  if (text.trim() === '') return undefined;
  const rule = { max: KWH_RULE.max, decimals: 30, thousands: marks === 'thousands' };
  if (EXPONENTIAL.test(text)) return checkLimits(new Decimal(text.replace(',', '.')), rule);
  const { digits, unit: written } = splitUnit(text);
  const ownUnit = digits !== '' && written !== '' && unitsIn(written).join() === unit;
  return readNumber(ownUnit ? digits : text, rule);
}

export interface Column {
  amounts: (Reading<Decimal> | undefined)[];
  /** A number whose meaning the others do not settle, so that the visitor must. */
  ambiguous?: string;
}

export function readColumn(texts: readonly string[], { unit, marks }: Spelling): Column {
  const { twoWays, marks: shown } = spellingOf(texts, unit);
  return {
    amounts: texts.map((text) => readAmount(text, { unit, marks: shown ?? marks })),
    ambiguous: shown ? undefined : twoWays,
  };
}

/** In a spelling that can be read in one way only. */
export function writeAmount(amount: Decimal): string {
  const text = amount.toDecimalPlaces(9).toFixed().replace('.', ',');
  return AMBIGUOUS.test(text) ? `${text}0` : text;
}
