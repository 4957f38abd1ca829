/** A fair advance for the time after an invoice, with VAT. */
import { addDays, addMonths, monthOf } from '../basics/calendar.ts';
import type { Taxes } from '../basics/catalogue.ts';
import { type Decimal, roundToCent, ZERO } from '../basics/money.ts';
import type { NoPrice } from '../basics/notices.ts';
import type { BillMonth } from '../billing/bill.ts';
import { billShareOfYear, isLastResort } from '../lastResort/lastResort.ts';
import { lastPossibleDay, lockedRates } from '../lastResort/priceLock.ts';
import type { Offer } from '../prices/offer.ts';
import { type PricedQuote, quoteOffer } from '../prices/quote.ts';
import type { Invoice } from './invoice.ts';

/** Vyhláška 208/2023 § 20(2) for households. For businesses it is our assumption. */
const PARTS_OF_YEAR = { household: 11, business: 12 };

export type NextAdvance =
  | { kind: 'even'; amount: Decimal; parts: number; year: PricedQuote }
  /** DPI terms 8.5–8.6: each remaining month's own cost. None once the six months are over. */
  | { kind: 'by-month'; months: BillMonth[] };

function evenAdvance(taxes: Taxes, offer: Offer, { input: { period }, scenario }: Invoice): NextAdvance | NoPrice {
  const next = { ...scenario, start: addMonths(monthOf(period.to), 1), prices: addDays(period.to, 1) };
  const year = quoteOffer(taxes, { ...offer, once: [] }, next);
  if (!year.bill) return year.reason;
  const parts = PARTS_OF_YEAR[scenario.customer];
  return { kind: 'even', amount: roundToCent(year.bill.gross.div(parts)), parts, year };
}

/**
 * Both kinds contain the whole monthly fee, so an advance cannot fall below it. Once last resort is over, the first of
 * `successors` that is open to the customer takes its place.
 */
export function nextAdvance(taxes: Taxes, invoice: Invoice, successors: readonly Offer[] = []): NextAdvance | NoPrice {
  const { input, scenario } = invoice;
  const { offer, period, lockedOn = period.from } = input;
  const from = addDays(period.to, 1);
  if (!isLastResort(offer)) return evenAdvance(taxes, offer, invoice);
  const to = lastPossibleDay(lockedOn);
  if (from > to) {
    const advances = successors.map((successor) => evenAdvance(taxes, successor, invoice));
    return advances.find((it) => 'year' in it && it.year.standing === 'available') ?? { kind: 'by-month', months: [] };
  }
  const { periods, gaps } = lockedRates(taxes, offer, scenario, { from, to, kwh: ZERO }, lockedOn);
  return gaps[0] ?? { kind: 'by-month', months: billShareOfYear(scenario, periods).months };
}
