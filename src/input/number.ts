/** The one reading of numbers, in Slovak or English spelling. `numberColumn.ts` lets a table's other cells choose. */
import { Decimal } from '../engine/basics/money.ts';
import type { Reading } from './reading.ts';

export interface NumberRule {
  max: string;
  /** By default 0. */
  min?: string;
  /** By default `MAX_DECIMALS`. */
  decimals?: number;
  /** For large amounts: three digits after a lone dot or comma are thousands, not decimals. */
  thousands?: boolean;
  /** It may follow the number, whole or up to its slash. */
  unit?: string;
}

export const MAX_NUMBER_LENGTH = 60;
export const MAX_DECIMALS = 12;

/** Splits "15 000 kWh" into its number and its unit. The unit comes in lower case, without spaces, m³ as m3. */
export function splitUnit(text: string): { digits: string; unit: string } {
  const plain = text.replace(/\p{Cf}/gu, '').trim();
  const [, digits = '', unit = ''] = /^([-+−–]?[\d\s.,'’]*)(.*)$/s.exec(plain) ?? [];
  return { digits: digits.trim(), unit: unit.normalize('NFKC').toLowerCase().replace(/\s/g, '').replace(/^eur/, '€') };
}

export type Mark = '.' | ',';

export interface NumberMeaning {
  /** A plain decimal with its sign and its printed zeros: "-1234.50". */
  plain: string;
  /** The decimal mark that its writer then uses. "1.234.567" shows a comma, and "1 234" shows nothing. */
  decimalMark?: Mark;
}

const WHOLE_PART = /^(\d*|\d{1,3}( \d{3})+|[1-9]\d{0,2}([.,])\d{3}(\3\d{3})*)$/;

/** Every meaning of a signed number without a unit. Only such as "1.234" has two: decimals first, then thousands. */
export function numberMeanings(text: string): NumberMeaning[] {
  if (text.length > MAX_NUMBER_LENGTH || !/\d/.test(text)) return [];
  const digits = text.replace(/^[-+−–]\s*/, '').replace(/[\s'’]+/g, ' ');
  const sign = /^[-−–]/.test(text) && /[1-9]/.test(digits) ? '-' : '';
  const meaningWith = (mark: Mark): NumberMeaning[] => {
    const [whole = '', decimals = '', ...more] = digits.split(mark);
    if (more.length > 0 || !WHOLE_PART.test(whole) || !/^\d*$/.test(decimals)) return [];
    const plain = sign + (whole.replace(/\D/g, '').replace(/^0+/, '') || '0') + (decimals && `.${decimals}`);
    return [decimals || /[.,]/.test(whole) ? { plain, decimalMark: mark } : { plain }];
  };
  if (!/[.,]/.test(digits)) return meaningWith(',');
  const marks: Mark[] = digits.includes(',') ? [',', '.'] : ['.', ','];
  return marks.flatMap(meaningWith);
}

/** A plain decimal that reads one way only: "1.234" becomes "1.2340". */
export const unambiguous = (plain: string): string => (numberMeanings(plain).length > 1 ? `${plain}0` : plain);

/** How many decimals a plain number is written with. */
export const decimalsOf = (plain: string): number => plain.split('.')[1]?.length ?? 0;

export function checkLimits(
  value: Decimal,
  { max, min = '0', decimals = MAX_DECIMALS, unit }: NumberRule,
): Reading<Decimal> {
  if (value.lt(min)) return { problem: min === '0' ? { code: 'negative' } : { code: 'too-small', limit: min, unit } };
  if (value.gt(max)) return { problem: { code: 'too-large', limit: max, unit } };
  if (value.decimalPlaces() > decimals) {
    return { problem: decimals === 0 ? { code: 'not-whole' } : { code: 'too-many-decimals', decimals } };
  }
  return { value };
}

/** A field stands alone, so its rule chooses among the meanings. */
export function readNumber(text: string, rule: NumberRule): Reading<Decimal> {
  if (text.length > MAX_NUMBER_LENGTH) return { problem: { code: 'too-long' } };
  const { digits, unit } = splitUnit(text);
  if (!digits && !unit) return { problem: { code: 'empty' } };
  if (!digits || /^e[-+]?\d/.test(unit)) return { problem: { code: 'not-a-number' } };
  const expected = splitUnit(rule.unit ?? '').unit;
  if (unit && unit !== expected && unit !== expected.split('/')[0]) {
    return { problem: { code: 'unknown-unit', unit: text.trim().slice(digits.length).trim() } };
  }
  const meaning = numberMeanings(digits).at(rule.thousands ? -1 : 0);
  if (!meaning) return { problem: { code: /\d/.test(digits) ? 'bad-grouping' : 'not-a-number' } };
  return checkLimits(new Decimal(meaning.plain), rule);
}
