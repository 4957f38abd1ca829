import type { Decimal } from '../../engine/basics/money.ts';
import { KWH_RULE, UNIT_SYMBOLS } from '../consumption.ts';
import { readNumber, splitUnit } from '../number.ts';
import type { Reading } from '../reading.ts';
import type { Spelling } from './sheets.ts';

/** A meter has three decimals, so "212,400" can be either. */
const AMBIGUOUS = /^[1-9]\d{0,2}([.,])\d{3}$/;

function decimalMarksOf(numbers: readonly string[]): Set<string> {
  const marks = numbers.flatMap((digits) => {
    const mark = /[.,](?=\d+$)/.exec(digits)?.[0];
    if (!mark || AMBIGUOUS.test(digits)) return [];
    const groups = digits.indexOf(mark) !== digits.lastIndexOf(mark);
    return groups ? (mark === '.' ? ',' : '.') : mark;
  });
  return new Set(marks);
}

export interface Column {
  /** Nothing for a blank. */
  amounts: (Reading<Decimal> | undefined)[];
  /** A number whose meaning the others do not settle, so that the visitor must. */
  ambiguous?: string;
}

/** Reads numbers together, so that the clear ones say which mark is the decimal one. */
export function readColumn(texts: readonly string[], { unit, marks }: Spelling): Column {
  const numbers = texts.map((text) => splitUnit(text).digits);
  const decimalMarks = decimalMarksOf(numbers);
  const settled = decimalMarks.size === 1;
  const amounts = texts.map((text, index) => {
    if (text.trim() === '') return undefined;
    const mark = AMBIGUOUS.exec(numbers[index]!)?.[1];
    const thousands = mark !== undefined && (settled ? !decimalMarks.has(mark) : marks === 'thousands');
    return readNumber(text, { max: KWH_RULE.max, thousands, unit: UNIT_SYMBOLS[unit] });
  });
  return {
    amounts,
    ambiguous: settled || unit === 'mwh' ? undefined : numbers.find((digits) => AMBIGUOUS.test(digits)),
  };
}
