import type { Decimal } from '../../../engine/basics/money.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { certainPart, difference, totalOf } from '../../../engine/prices/range.ts';
import type { Result } from '../result/result.ts';

/** What the offer costs less than the current one. Only an offer that can be had, at a price that is sure, saves. */
export function savingOf(quote: Quote, { current, shown }: Result): { amount: Decimal; exact: boolean } | undefined {
  if (quote === current || quote.standing !== 'available' || quote.range || !quote.bill || !current?.bill)
    return undefined;
  if (quote.withNetwork || current.withNetwork || current.referenceReason === 'earlier-year') return undefined;
  const gap = difference(totalOf(current, shown), totalOf(quote, shown));
  const amount = certainPart(gap);
  return gap.exact || !amount.isZero() ? { amount, exact: gap.exact } : undefined;
}

/** The public attributes of an offer's card. */
export function cardData(quote: Quote, result: Result): Record<`data-${string}`, string | true | undefined> {
  const { offer, standing, freshness, bill } = quote;
  const range = quote.bill ? quote.range : undefined;
  return {
    'data-offer': offer.id,
    'data-standing': standing,
    'data-freshness': freshness,
    'data-tariff': (quote.bill && quote.tariff) ?? undefined,
    'data-current': quote === result.current || undefined,
    'data-saving': savingOf(quote, result)?.amount.toFixed(2),
    'data-net': bill?.net.toFixed(2),
    'data-net-low': range?.low.bill.net.toFixed(2),
    'data-net-high': range?.high.bill.net.toFixed(2),
    'data-gross': bill?.gross.toFixed(2),
    'data-gross-low': range?.low.bill.gross.toFixed(2),
    'data-gross-high': range?.high.bill.gross.toFixed(2),
  };
}
