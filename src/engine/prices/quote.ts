/** One offer, priced for the twelve months of a scenario. */
import { type Day, monthParts, monthsFrom, type Period, splitAt } from '../basics/calendar.ts';
import type { Taxes } from '../basics/catalogue.ts';
import { isNoPrice, type NoPrice, type Notice, uniqueNotices } from '../basics/notices.ts';
import type { Bill, BillMonth, RatePeriod } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import type { Scenario } from '../consumption/scenario.ts';
import { aidChangeDays } from './aid.ts';
import type { Billed } from './listPrice.ts';
import { type Freshness, freshnessOf, type Offer, type ReferenceReason, type Standing } from './offer.ts';
import { type Basis, basisOn, type Price, priceOn, versionsFor } from './priceOn.ts';
import { type Ends, hasRange, withRange } from './range.ts';
import { taxChangeDays } from './taxes.ts';
import { knowsStartingRate } from './toldRate.ts';
import { onceCharges } from './typedPrice.ts';

/** What an offer is to this customer over the months compared. Its list is the latest used, or the nearest to them. */
interface Position extends Omit<Basis, 'notTheirs'> {
  standing: Standing;
  referenceReason?: ReferenceReason;
}

interface QuoteBase extends Position {
  offer: Offer;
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

export type PricedPeriod = RatePeriod & Price;
export type Gap = Period & NoPrice;

/** The days on which the offer's own lists, the network tariffs or the aid may change what a customer pays. */
export function offerChangeDays({ lists }: Offer, { network = [], aid }: Scenario): Day[] {
  return [...[...lists, ...network].map(({ validFrom }) => validFrom), ...aidChangeDays(aid)];
}

/** An offer's rates over a billing period in which `kwh` is taken, on the scenario's price basis. */
export function datedRates(
  taxes: Taxes,
  offer: Offer,
  scenario: Scenario,
  billed: Period & Billed,
): { periods: PricedPeriod[]; gaps: Gap[] } {
  const history = scenario.prices === 'history';
  const changes = history ? [...offerChangeDays(offer, scenario), ...taxChangeDays(taxes)] : [];
  const periods: PricedPeriod[] = [];
  const gaps: Gap[] = [];
  for (const piece of splitAt(billed, changes)) {
    const rates = priceOn(taxes, offer, scenario, history ? piece.from : scenario.prices, billed);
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
  const uncertain = basesOf(offer, scenario).some(({ list }) => list.kind === 'estimate' || hasRange(list));
  return uncertain ? (withRange(main, offer, price) as Quote) : main;
}

export function quoteOffer(taxes: Taxes, offer: Offer, scenario: Scenario): Quote {
  return quoteEnds(offer, scenario, (at) => quoteMain(taxes, at, scenario));
}

/** One where prices are held. By history, one for each stretch of the months compared. */
function basesOf(offer: Offer, scenario: Scenario): Basis[] {
  if (scenario.prices !== 'history') return [basisOn(offer, scenario, scenario.prices)];
  const pieces = splitAt(monthsFrom(scenario.start, 12), offerChangeDays(offer, scenario));
  return pieces.map(({ from }) => basisOn(offer, scenario, from));
}

/** An offer is open only if every list that prices the months is, and it is no surer than the least sure of them. */
export function positionOf(offer: Offer, scenario: Scenario): Position {
  const bases = basesOf(offer, scenario);
  const { list, regulated } = bases.at(-1)!;
  const referenceReason = bases.findLast(({ notTheirs }) => notTheirs)?.notTheirs;
  const unsure = (['upper-bound', 'estimate'] as const).find((it) => bases.some(({ certainty }) => certainty === it));
  return {
    list,
    regulated,
    aided: bases.some(({ aided }) => aided),
    certainty: unsure ?? 'list',
    standing: list.kind === 'last-resort' ? 'emergency' : referenceReason ? 'reference' : 'available',
    referenceReason,
  };
}

/** At the lists' main figures alone. */
export function quoteMain(taxes: Taxes, offer: Offer, scenario: Scenario): Quote {
  const { yearlyKwh: kwh, weights, prices } = scenario;
  const year = monthsFrom(scenario.start, 12);
  const { periods, gaps } = datedRates(taxes, offer, scenario, { ...year, kwh });
  const bill = computeBill([{ ...year, kwh, weights, per: 'year' }], periods);

  const position = positionOf(offer, scenario);
  const { list } = position;
  const versions = versionsFor(offer, scenario);
  const unsure = list.kind === 'last-resort' && !knowsStartingRate({ ...offer, lists: versions }, scenario.start);
  const freshness = freshnessOf(offer, list, scenario.today);
  const base = {
    offer,
    ...position,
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
  const newer = prices !== 'history' && versions.find(({ validFrom }) => validFrom > list.validFrom);
  if (newer) notices.push({ code: 'newer-list', firstDay: newer.validFrom });
  return { bill, months: bill.months, tariff: periods.at(-1)!.tariff, notices, ...base };
}
