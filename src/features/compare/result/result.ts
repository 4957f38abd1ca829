import type { Catalogue } from '../../../engine/basics/catalogue.ts';
import type { Amounts } from '../../../engine/billing/bill.ts';
import type { Narrowed } from '../../../engine/comparison/compare.ts';
import { type Conclusion, conclude } from '../../../engine/comparison/conclusion.ts';
import { isUpperBound } from '../../../engine/comparison/verdict.ts';
import { staleYear } from '../../../engine/prices/offer.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import type { Format } from '../../../i18n/format.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { offerStyle, type Series } from '../../../ui/chart/series.ts';

/** What the visitor has said besides the scenario. */
export interface Viewing {
  shown: keyof Amounts;
  format: Format;
  /** Whether they have said that they have aid, or that they have none. */
  aidAnswered?: boolean;
  /** The days of measurement from which the first point's year was scaled up. */
  scaledFromDays?: number;
}

/** A conclusion with the way in which it is shown. */
export interface Result extends Conclusion, Omit<Viewing, 'aidAnswered'> {
  seriesOf: (quote: Quote) => Series;
  /** Even the site's newest prices are long out of date. */
  stale: boolean;
}

/** The row of the offer whose total has this name in the answer. */
export function rowOf({ figures, quotes }: Conclusion, name: Conclusion['figures'][number]['name']): Quote | undefined {
  const id = figures.find((figure) => figure.name === name)?.quote.offer.id;
  return quotes.find(({ offer }) => offer.id === id);
}

export function resultOf(catalogue: Catalogue, comparison: Narrowed, viewing: Viewing): Result {
  const { aidAnswered = true, ...showing } = viewing;
  const { language, text } = showing.format;
  const conclusion = conclude(catalogue, comparison, aidAnswered);
  // Most households have aid, so its price leads until they say.
  const withAid = rowOf(conclusion, 'with-aid');
  const quotes = [...conclusion.quotes].sort((a, b) => Number(b === withAid) - Number(a === withAid));
  // Sorted, so that an offer keeps its colour when the ranking changes.
  const ids = (comparison.whole ?? comparison).quotes.map(({ offer }) => offer.id).sort();
  return {
    ...conclusion,
    ...showing,
    quotes,
    stale: staleYear(catalogue, comparison.scenario.today) !== undefined,
    seriesOf: (quote) => ({
      key: quote.offer.id,
      label: text(quote.list.name) + (isUpperBound(quote) ? ` (${terms[language].atMost})` : ''),
      style: offerStyle(quote.offer.id, ids),
      dashed: quote.standing === 'reference',
    }),
  };
}

/** Last resort, priced from the list of another starting month. */
export const isRough = (quote: Quote): boolean =>
  quote.bill !== null && quote.notices.some(({ code }) => code === 'dpi-month');
