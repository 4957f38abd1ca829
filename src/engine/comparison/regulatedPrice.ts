import { addMonths, type Day, firstDayOf, monthOf } from '../basics/calendar.ts';

export const MONTHS_TO_REGULATED_PRICE = 3;

/** Zákon 251/2012 § 17b(4): the regulated price starts on the first of the third month after signing. */
export function regulatedPriceFrom(signedOn: Day): Day {
  return firstDayOf(addMonths(monthOf(signedOn), MONTHS_TO_REGULATED_PRICE));
}
