import { outlastsAid } from '../../../engine/comparison/conclusion.ts';
import { savingOnCurrent } from '../../../engine/comparison/verdict.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import type { Result } from '../result/result.ts';

/** A row gives a saving only for a price that is not itself in doubt. */
export function savingOnRow(quote: Quote, result: Result): ReturnType<typeof savingOnCurrent> {
  const { current, shown } = result;
  const inDoubt = outlastsAid(result) || quote.range || [quote, current].some((it) => it?.bill && it.withNetwork);
  return inDoubt ? undefined : savingOnCurrent(quote, current, shown);
}

/** The public attributes of an offer's card. */
export function cardData(quote: Quote, result: Result): Record<`data-${string}`, string | true | undefined> {
  const { offer, standing, freshness, bill } = quote;
  const range = quote.bill ? quote.range : undefined;
  return {
    'data-offer': offer.id,
    'data-standing': standing,
    'data-freshness': freshness,
    'data-certainty': bill ? quote.certainty : undefined,
    'data-tariff': (quote.bill && quote.tariff) ?? undefined,
    'data-current': quote === result.current || undefined,
    'data-saving': savingOnRow(quote, result)?.amount.toFixed(2),
    'data-net': bill?.net.toFixed(2),
    'data-net-low': range?.low.bill.net.toFixed(2),
    'data-net-high': range?.high.bill.net.toFixed(2),
    'data-gross': bill?.gross.toFixed(2),
    'data-gross-low': range?.low.bill.gross.toFixed(2),
    'data-gross-high': range?.high.bill.gross.toFixed(2),
  };
}
