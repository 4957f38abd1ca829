/** One offer, priced for the twelve months of a scenario. */
import { type Day, firstDayOf, inForceOn, monthParts, monthsFrom, type Period, splitAt } from '../basics/calendar.ts';
import type { PriceList, Taxes } from '../basics/catalogue.ts';
import { isNoPrice, type NoPrice, type Notice, uniqueNotices } from '../basics/notices.ts';
import type { Bill, BillMonth, RatePeriod } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import type { Scenario } from '../consumption/scenario.ts';
import { aidHasEnded } from './aid.ts';
import type { Billed, ListPrice } from './listPrice.ts';
import {
  type Freshness,
  freshnessOf,
  type Offer,
  type ReferenceReason,
  referenceReason,
  type Standing,
} from './offer.ts';
import { type Ends, hasRange, withRange } from './range.ts';
import { taxChangeDays, withTaxes } from './taxes.ts';
import { knowsStartingRate } from './toldRate.ts';
import { wholePrice } from './traderOnly.ts';
import { onceCharges, typedNotices } from './typedPrice.ts';

interface QuoteBase {
  offer: Offer;
  /** The latest list used; without a price, the one nearest to the dates asked for. */
  list: PriceList;
  standing: Standing;
  referenceReason?: ReferenceReason;
  freshness: Freshness;
  /** The months that are priced on all their days. */
  months: BillMonth[];
  /** Where this is the sum over several supply points, the quote of each. */
  points?: Quote[];
}

export interface PricedQuote extends QuoteBase {
  bill: Bill;
  tariff: string | null;
  notices: Notice[];
  /** An estimate at its two ends. `bill` is then only its main figure. */
  range?: Ends<PricedQuote>;
  /** For a typed price that may lack the network charges: the same rates with them on top. */
  withNetwork?: PricedQuote;
}

export interface UnpricedQuote extends QuoteBase {
  bill: null;
  reason: NoPrice;
  range?: Ends<UnpricedQuote>;
}

export type Quote = PricedQuote | UnpricedQuote;

export type PricedPeriod = RatePeriod & Omit<ListPrice, 'charges'>;
export type Gap = Period & NoPrice;

/** A list that the visitor brought for the months ahead is held although it starts after the price date. */
function listFor({ lists, own }: Offer, { prices }: Scenario, billed: Billed, day: Day): PriceList | undefined {
  const ahead = own === 'imported' && prices !== 'history' && lists[0]!.validFrom <= billed.to;
  return inForceOn(lists, day) ?? (ahead ? lists[0] : undefined);
}

/** Once the aid has ended, nobody is protected. */
function buyerOn(scenario: Scenario, day: Day): Scenario {
  return scenario.protected && aidHasEnded(scenario.aid, day) ? { ...scenario, protected: false } : scenario;
}

function ratesOn(taxes: Taxes, offer: Offer, scenario: Scenario, billed: Billed, day: Day) {
  const list = listFor(offer, scenario, billed, day);
  if (!list) return { code: 'not-in-force', firstDay: offer.lists[0]!.validFrom } satisfies NoPrice;
  const price = wholePrice(offer, list, buyerOn(scenario, day), billed, day);
  if (isNoPrice(price)) return price;
  const notices = [...typedNotices(offer, price, scenario.today), ...price.notices];
  if (list.validFrom > day) notices.push({ code: 'starts-later', firstDay: list.validFrom });
  const taxed = withTaxes(price.charges, taxes, scenario, day);
  return isNoPrice(taxed) ? taxed : { ...price, ...taxed, notices };
}

/** An offer's rates over a billing period in which `kwh` is taken, on the scenario's price basis. */
export function datedRates(
  taxes: Taxes,
  offer: Offer,
  scenario: Scenario,
  billed: Period & Billed,
): { periods: PricedPeriod[]; gaps: Gap[] } {
  const history = scenario.prices === 'history';
  const changes = history ? [...offer.lists.map((list) => list.validFrom), ...taxChangeDays(taxes)] : [];
  const periods: PricedPeriod[] = [];
  const gaps: Gap[] = [];
  for (const piece of splitAt(billed, changes)) {
    const rates = ratesOn(taxes, offer, scenario, billed, history ? piece.from : scenario.prices);
    if (isNoPrice(rates)) gaps.push({ ...piece, ...rates });
    else periods.push({ ...piece, ...rates });
  }
  const [first] = periods;
  if (first) first.charges = [...first.charges, ...onceCharges(offer)];
  return { periods, gaps };
}

