/** The parameters of the last-resort and bill-check screens. */
import { KWH_RULE } from '../../input/consumption.ts';
import { ADVANCE_PARAMETERS } from './advanceParameters.ts';
import { amount, choice, day, flag, matching } from './parameter.ts';

const offerId = matching((text) => text.length <= 80);
const euros = amount({ max: '1000000000', decimals: 2, thousands: true, unit: '€' });
const signedEuros = amount({ ...euros.rule!, min: '-1000000000' });
const kwh = amount(KWH_RULE);
// A gas meter shows three decimals, so 4 200,125 is never read as thousands.
const reading = amount({ max: '1000000000', decimals: 3, unit: 'm³' });

export const BILL_PARAMETERS = {
  from: day,
  to: day,
  contract: offerId,
  rivalFixed: amount({ max: '1000000', unit: '€/mes.' }),
  rivalRate: amount({ max: '1', unit: '€/kWh' }),
  rivalRegulated: flag,
  list: offerId,
  metering: choice(['kwh', 'meter']),
  usedKwh: kwh,
  readingStart: reading,
  readingEnd: reading,
  changeOn: day,
  changeKwh: kwh,
  changeReading: reading,
  removedFrom: day,
  removedTo: day,
  lockedOn: day,
  firstInvoice: flag,
  advances: euros,
  payments: euros,
  billed: euros,
  // The bill check takes these two apart, so that the first screen need not carry their reader.
  lines: matching((text) => text.length <= 12_000 && /^[\d-]*_[\w.,;-]*$/.test(text)),
  meters: matching((text) => text.length <= 3000 && /^[\d.]*_[\d_.,]*$/.test(text)),
  meterReplaced: flag,
  billedNet: euros,
  billedVat: euros,
  billedOther: signedEuros,
  billedBalance: euros,
  balanceSide: choice(['pay', 'refund']),
  restNet: signedEuros,
  restVat: signedEuros,
  printedYearKwh: kwh,
  nextAdvance: euros,
  nextAdvanceCount: ADVANCE_PARAMETERS.advanceCount,
  nextAdvanceDays: ADVANCE_PARAMETERS.advanceDays,
  foreign: flag,
  copied: flag,
  fromSpp: flag,
  unconfirmed: flag,
  issuedOn: day,
  dueOn: day,
  paidOn: day,
  ecb: matching((text) => text.length <= 400),
  fixedInterest: flag,
  outcomeOn: day,
  byPost: flag,
  filedOn: day,
};
