import { LISTED_PRICES_UP_TO_KWH } from './bands.ts';
import { type Month, monthParts, monthsFrom } from './calendar.ts';
import type { Catalogue } from './catalogue.ts';
import { type Offer, offersOf } from './offer.ts';
import { type PricedQuote, type Quote, quoteOffer } from './quote.ts';
import { resolveScenario, type Scenario, type ScenarioInput } from './scenario.ts';

/** Zákon 250/2012 § 2 k) point 4: a business this small, over all its points, can ask for a regulated price. */
export const REGULATED_BUSINESS_UP_TO_KWH = '100000';

/** What the lists cannot show this customer. */
export type Advice = 'individual-prices' | 'regulated-price-on-request' | 'aided-price-unknown';

export interface Comparison {
  scenario: Scenario;
  months: Month[];
  /** Available offers, then last resort, then references; within each, cheapest first and unpriced last. */
  quotes: Quote[];
  /** The priced offers that this customer can have, cheapest first. Nothing else may be called cheapest. */
  ranking: PricedQuote[];
  advice: Advice[];
}

const STANDING_ORDER = { available: 0, emergency: 1, reference: 2 };

function byStandingThenPrice(a: Quote, b: Quote): number {
  const byPrice = a.bill && b.bill ? a.bill.gross.comparedTo(b.bill.gross) : Number(!a.bill) - Number(!b.bill);
  const archivesLast = Number(a.freshness === 'archive') - Number(b.freshness === 'archive');
  return STANDING_ORDER[a.standing] - STANDING_ORDER[b.standing] || archivesLast || byPrice;
}

function adviceFor(scenario: Scenario): Advice[] {
  const { customer, yearlyKwh } = scenario;
  if (yearlyKwh.gt(LISTED_PRICES_UP_TO_KWH)) return ['individual-prices'];
  if (customer === 'household') return scenario.protected ? ['aided-price-unknown'] : [];
  return yearlyKwh.lte(REGULATED_BUSINESS_UP_TO_KWH) ? ['regulated-price-on-request'] : [];
}

/** Prices every offer of the catalogue, and the visitor's own, for twelve calendar months. */
export function compare(catalogue: Catalogue, input: ScenarioInput, ownOffers: readonly Offer[] = []): Comparison {
  const scenario = resolveScenario(catalogue, input);
  const quotes = [...offersOf(catalogue), ...ownOffers]
    .map((offer) => quoteOffer(catalogue.taxes, offer, scenario))
    .sort(byStandingThenPrice);
  return {
    scenario,
    months: monthParts(monthsFrom(scenario.start, 12)).map((part) => part.month),
    quotes,
    ranking: quotes.filter((quote): quote is PricedQuote => quote.standing === 'available' && quote.bill !== null),
    advice: adviceFor(scenario),
  };
}
