/** The twelve months that one settlement covers, and the equal advances that are paid in them. */
import { addDays, type Day, monthsLater, type Period } from '../basics/calendar.ts';
import type { CustomerKind } from '../basics/catalogue.ts';
import { type Decimal, roundToCent } from '../basics/money.ts';

export const MONTHS_A_YEAR = 12;

/** Vyhláška 208/2023 § 20(2) for households. For businesses it is our assumption. */
export const ADVANCES_A_YEAR: Record<CustomerKind, number> = { household: 11, business: 12 };

export function billingYear(from: Day): Period {
  return { from, to: addDays(monthsLater(from, MONTHS_A_YEAR), -1) };
}

/** Our assumption: the first is paid as the year begins, and the others follow at even steps of whole months. */
export function paymentDays(from: Day, count: number): Day[] {
  return Array.from({ length: count }, (_, index) => monthsLater(from, Math.floor((index * MONTHS_A_YEAR) / count)));
}

/** The advance that leaves nothing to settle. */
export function evenAdvance(yearGross: Decimal, count: number): Decimal {
  return roundToCent(yearGross.div(count));
}
