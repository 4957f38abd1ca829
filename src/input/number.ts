/** The one reader of numbers that people type or paste, in Slovak or English spelling. */
import { Decimal } from '../engine/basics/money.ts';
import type { Reading } from './reading.ts';

export interface NumberRule {
  max: string;
  /** By default 0. */
  min?: string;
  /** By default 12. */
  decimals?: number;
  /** For large amounts: three digits after a lone dot or comma are thousands, not decimals. */
  thousands?: boolean;
  /** It may follow the number, whole or up to its slash. */
  unit?: string;
}

export const MAX_NUMBER_LENGTH = 60;

/** Splits "15 000 kWh" into its number and its unit. The unit comes in lower case, without spaces, m³ as m3. */
export function splitUnit(text: string): { digits: string; unit: string } {
  const plain = text.replace(/\p{Cf}/gu, '').trim();
  const [, digits = '', unit = ''] = /^([-+−–]?[\d\s.,'’]*)(.*)$/s.exec(plain) ?? [];
  return { digits: digits.trim(), unit: unit.normalize('NFKC').toLowerCase().replace(/\s/g, '').replace(/^eur/, '€') };
}

function decimalMarkOf(digits: string, thousands: boolean): string | undefined {
  const marks = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (marks.filter((mark) => mark === last).length !== 1) return undefined;
  return thousands && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) ? undefined : last;
}

function readDigits(text: string, thousands: boolean): Reading<Decimal> {
  const digits = text.replace(/^[-+−–]\s*/, '').replace(/[\s'’]+/g, ' ');
  if (!/\d/.test(digits)) return { problem: { code: 'not-a-number' } };
  const mark = decimalMarkOf(digits, thousands);
  const [whole = '', decimals = ''] = mark ? digits.split(mark) : [digits];
  if (!/^(\d*|\d{1,3}( \d{3})+|[1-9]\d{0,2}([.,])\d{3}(\3\d{3})*)$/.test(whole) || !/^\d*$/.test(decimals)) {
    return { problem: { code: 'bad-grouping' } };
  }
  const value = new Decimal(`0${whole.replace(/\D/g, '')}.${decimals}0`);
  return { value: /^[-−–]/.test(text) && !value.isZero() ? value.negated() : value };
}

export function checkLimits(value: Decimal, { max, min = '0', decimals = 12, unit }: NumberRule): Reading<Decimal> {
  if (value.lt(min)) return { problem: min === '0' ? { code: 'negative' } : { code: 'too-small', limit: min, unit } };
  if (value.gt(max)) return { problem: { code: 'too-large', limit: max, unit } };
  if (value.decimalPlaces() > decimals) {
    return { problem: decimals === 0 ? { code: 'not-whole' } : { code: 'too-many-decimals', decimals } };
  }
  return { value };
}

export function readNumber(text: string, rule: NumberRule): Reading<Decimal> {
  if (text.length > MAX_NUMBER_LENGTH) return { problem: { code: 'too-long' } };
  const { digits, unit } = splitUnit(text);
  if (!digits && !unit) return { problem: { code: 'empty' } };
  if (!digits || /^e[-+]?\d/.test(unit)) return { problem: { code: 'not-a-number' } };
  const expected = splitUnit(rule.unit ?? '').unit;
  if (unit && unit !== expected && unit !== expected.split('/')[0]) {
    return { problem: { code: 'unknown-unit', unit: text.trim().slice(digits.length).trim() } };
  }
  const reading = readDigits(digits, rule.thousands ?? false);
  return reading.problem ? reading : checkLimits(reading.value, rule);
}
