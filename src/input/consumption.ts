import type { Decimal } from '../engine/basics/money.ts';
import { type Conversion, kwhToM3, m3ToKwh } from '../engine/consumption/m3ToKwh.ts';
import { MAX_YEARLY_KWH } from '../engine/consumption/scenario.ts';
import { checkLimits, MAX_NUMBER_LENGTH, type NumberRule, readNumber, splitUnit } from './number.ts';
import type { Reading } from './reading.ts';

export const UNITS = ['kwh', 'mwh', 'm3'] as const;
export type Unit = (typeof UNITS)[number];
export const UNIT_SYMBOLS: Record<Unit, string> = { kwh: 'kWh', mwh: 'MWh', m3: 'm³' };

export const KWH_RULE: NumberRule = { max: MAX_YEARLY_KWH, thousands: true, unit: 'kWh' };

export interface Consumption {
  amount: Decimal;
  unit: Unit;
  kwh: Decimal;
}

/** A unit written in the text wins over the field's own. */
export function readConsumption(text: string, fieldUnit: Unit, conversion: Conversion): Reading<Consumption> {
  if (text.length > MAX_NUMBER_LENGTH) return { problem: { code: 'too-long' } };
  const bare = text.replace(/\s*(\/\s*(rok|r\.?|year)|ročne|za rok|a year)\s*$/i, '');
  const written = splitUnit(bare).unit;
  const unit = UNITS.find((known) => known === written) ?? fieldUnit;
  // The limit applies to the energy, so it is checked once the unit is converted.
  const { value: amount, problem } = readNumber(bare, { max: 'Infinity', thousands: unit !== 'mwh', unit });
  if (problem) return { problem };
  const kwh = unit === 'm3' ? m3ToKwh(amount, conversion) : amount.times(unit === 'mwh' ? 1000 : 1);
  const limited = checkLimits(kwh, KWH_RULE);
  return limited.problem ? limited : { value: { amount, unit, kwh } };
}

/** The same energy in another unit. Cubic metres are whole, so they may be a few kWh off. */
export function amountIn(unit: Unit, kwh: Decimal, conversion: Conversion): Decimal {
  if (unit === 'm3') return kwhToM3(kwh, conversion);
  return unit === 'mwh' ? kwh.div(1000) : kwh;
}
