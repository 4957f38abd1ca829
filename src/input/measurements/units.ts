/** The units in which people keep their consumption, and how they spell them. */
import type { Decimal } from '../../engine/basics/money.ts';
import { type Conversion, m3ToKwh } from '../../engine/consumption/m3ToKwh.ts';
import { plain } from '../plain.ts';

export const GAS_UNITS = ['m3', 'kwh', 'mwh', 'thousand-m3', 'gj'] as const;
export type GasUnit = (typeof GAS_UNITS)[number];

export const GJ_IN_KWH = '0.0036';

export const isVolume = (unit: GasUnit): boolean => unit === 'm3' || unit === 'thousand-m3';
export const isBulk = (unit: GasUnit): boolean => unit !== 'm3' && unit !== 'kwh';

/** A code page without "³" leaves "m?", and a wrong one "mł" or "mÂ³". */
const UNIT =
  /(?:^|[^a-z])(kwh|mwh|gj\b|[ns]?m(?: ?\^?3|[?ł\ufffd]|[a-z]3)(?![a-z\d])|kubi[kc][a-z]*|cubic[a-z ]*|cbm\b|kilowatt?hod[a-z]*|megawatt?hod[a-z]*|gigajoul[a-z]*)/g;

function unitOf(thousands: boolean, name: string): GasUnit {
  if (/^(gj|giga)/.test(name)) return 'gj';
  if (/^(mwh|mega)/.test(name)) return 'mwh';
  if (/^(kwh|kilo)/.test(name)) return thousands ? 'mwh' : 'kwh';
  return thousands ? 'thousand-m3' : 'm3';
}

/** Every unit that a heading, or what follows a number, names. */
export function unitsIn(text: string): GasUnit[] {
  const words = plain(text).replace(/_/g, ' ');
  const thousands = /\btis(\b|ic)|thousand|(^|[^\d ]|\D )(1 ?000|10\^?3)(?!\d)/.test(words);
  return [...new Set([...words.matchAll(UNIT)].map(([, name = '']) => unitOf(thousands, name)))];
}

/** Of words as `plain` spells them. */
export const withoutUnits = (words: string): string => words.replace(UNIT, ' ');

export function toKwh(amount: Decimal, unit: GasUnit, conversion: Conversion): Decimal {
  if (unit === 'gj') return amount.div(GJ_IN_KWH).round();
  const single = isBulk(unit) ? amount.times(1000) : amount;
  return isVolume(unit) ? m3ToKwh(single, conversion) : single;
}
