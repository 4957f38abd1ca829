import type { Amounts } from '../../../engine/billing/bill.ts';
import type { Comparison, Narrowed } from '../../../engine/comparison/compare.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import type { Format } from '../../../i18n/format.ts';
import { offerStyle, type Series } from '../../../ui/chart/series.ts';

/** A comparison with the way in which it is shown. */
export interface Result extends Narrowed {
  /** The offer that the visitor has now. */
  current?: Quote;
  /** The days of measurement from which the first point's year was scaled up. */
  scaledFromDays?: number;
  /** A household that has not said whether it has aid. It is priced as having none, and shown both amounts. */
  aidUnknown?: boolean;
  shown: keyof Amounts;
  format: Format;
  seriesOf: (quote: Quote) => Series;
}

export function resultOf(comparison: Narrowed, shown: keyof Amounts, format: Format): Result {
  // Sorted, so that an offer keeps its colour when the ranking changes.
  const ids = (comparison.whole ?? comparison).quotes.map(({ offer }) => offer.id).sort();
  const seriesOf = ({ offer, list, standing }: Quote): Series => ({
    key: offer.id,
    label: format.text(list.name),
    style: offerStyle(offer.id, ids),
    dashed: standing === 'reference',
  });
  return { ...comparison, shown, format, seriesOf };
}

/** A protected business already has a regulated price. */
export function asksForRegulatedPrice({ advice, scenario }: Comparison): boolean {
  return advice.includes('regulated-price-on-request') && !scenario.protected;
}
