/** A fair advance for the time after an invoice, with VAT. */
import { ADVANCES_A_YEAR, evenAdvance } from '../advance/billingYear.ts';
import { addDays, addMonths, type Day, monthOf, type Period } from '../basics/calendar.ts';
import type { Taxes } from '../basics/catalogue.ts';
import { type Decimal, ZERO } from '../basics/money.ts';
import type { NoPrice } from '../basics/notices.ts';
import type { BillMonth } from '../billing/bill.ts';
import type { Scenario } from '../consumption/scenario.ts';
import { billShareOfYear, isLastResort } from '../lastResort/lastResort.ts';
import { lastPossibleDay, lockedRates } from '../lastResort/priceLock.ts';
import type { Offer } from '../prices/offer.ts';
import { type PricedQuote, quoteOffer } from '../prices/quote.ts';

/** What an invoice billed, and for whom. */
export interface Settled {
  offer: Offer;
  scenario: Scenario;
  period: Period;
  /** The first day of last-resort supply, where that is before the period's. */
  lockedOn?: Day;
}

export type NextAdvance =
  | { kind: 'even'; amount: Decimal; parts: number; year: PricedQuote }
  /** DPI terms 8.5–8.6: each remaining month's own cost. None once the six months are over. */
  | { kind: 'by-month'; months: BillMonth[] };

function overNextYear(taxes: Taxes, offer: Offer, { period, scenario }: Settled): NextAdvance | NoPrice {
  const next = { ...scenario, start: addMonths(monthOf(period.to), 1), prices: addDays(period.to, 1) };
  const year = quoteOffer(taxes, { ...offer, once: [] }, { ...next, yearlyKwh: scenario.yearlyKwh.round() });
  if (!year.bill) return year.reason;
  const parts = ADVANCES_A_YEAR[scenario.customer];
  return { kind: 'even', amount: evenAdvance(year.bill.gross, parts), parts, year };
}

/**
 * Both kinds contain the whole monthly fee, so an advance cannot fall below it. Once last resort is over, the first of
 * `successors` that is open to the customer takes its place.
 */
export function nextAdvance(taxes: Taxes, settled: Settled, successors: readonly Offer[] = []): NextAdvance | NoPrice {
  const { offer, scenario, period, lockedOn = period.from } = settled;
  const from = addDays(period.to, 1);
  if (!isLastResort(offer)) return overNextYear(taxes, offer, settled);
  const to = lastPossibleDay(lockedOn);
  if (from > to) {
    const advances = successors.map((successor) => overNextYear(taxes, successor, settled));
    return advances.find((it) => 'year' in it && it.year.standing === 'available') ?? { kind: 'by-month', months: [] };
  }
  const { periods, gaps } = lockedRates(taxes, offer, scenario, { from, to, kwh: ZERO }, lockedOn);
  return gaps[0] ?? { kind: 'by-month', months: billShareOfYear(scenario, periods).months };
}
