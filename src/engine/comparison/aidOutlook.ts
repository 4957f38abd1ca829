/** The same comparison with aid and without: what the aid is worth, and what stands in where its price is unknown. */
import type { Catalogue } from '../basics/catalogue.ts';
import type { Decimal } from '../basics/money.ts';
import { aidHasLapsed } from '../prices/aid.ts';
import type { PricedQuote, Quote } from '../prices/quote.ts';
import { sameSupplier } from '../prices/suppliers.ts';
import { type Comparison, withOtherAnswer } from './compare.ts';
import { gapBetween, isPriced, isUpperBound, lowestOf } from './verdict.ts';

export interface BothWays {
  aided: Comparison;
  unaided: Comparison;
}

export function bothWays(catalogue: Catalogue, comparison: Comparison): BothWays {
  const other = withOtherAnswer(catalogue, comparison);
  return comparison.scenario.protected ? { aided: comparison, unaided: other } : { aided: other, unaided: comparison };
}

/** The lowest price at which a customer keeps their aid. */
export function aidedPrice({ aided }: BothWays): PricedQuote | undefined {
  return lowestOf(aided.ranking.filter((quote) => quote.aided || isUpperBound(quote)));
}

/** Typed rates may have the aid in them, so they say nothing of a year without it. */
const isListed = ({ offer }: Quote): boolean => offer.own !== 'typed';

/** The lowest listed or estimated price without aid, or else the yardstick. */
function unaidedPrice({ unaided: { ranking, quotes, yardstick } }: BothWays): PricedQuote | undefined {
  const lastResort = quotes.filter(isPriced).find(({ standing }) => standing === 'emergency');
  return lowestOf(ranking.filter(isListed)) ?? yardstick ?? lastResort;
}

/** A year without aid: at the current offer if we hold its price without aid, and else at the lowest. */
export function yearWithoutAid(ways: BothWays): PricedQuote | undefined {
  const { ranking, current } = ways.unaided;
  return ranking.find((quote) => quote === current && isListed(quote)) ?? unaidedPrice(ways);
}

export interface AidWorth {
  atLeast: Decimal;
  against: 'regular' | 'last-resort';
}

/** What aid saves in a year, with VAT, where we hold a price of one year with it and without. */
export function aidWorth(ways: BothWays): AidWorth | undefined {
  if (aidHasLapsed(ways.aided.scenario)) return undefined;
  const [aided, unaided] = [aidedPrice(ways), unaidedPrice(ways)];
  const gap = aided && unaided && gapBetween(aided, unaided, 'gross');
  if (!unaided || !gap?.amount.gt(0)) return undefined;
  return { atLeast: gap.amount, against: unaided.standing === 'emergency' ? 'last-resort' : 'regular' };
}

/** Whose aided price stands in for one that we do not hold. */
const USUAL_SUPPLIER = 'SPP';

/**
 * The price that this customer is taken to pay: that of their current offer, or else of the one that leads. Where we
 * hold only an upper bound for their offer, SPP's aided price stands in as an estimate, unless it is above that bound.
 */
export function paidPrice({ current, verdict, quotes }: Comparison): Quote | undefined {
  if (!isUpperBound(current)) return current ?? verdict.quote;
  const standIn = quotes
    .filter(isPriced)
    .filter(
      ({ aided, list }) => aided && list.kind !== 'last-resort' && sameSupplier(list.supplier ?? '', USUAL_SUPPLIER),
    )
    .find(({ referenceReason }) => !referenceReason || referenceReason === 'earlier-year');
  return standIn?.bill.gross.lt(current.bill.gross) ? standIn : current;
}
