/** A diary's amounts, read together, so that the clear ones say what "1.234" means. */
import type { Decimal } from '../../engine/basics/money.ts';
import { KWH_RULE } from '../consumption.ts';
import { splitUnit, unambiguous } from '../number.ts';
import { notationOf, readCell } from '../numberColumn.ts';
import type { Reading } from '../reading.ts';
import type { Spelling } from './diaries.ts';
import { type GasUnit, unitsIn } from './units.ts';

const AMOUNT_RULE = { max: KWH_RULE.max, decimals: 30 };
const WRITTEN_DECIMALS = 9;

export interface ColumnSpelling {
  /** A number that can be read in two ways. */
  twoWays?: string;
  /** What the other numbers, or the unit, say of it. */
  marks?: Spelling['marks'];
}

export function spellingOf(texts: readonly string[], unit?: GasUnit): ColumnSpelling {
  const { twoWays, mark } = notationOf(texts);
  if (!twoWays) return {};
  if (mark) return { twoWays, marks: twoWays.includes(mark) ? 'decimal' : 'thousands' };
  return { twoWays, marks: unit === 'mwh' || unit === 'thousand-m3' ? 'decimal' : undefined };
}

/** Nothing for a blank. The column's own unit may follow a number. */
export function readAmount(text: string, { unit, marks }: Partial<Spelling>): Reading<Decimal> | undefined {
  if (text.trim() === '') return undefined;
  const { digits, unit: written } = splitUnit(text);
  const ownUnit = digits !== '' && written !== '' && unitsIn(written).join() === unit;
  return readCell(ownUnit ? digits : text, { ...AMOUNT_RULE, thousands: marks === 'thousands' });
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
export const writeAmount = (amount: Decimal): string =>
  unambiguous(amount.toDecimalPlaces(WRITTEN_DECIMALS).toFixed()).replace('.', ',');
