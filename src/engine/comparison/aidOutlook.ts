/** What the aid is worth, and what follows if it ends. */
import { type Day, lastDayOf, yearOf } from '../basics/calendar.ts';
import { type Decimal, sum } from '../basics/money.ts';
import type { Amounts, BillMonth } from '../billing/bill.ts';
import type { PricedQuote } from '../prices/quote.ts';
import { between, certainPart, difference, type Span, spanOf, totalOf } from '../prices/range.ts';
import type { Comparison } from './compare.ts';
import { isAided, isPriced, judge, yardstickOf } from './verdict.ts';

/** The lowest aided price that is open to a protected customer. */
export function aidedPrice({ ranking }: Comparison): PricedQuote | undefined {
  return judge(ranking.filter(isAided)).quote;
}

/** The lowest listed or estimated price that is open to a customer without aid, or else the yardstick. */
export function unaidedPrice({ ranking, quotes }: Comparison): PricedQuote | undefined {
  const listed = ranking.filter(({ offer }) => offer.own !== 'typed');
  return judge(listed, yardstickOf(quotes)).quote;
}

export interface AidWorth {
  atLeast: Decimal;
  against: 'regular' | 'last-resort';
}

/** What aid saves in a year, with VAT, from the comparison of a customer who has none. Both prices are of one year. */
export function aidWorth(comparison: Comparison): AidWorth | undefined {
  const unaided = unaidedPrice(comparison);
  if (!unaided) return undefined;
  const isItsAided = ({ referenceReason, list }: PricedQuote): boolean =>
    referenceReason === 'only-for-protected' && yearOf(list.validFrom) === yearOf(unaided.list.validFrom);
  const aided = judge(comparison.quotes.filter(isPriced).filter(isItsAided)).quote;
  if (!aided) return undefined;
  const atLeast = certainPart(difference(totalOf(unaided, 'gross'), totalOf(aided, 'gross')));
  return atLeast.gt(0) ? { atLeast, against: unaided.standing === 'emergency' ? 'last-resort' : 'regular' } : undefined;
}

/** The months up to `until` at the aided price, and the rest at the other one. */
export function totalIfAidEnds(
  aided: PricedQuote,
  unaided: PricedQuote,
  until: Day,
  shown: keyof Amounts,
): { main: Decimal; span: Span } {
  const isAidedMonth = ({ month }: BillMonth): boolean => lastDayOf(month) <= until;
  const before = ({ months }: PricedQuote): Decimal => sum(months.filter(isAidedMonth).map((month) => month[shown]));
  const after = (quote: PricedQuote): Decimal => quote.bill[shown].minus(before(quote));
  const main = before(aided).plus(after(unaided));
  if (!aided.months.some(isAidedMonth)) return { main, span: totalOf(unaided, shown) };
  // Months are shares of a year's bill, so their sum is never exact to the cent.
  const [first, rest] = [spanOf(aided, before), spanOf(unaided, after)];
  return { main, span: between(first.low.plus(rest.low), first.high.plus(rest.high)) };
}
