/** The parameters of "Will my advances be enough?". */
import { isDay } from '../../engine/basics/calendar.ts';
import { KWH_RULE } from '../../input/consumption.ts';
import type { NumberRule } from '../../input/number.ts';
import { amount, day, matching } from './parameter.ts';

const MOST_ADVANCES = 12;

export const ADVANCE_RULE: NumberRule = { max: '10000000', decimals: 2, thousands: true, unit: '€' };
// A gas meter shows three decimals, so 212,400 is never read as thousands.
export const METER_RULE: NumberRule = { max: '1000000000', decimals: 3, unit: 'm³' };

export const ADVANCE_PARAMETERS = {
  advanceAmount: amount(ADVANCE_RULE),
  advanceCount: amount({ min: '1', max: String(MOST_ADVANCES), decimals: 0 }),
  /** Their due days, where an invoice lists them. */
  advanceDays: matching((text) => text.split(',').length <= MOST_ADVANCES && text.split(',').every(isDay)),
  advancesPaid: amount({ ...ADVANCE_RULE, max: '120000000' }),
  advancesLeft: amount({ max: String(MOST_ADVANCES), decimals: 0 }),
  /** The day on which those two held. */
  advancesOn: day,
  yearFrom: day,
  /** The meter at the start of `yearFrom` and of `soFarOn`. Together they stand in for `soFarKwh`. */
  yearReading: amount(METER_RULE),
  soFarReading: amount(METER_RULE),
  soFarKwh: amount(KWH_RULE),
  soFarOn: day,
};

/** The texts that clear what was said of the payments, and a link's readings. */
export const NOTHING_STATED = { advancesPaid: '', advancesLeft: '', advancesOn: '' };
export const NO_LINK_READINGS = { yearReading: '', soFarReading: '', soFarKwh: '', soFarOn: '' };
