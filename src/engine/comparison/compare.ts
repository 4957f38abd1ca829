import { type Month, monthParts, monthsFrom, yearOf } from '../basics/calendar.ts';
import type { Catalogue } from '../basics/catalogue.ts';
import { type Decimal, sum } from '../basics/money.ts';
import { LISTED_PRICES_UP_TO_KWH } from '../consumption/bands.ts';
import { firstPriceDay, resolveScenario, type Scenario, type ScenarioInput } from '../consumption/scenario.ts';
import { hasAidOn } from '../prices/aid.ts';
import { hasAidedPrice } from '../prices/audience.ts';
import { asTraderOnly, type Offer, offersOf } from '../prices/offer.ts';
import { positionOf, type PricedQuote, type Quote } from '../prices/quote.ts';
import { withToldRate } from '../prices/toldRate.ts';
import { mayLackNetwork } from './networkDoubt.ts';
import { quotePoints, type SupplyPoint } from './supplyPoints.ts';
import { isPriced, judge, type Verdict } from './verdict.ts';
import { householdOffers, yardstickAmong } from './yardstick.ts';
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
  /** The offer that the customer has now. */
  current?: Quote;
  /** The households' price or else last resort, where no price is open, or a small business has no regulated one. */
  yardstick?: PricedQuote;
  verdict: Verdict;
  advice: Advice[];
}

export interface Narrowed extends Comparison {
  /** Only where offers were left out. The verdict is then about a selection, and has no winner to announce. */
  whole?: Comparison;
}

/** Whether the customer has aid as the months compared begin. Where prices are held, the aid is held with them. */
export const startsWithAid = (scenario: Scenario): boolean => hasAidOn(scenario, firstPriceDay(scenario));

/** A protected business already has a regulated price. */
export function mayAskForRegulatedPrice({ advice, scenario }: Comparison): boolean {
  return advice.includes('regulated-price-on-request') && !startsWithAid(scenario);
}

export const isRegulatedList = ({ offer, regulated }: Quote): boolean => regulated && !offer.own;

/** A small business can have a regulated price, as a protected one can once its cap is gone, and we hold no such list. */
export function lacksRegulatedList({
  advice,
  scenario,
  ranking,
}: Pick<Comparison, 'advice' | 'scenario' | 'ranking'>): boolean {
  const isEntitled =
    advice.includes('regulated-price-on-request') || (scenario.customer === 'business' && scenario.protected);
  return isEntitled && !startsWithAid(scenario) && !ranking.some(isRegulatedList);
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
    return startsWithAid(scenario) && ranking.every(({ offer }) => offer.own) ? ['aided-price-unknown'] : [];
  }
  return totalKwh.lte(REGULATED_BUSINESS_UP_TO_KWH) ? ['regulated-price-on-request'] : [];
}

function quoteOf(catalogue: Catalogue, offer: Offer, points: readonly Scenario[]): Quote {
  const quote = quotePoints(catalogue.taxes, offer, points);
  if (!quote.bill || !points.some((point) => mayLackNetwork(catalogue, offer, point))) return quote;
  const withNetwork = quotePoints(catalogue.taxes, asTraderOnly(offer), points);
  return withNetwork.bill ? { ...quote, withNetwork } : quote;
}

/** Where no household price has their band, last resort does. */
function yardstickOf(catalogue: Catalogue, quotes: readonly Quote[], points: Scenario[]): PricedQuote | undefined {
  const households = householdOffers(quotes.map(({ offer }) => offer)).map((offer) =>
    quoteOf(catalogue, offer, points),
  );
  return (
    yardstickAmong(households.filter(isPriced)) ?? quotes.filter(isPriced).find((it) => it.standing === 'emergency')
  );
}

function ranked(quotes: Quote[], scenario: Scenario): Pick<Comparison, 'quotes' | 'ranking' | 'current'> {
  const ranking = quotes.filter(isPriced).filter(({ standing }) => standing === 'available');
  return { quotes, ranking, current: quotes.find(({ offer }) => offer.id === scenario.current) };
}

function comparisonOf(catalogue: Catalogue, priced: readonly Quote[], points: Scenario[]): Comparison {
  const scenario = points[0]!;
  const totalKwh = sum(points.map((point) => point.yearlyKwh));
  const ordered = withYearsApart(priced, yearOf(scenario.start)).sort(byStandingThenPrice);
  const { quotes, ranking, current } = ranked(ordered, scenario);
  const advice = adviceFor(points, totalKwh, ranking);
  const lacksRegulated = lacksRegulatedList({ advice, scenario, ranking });
  const yardstick = lacksRegulated || ranking.length === 0 ? yardstickOf(catalogue, quotes, points) : undefined;
  return {
    scenario,
    points,
    totalKwh,
    months: monthParts(monthsFrom(scenario.start, 12)).map((part) => part.month),
    quotes,
    ranking,
    current,
    yardstick,
    verdict: judge(ranking, current, yardstick),
    advice,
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
  const quotes = offers.map((offer) => quoteOf(catalogue, offer, points));
  return comparisonOf(catalogue, quotes, points);
}

/** Under an offer with no aided price, the answer about aid changes no bill, so none is worked out twice. */
function requoted(catalogue: Catalogue, quote: Quote, points: Scenario[]): Quote {
  const { offer } = quote;
  if (offer.lists.some(({ schedules }) => schedules.some(hasAidedPrice))) return quoteOf(catalogue, offer, points);
  return { ...quote, ...positionOf(offer, points[0]!) };
}

/** The same comparison had the customer answered the other way about aid. */
export function withOtherAnswer(catalogue: Catalogue, { quotes, points }: Comparison): Comparison {
  const other = points.map((point) => ({ ...point, protected: !point.protected }));
  const again = quotes.map((quote) => requoted(catalogue, quote, other));
  return comparisonOf(catalogue, again, other);
}

/** Keeps the offers named and the visitor's own. Ids that name no offer narrow nothing. */
export function narrow(whole: Comparison, ids: readonly string[]): Narrowed {
  const isShown = ({ offer }: Quote): boolean => Boolean(offer.own) || ids.includes(offer.id);
  const quotes = whole.quotes.filter(isShown);
  if (quotes.length === whole.quotes.length || !quotes.some(({ offer }) => ids.includes(offer.id))) return whole;
  const shown = ranked(quotes, whole.scenario);
  const yardstick = whole.yardstick && isShown(whole.yardstick) ? whole.yardstick : undefined;
  return { ...whole, ...shown, verdict: judge(shown.ranking, shown.current, yardstick), whole };
}
