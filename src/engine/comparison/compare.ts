import { type Month, monthParts, monthsFrom, yearOf } from '../basics/calendar.ts';
import type { Catalogue } from '../basics/catalogue.ts';
import { type Decimal, sum } from '../basics/money.ts';
import { LISTED_PRICES_UP_TO_KWH } from '../consumption/bands.ts';
import { firstPriceDay, resolveScenario, type Scenario, type ScenarioInput } from '../consumption/scenario.ts';
import { asTraderOnly, type Offer, offersOf } from '../prices/offer.ts';
import { type PricedQuote, type Quote, standingOf } from '../prices/quote.ts';
import { withToldRate } from '../prices/toldRate.ts';
import { mayLackNetwork } from './networkDoubt.ts';
import { quotePoints, type SupplyPoint } from './supplyPoints.ts';
import { isPriced, judge, type Verdict, yardstickOf } from './verdict.ts';
import { withYearsApart } from './years.ts';

/** Nariadenie 268/2026 § 2 b) 1: a business this small, over all its points, can ask for a regulated price. */
export const REGULATED_BUSINESS_UP_TO_KWH = '100000';

/** What the lists cannot show this customer. */
type Advice = 'individual-prices' | 'regulated-price-on-request' | 'aided-price-unknown';

export interface Comparison {
  /** Of the first supply point. */
  scenario: Scenario;
  /** Of every supply point. */
  points: Scenario[];
  totalKwh: Decimal;
  months: Month[];
  /** Available offers, then last resort, then references; within each, cheapest first and unpriced last. */
  quotes: Quote[];
  /** The priced offers that this customer can have, by their main figures. Only `verdict` can name a winner. */
  ranking: PricedQuote[];
  verdict: Verdict;
  advice: Advice[];
}

export interface Narrowed extends Comparison {
  /** Only where offers were left out. The verdict is then about a selection, and has no winner to announce. */
  whole?: Comparison;
}

const STANDING_ORDER = { available: 0, emergency: 1, reference: 2 };

function byStandingThenPrice(a: Quote, b: Quote): number {
  const byPrice = a.bill && b.bill ? a.bill.gross.comparedTo(b.bill.gross) : Number(!a.bill) - Number(!b.bill);
  const archivesLast = Number(a.freshness === 'archive') - Number(b.freshness === 'archive');
  return STANDING_ORDER[a.standing] - STANDING_ORDER[b.standing] || archivesLast || byPrice;
}

function adviceFor(points: readonly Scenario[], totalKwh: Decimal, ranking: readonly Quote[]): Advice[] {
  const scenario = points[0]!;
  if (points.some(({ yearlyKwh }) => yearlyKwh.gt(LISTED_PRICES_UP_TO_KWH))) return ['individual-prices'];
  if (scenario.customer === 'household') {
    return scenario.protected && ranking.every(({ offer }) => offer.own) ? ['aided-price-unknown'] : [];
  }
  return totalKwh.lte(REGULATED_BUSINESS_UP_TO_KWH) ? ['regulated-price-on-request'] : [];
}

function judgeAll(quotes: Quote[]): Pick<Comparison, 'quotes' | 'ranking' | 'verdict'> {
  const ranking = quotes.filter(isPriced).filter(({ standing }) => standing === 'available');
  return { quotes, ranking, verdict: judge(ranking, yardstickOf(quotes)) };
}

function quoteOf(catalogue: Catalogue, offer: Offer, points: readonly Scenario[]): Quote {
  const quote = quotePoints(catalogue.taxes, offer, points);
  if (!quote.bill || !points.some((point) => mayLackNetwork(catalogue, offer, point))) return quote;
  const withNetwork = quotePoints(catalogue.taxes, asTraderOnly(offer), points);
  return withNetwork.bill ? { ...quote, withNetwork } : quote;
}

function comparisonOf(quotes: readonly Quote[], points: Scenario[]): Comparison {
  const scenario = points[0]!;
  const totalKwh = sum(points.map((point) => point.yearlyKwh));
  const judged = judgeAll(withYearsApart(quotes, yearOf(scenario.start)).sort(byStandingThenPrice));
  return {
    scenario,
    points,
    totalKwh,
    months: monthParts(monthsFrom(scenario.start, 12)).map((part) => part.month),
    ...judged,
    advice: adviceFor(points, totalKwh, judged.ranking),
  };
}

/** Prices every offer of the catalogue, and the visitor's own, for twelve calendar months at each supply point. */
export function compare(
  catalogue: Catalogue,
  input: ScenarioInput,
  ownOffers: readonly Offer[] = [],
  otherPoints: readonly SupplyPoint[] = [],
): Comparison {
  const scenario = resolveScenario(catalogue, input);
  const others = otherPoints.map(({ yearlyKwh, tariff, profile }) => ({ ...input, yearlyKwh, tariff, profile }));
  const points = [scenario, ...others.map((other) => resolveScenario(catalogue, other))];
  const firstDay = firstPriceDay(scenario);
  const offers = [...offersOf(catalogue), ...ownOffers].map((offer) => withToldRate(offer, scenario.dpiRate, firstDay));
  return comparisonOf(
    offers.map((offer) => quoteOf(catalogue, offer, points)),
    points,
  );
}

/** Only a cap changes a price. Otherwise aid decides just who may buy. */
const hasCap = ({ lists }: Offer): boolean => lists.some(({ schedules }) => schedules.some(({ cap }) => cap));

/** The same comparison had the customer answered the other way about aid. */
export function withOtherAnswer(catalogue: Catalogue, { quotes, points }: Comparison): Comparison {
  const other = points.map((point) => ({ ...point, protected: !point.protected }));
  return comparisonOf(
    quotes.map((quote) =>
      hasCap(quote.offer)
        ? quoteOf(catalogue, quote.offer, other)
        : { ...quote, ...standingOf(quote.offer, other[0]!) },
    ),
    other,
  );
}

/** Keeps the offers named and the visitor's own. Ids that name no offer narrow nothing. */
export function narrow(whole: Comparison, ids: readonly string[]): Narrowed {
  const quotes = whole.quotes.filter(({ offer }) => offer.own || ids.includes(offer.id));
  const narrows = quotes.length < whole.quotes.length && quotes.some(({ offer }) => ids.includes(offer.id));
  return narrows ? { ...whole, ...judgeAll(quotes), whole } : whole;
}
