/** What may be said of the offers that are open to a customer. */
import { type Decimal, ZERO } from '../basics/money.ts';
import type { Amounts } from '../billing/bill.ts';
import type { PricedQuote, Quote } from '../prices/quote.ts';
import { between, difference, type Span, totalOf } from '../prices/range.ts';
import { ofOneYear } from './years.ts';

export type Verdict =
  /** The lowest, with no other known price of its year to set against it. */
  | { kind: 'single'; quote: PricedQuote }
  /** Cheaper than every other known price at any point of their ranges: with VAT, by at least `saving` against `rival`. */
  | { kind: 'winner'; quote: PricedQuote; rival: PricedQuote; saving: Decimal }
  /** `rival` may cost the same as `quote`, or less. */
  | { kind: 'too-close'; quote: PricedQuote; rival: PricedQuote }
  /** No price is open to this customer. `quote` is the nearest that we hold, and cannot be bought. */
  | { kind: 'yardstick'; quote?: PricedQuote };

/** A range's ends are scenarios and not bounds, so a price within this share of one is not told apart from it. */
const TOO_CLOSE = '0.01';

export const isPriced = (quote: Quote): quote is PricedQuote => quote.bill !== null;

export const isUpperBound = (quote: Quote | undefined): quote is PricedQuote =>
  quote !== undefined && isPriced(quote) && quote.certainty === 'upper-bound';

/** What the offer may come to: an estimate's range, or a doubted price without and with the network charges. */
export function possibleTotal(quote: PricedQuote, shown: keyof Amounts): Span {
  return quote.withNetwork ? between(quote.bill[shown], quote.withNetwork.bill[shown]) : totalOf(quote, shown);
}

/** Nothing is known of how far below an upper bound the real amount lies. */
export function openBelow(quote: Quote, amount: Span): Span {
  return quote.certainty === 'upper-bound' ? between(ZERO, amount.high) : amount;
}

const mayCost = (quote: PricedQuote, shown: keyof Amounts): Span => openBelow(quote, possibleTotal(quote, shown));

function isClearlyBelow(quote: PricedQuote, other: PricedQuote): boolean {
  const [{ high }, { low }] = [mayCost(quote, 'gross'), mayCost(other, 'gross')];
  const nearerEnd = other.range ? low : quote.range ? high : ZERO;
  return low.minus(high).gt(nearerEnd.times(TOO_CLOSE));
}

/** What one offer costs less than another: to the cent, or else at least. It is negative where it costs more. */
export interface Saving {
  amount: Decimal;
  exact: boolean;
}

/** Zero and not exact where they are too close to call. Nothing for a reference, or for prices of different years. */
export function gapBetween(quote: PricedQuote, other: PricedQuote, shown: keyof Amounts): Saving | undefined {
  if (quote.standing === 'reference' || other.standing === 'reference' || !ofOneYear(quote, other)) return undefined;
  const { low, high, exact } = difference(mayCost(other, shown), mayCost(quote, shown));
  if (exact || isClearlyBelow(quote, other)) return { amount: low, exact };
  return { amount: isClearlyBelow(other, quote) ? high : ZERO, exact };
}

/** What a change from the current offer would save. Last resort lasts half a year, so its yearly total is never paid. */
export function savingOnCurrent(quote: Quote, current: Quote | undefined, shown: keyof Amounts): Saving | undefined {
  if (!quote.bill || !current?.bill || quote === current || isUpperBound(current)) return undefined;
  const gap = [quote, current].every(({ standing }) => standing === 'available') && gapBetween(quote, current, shown);
  return gap && (gap.exact || !gap.amount.isZero()) ? gap : undefined;
}

const byEnd = (quotes: readonly PricedQuote[], end: 'low' | 'high'): PricedQuote[] =>
  [...quotes].sort((a, b) => possibleTotal(a, 'gross')[end].comparedTo(possibleTotal(b, 'gross')[end]));

/** The one that costs least at worst. An upper bound can be that. */
export const lowestOf = (quotes: readonly PricedQuote[]): PricedQuote | undefined => byEnd(quotes, 'high')[0];

/** An upper bound may win, but it is nobody's rival, since it is never called dearer. */
export function judge(open: readonly PricedQuote[], current?: Quote, yardstick?: PricedQuote): Verdict {
  const quote = lowestOf(open);
  if (!quote) return { kind: 'yardstick', quote: yardstick };
  // Nothing can be recommended to someone whose own price is unknown.
  if (isUpperBound(current)) {
    return current === quote ? { kind: 'single', quote } : { kind: 'too-close', quote, rival: current };
  }
  const rivals = byEnd(open, 'low').filter((other) => other !== quote && other.certainty !== 'upper-bound');
  const close = rivals.find((other) => !isClearlyBelow(quote, other));
  if (close) return { kind: 'too-close', quote, rival: close };
  const rival = rivals.find((other) => ofOneYear(quote, other));
  if (!rival) return { kind: 'single', quote };
  return { kind: 'winner', quote, rival, saving: gapBetween(quote, rival, 'gross')!.amount };
}
