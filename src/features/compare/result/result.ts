import type { Amounts } from '../../../engine/billing/computeBill.ts';
import type { Comparison } from '../../../engine/comparison/compare.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import type { Format } from '../../../i18n/format.ts';
import { offerStyle, type Series } from '../../../ui/chart/series.ts';

/** A comparison with the way in which it is shown. */
export interface Result extends Comparison {
  /** The offer that the visitor has now. */
  current?: Quote;
  /** The days of measurement from which the first point's year was scaled up. */
  scaledFromDays?: number;
  shown: keyof Amounts;
  format: Format;
  seriesOf: (quote: Quote) => Series;
}

export function resultOf(comparison: Comparison, shown: keyof Amounts, format: Format): Result {
  // Sorted, so that an offer keeps its colour when the ranking changes.
  const ids = comparison.quotes.map(({ offer }) => offer.id).sort();
  const seriesOf = ({ offer, list, standing }: Quote): Series => ({
    key: offer.id,
    label: format.text(list.name),
    style: offerStyle(offer.id, ids),
    dashed: standing === 'reference',
  });
  return { ...comparison, shown, format, seriesOf };
}
