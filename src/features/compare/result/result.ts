import { type Day, lastDayOf } from '../../../engine/basics/calendar.ts';
import type { Catalogue } from '../../../engine/basics/catalogue.ts';
import type { Amounts } from '../../../engine/billing/bill.ts';
import { aidedPrice } from '../../../engine/comparison/aidOutlook.ts';
import { type Comparison, type Narrowed, withOtherAnswer } from '../../../engine/comparison/compare.ts';
import { aidHasEnded, aidSetOnlyUntil } from '../../../engine/prices/aid.ts';
import { priceDayOf, type PricedQuote, type Quote } from '../../../engine/prices/quote.ts';
import type { Format } from '../../../i18n/format.ts';
import { offerStyle, type Series } from '../../../ui/chart/series.ts';

/** What the visitor has said besides the scenario. */
export interface Viewing {
  shown: keyof Amounts;
  format: Format;
  /** The id of the offer that they have now. */
  currentId?: string;
  /** Whether they have said that they have aid, or that they have none. */
  aidAnswered?: boolean;
  /** The days of measurement from which the first point's year was scaled up. */
  scaledFromDays?: number;
}

/** A comparison with the way in which it is shown. */
export interface Result extends Narrowed, Pick<Viewing, 'shown' | 'format' | 'scaledFromDays'> {
  /** The offer that the visitor has now. */
  current?: Quote;
  /** A household that has not said whether it has aid. It is priced as having none, and shown both amounts. */
  aidUnknown?: boolean;
  /** For one who has aid or may have it: every offer with aid, and every offer without. */
  aid?: { aided: Comparison; unaided: Comparison; price?: PricedQuote };
  /** The last day for which aid is set, where a month compared lies past it. */
  aidUntil?: Day;
  aidEnded: boolean;
  seriesOf: (quote: Quote) => Series;
}

function bothWays(catalogue: Catalogue, comparison: Comparison): Result['aid'] {
  const other = withOtherAnswer(catalogue, comparison);
  const [aided, unaided] = comparison.scenario.protected ? [comparison, other] : [other, comparison];
  return { aided, unaided, price: aidedPrice(aided) };
}

export function resultOf(catalogue: Catalogue, comparison: Narrowed, viewing: Viewing): Result {
  const { shown, format, scaledFromDays, currentId, aidAnswered = true } = viewing;
  const { scenario, months, whole = comparison } = comparison;
  const aidEnded = aidHasEnded(catalogue.aid, priceDayOf(scenario));
  const aidUnknown = scenario.customer === 'household' && !aidAnswered && !aidEnded;
  const aid = aidUnknown || (scenario.protected && !aidEnded) ? bothWays(catalogue, whole) : undefined;
  // Most households have aid, so its price leads until they say.
  const leads = ({ offer }: Quote): number => Number(aidUnknown && offer === aid?.price?.offer);
  const quotes = [...comparison.quotes].sort((a, b) => leads(b) - leads(a));
  // Sorted, so that an offer keeps its colour when the ranking changes.
  const ids = whole.quotes.map(({ offer }) => offer.id).sort();
  return {
    ...comparison,
    ...{ quotes, shown, format, scaledFromDays, aidUnknown, aidEnded, aid },
    current: quotes.find(({ offer }) => offer.id === currentId),
    aidUntil: aid && aidSetOnlyUntil(catalogue.aid, lastDayOf(months.at(-1)!)),
    seriesOf: ({ offer, list, standing }) => ({
      key: offer.id,
      label: format.text(list.name),
      style: offerStyle(offer.id, ids),
      dashed: standing === 'reference',
    }),
  };
}

/** A protected business already has a regulated price. */
export function asksForRegulatedPrice({ advice, scenario }: Comparison): boolean {
  return advice.includes('regulated-price-on-request') && !scenario.protected;
}

export const isRegulated = ({ offer, list }: Quote): boolean =>
  Boolean(offer.regulated ?? list.regulated) || list.schedules.some(({ onlyProtected }) => onlyProtected);

/** A small business for which we hold no regulated list is shown the households' price as a yardstick. */
export function needsYardstick(result: Result): boolean {
  const { ranking } = result.whole ?? result;
  return asksForRegulatedPrice(result) && !ranking.some((quote) => !quote.offer.own && isRegulated(quote));
}

/** Last resort, priced from the list of another starting month. */
export const isRough = (quote: Quote): boolean =>
  quote.bill !== null && quote.notices.some(({ code }) => code === 'dpi-month');