/** Prices an estimate at both its ends too. They have the same bands and days, so they are priced or not alike. */
export function quoteEnds(offer: Offer, scenario: Scenario, price: (offer: Offer) => Quote): Quote {
  const main = price(offer);
  const used = scenario.prices === 'history' ? offer.lists : [main.list];
  const uncertain = used.some((list) => list.kind === 'estimate' || hasRange(list));
  return uncertain ? (withRange(main, offer, price) as Quote) : main;
}

export function quoteOffer(taxes: Taxes, offer: Offer, scenario: Scenario): Quote {
  return quoteEnds(offer, scenario, (at) => quoteMain(taxes, at, scenario));
}

/** The day whose lists a comparison names: the one held, or the last one compared. */
export function priceDayOf({ prices, start }: Scenario): Day {
  return prices === 'history' ? monthsFrom(start, 12).to : prices;
}

function listShown({ lists }: Offer, scenario: Scenario): PriceList {
  return inForceOn(lists, priceDayOf(scenario)) ?? lists[0]!;
}

/** Whether this customer can buy from every list that prices the months compared. */
export function standingOf(offer: Offer, scenario: Scenario): Pick<Quote, 'standing' | 'referenceReason'> {
  const day = priceDayOf(scenario);
  const list = listShown(offer, scenario);
  const first =
    scenario.prices === 'history' ? (inForceOn(offer.lists, firstDayOf(scenario.start)) ?? offer.lists[0]!) : list;
  const earlier = offer.lists.filter(({ validFrom }) => validFrom >= first.validFrom && validFrom < list.validFrom);
  const notTheirs = [list, ...earlier].map((version) => referenceReason(version, buyerOn(scenario, day))).find(Boolean);
  const reason = notTheirs === 'only-for-protected' && aidHasEnded(scenario.aid, day) ? 'aid-ended' : notTheirs;
  return {
    standing: list.kind === 'last-resort' ? 'emergency' : reason ? 'reference' : 'available',
    referenceReason: reason,
  };
}

/** At the lists' main figures alone. */
export function quoteMain(taxes: Taxes, offer: Offer, scenario: Scenario): Quote {
  const { yearlyKwh: kwh, weights, prices } = scenario;
  const year = monthsFrom(scenario.start, 12);
  const { periods, gaps } = datedRates(taxes, offer, scenario, { ...year, kwh });
  const bill = computeBill([{ ...year, kwh, weights, per: 'year' }], periods);

  const list = listShown(offer, scenario);
  const unsure = list.kind === 'last-resort' && !knowsStartingRate(offer, scenario.start);
  const freshness = freshnessOf(offer, list, scenario.today);
  const base = {
    offer,
    list,
    ...standingOf(offer, scenario),
    freshness: unsure && freshness === 'newest' ? 'may-be-outdated' : freshness,
  } as const;

  const [gap] = gaps;
  if (gap) {
    const unpriced = new Set(gaps.flatMap(monthParts).map((part) => part.month));
    return {
      ...base,
      bill: null,
      reason: gap,
      months: bill.months.filter(({ month }) => !unpriced.has(month)),
    };
  }
  const notices = uniqueNotices(periods.flatMap((period) => period.notices));
  if (unsure) notices.push({ code: 'dpi-month', month: scenario.start });
  if (offer.toldRate) notices.push({ code: 'told-rate', rate: offer.toldRate });
  const newer = prices !== 'history' && offer.lists.find(({ validFrom }) => validFrom > list.validFrom);
  if (newer) notices.push({ code: 'newer-list', firstDay: newer.validFrom });
  return { bill, months: bill.months, tariff: periods.at(-1)!.tariff, notices, ...base };
}
