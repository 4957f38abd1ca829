/** What a typed offer needs besides its two rates: one-off amounts, and doubts. */
import { type Day, yearOf } from '../basics/calendar.ts';
import { Decimal } from '../basics/money.ts';
import type { Notice } from '../basics/notices.ts';
import type { Charge } from '../billing/bill.ts';
import type { ListPrice } from './listPrice.ts';
import type { Offer } from './offer.ts';

/** Net €/kWh. Our own bounds, well outside every list that we hold: a slip of unit is a factor of ten or more. */
const PLAUSIBLE_RATE = { min: '0.015', max: '0.25' };

export function isPlausibleRate(perKwh: Decimal): boolean {
  return perKwh.gte(PLAUSIBLE_RATE.min) && perKwh.lte(PLAUSIBLE_RATE.max);
}

export function onceCharges({ once = [], lists }: Offer): Charge[] {
  const citation = { source: lists[0]!.source };
  return once.map((amount) => ({ component: 'adjustment', kind: 'once', rate: new Decimal(amount), citation }));
}

export function typedNotices({ own, once, enteredOn }: Offer, { charges }: ListPrice, today: Day): Notice[] {
  if (own !== 'typed') return [];
  const notices: Notice[] = [];
  const { rate } = charges.find(({ kind }) => kind === 'energy')!;
  if (!isPlausibleRate(rate)) notices.push({ code: 'implausible-rate' });
  if (once?.length) notices.push({ code: 'once-included' });
  if (enteredOn) notices.push({ code: 'entered-on', day: enteredOn, outdated: yearOf(enteredOn) < yearOf(today) });
  return notices;
}
