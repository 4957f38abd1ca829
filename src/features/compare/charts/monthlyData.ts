/** Apart from the other charts' figures, because only these come with the first screen. */
import type { Decimal } from '../../../engine/basics/money.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { spanOf } from '../../../engine/prices/range.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { type ChartData, rowValues } from '../../../ui/chart/series.ts';
import type { Result } from '../result/result.ts';

export function overMonths(
  result: Result,
  quotes: Quote[],
  valueOf: (quote: Quote, index: number) => Decimal | undefined,
): ChartData {
  const { format } = result;
  return {
    kind: 'lines',
    series: quotes.map(result.seriesOf),
    rowTitle: terms[format.language].month,
    formatValue: format.money,
    rows: result.months.map((month, index) => ({
      label: format.month(month),
      tick: format.shortMonth(month),
      ...rowValues(quotes.map((quote) => [quote.offer.id, spanOf<Quote>(quote, (end) => valueOf(end, index))])),
    })),
  };
}

export function monthly(result: Result, quotes: Quote[]): ChartData {
  return overMonths(
    result,
    quotes,
    (quote, index) => quote.months.find(({ month }) => month === result.months[index])?.[result.shown],
  );
}
