/** What may be said of the offers that are open to a customer. */
import type { Decimal } from '../basics/money.ts';
import type { Amounts } from '../billing/bill.ts';
import type { PricedQuote, Quote } from '../prices/quote.ts';
import { between, certainPart, difference, type Span, totalOf } from '../prices/range.ts';

export type Verdict =
  | { kind: 'single'; quote: PricedQuote }
  /** Cheaper than every other at any point of their ranges: with VAT, by at least `saving` against `rival`. */
  | { kind: 'winner'; quote: PricedQuote; rival: PricedQuote; saving: Decimal }
  /** `rival` may cost the same as `quote`, or less. */
  | { kind: 'too-close'; quote: PricedQuote; rival: PricedQuote }
  /** No price is open to this customer. `quote` is the nearest that we hold, and cannot be bought. */
  | { kind: 'yardstick'; quote?: PricedQuote };

export const isPriced = (quote: Quote): quote is PricedQuote => quote.bill !== null;

/** The price that only protected customers can have. */
export function isAided({ list }: Quote): boolean {
  return !list.archive && list.schedules.some(({ onlyProtected }) => onlyProtected);
}

/** Our estimate of what households pay without aid. */
export function isAverage(quote: Quote): boolean {
  return quote.list.kind === 'estimate' && !quote.offer.own && !isAided(quote);
}

/** The households' average, else last resort, which is of the same year and covers every band. */
export function yardstickOf(quotes: readonly Quote[]): PricedQuote | undefined {
  const priced = quotes.filter(isPriced);
  return priced.find(isAverage) ?? priced.find(({ standing }) => standing === 'emergency');
}

/** What the offer may come to: an estimate's range, or a doubted price without and with the network charges. */
export function possibleTotal(quote: PricedQuote, shown: keyof Amounts): Span {
  return quote.withNetwork ? between(quote.bill[shown], quote.withNetwork.bill[shown]) : totalOf(quote, shown);
}

export function judge(open: readonly PricedQuote[], yardstick?: PricedQuote): Verdict {
  const byEnd = (end: 'low' | 'high'): PricedQuote[] =>
    [...open].sort((a, b) => possibleTotal(a, 'gross')[end].comparedTo(possibleTotal(b, 'gross')[end]));
  const [quote] = byEnd('high');
  if (!quote) return { kind: 'yardstick', quote: yardstick };
  const rival = byEnd('low').find((other) => other !== quote);
  if (!rival) return { kind: 'single', quote };
  const saving = certainPart(difference(possibleTotal(rival, 'gross'), possibleTotal(quote, 'gross')));
  return saving.gt(0) ? { kind: 'winner', quote, rival, saving } : { kind: 'too-close', quote, rival };
}
