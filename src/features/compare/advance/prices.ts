/** Which of the compared offers the advances are weighed against. */
import { unaidedPrice } from '../../../engine/comparison/aidOutlook.ts';
import type { Comparison } from '../../../engine/comparison/compare.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { isRegulated, type Result } from '../result/result.ts';

export interface Prices {
  /** The visitor's current offer, or else the verdict's. */
  paid: Quote;
  /** For a household that has not said whether it has aid. */
  withAid?: Quote;
  /** What replaces a price that has aid in it, or may have. */
  withoutAid?: Quote;
}

/** The same offer under the other answer about aid, if that answer changes its price and leaves it open. */
function repriced(paid: Quote, other: Comparison): Quote | undefined {
  const same = other.quotes.find(({ offer }) => offer.id === paid.offer.id);
  const differs = same?.bill && paid.bill && !same.bill.gross.eq(paid.bill.gross);
  return differs && same.standing !== 'reference' ? same : undefined;
}

export function pricesOf({ current, verdict, whole, aid, aidUnknown }: Result): Prices | undefined {
  const paid = current ?? verdict.quote ?? whole?.verdict.quote;
  if (!paid || !aid) return paid && { paid };
  if (!aidUnknown) return { paid, withoutAid: repriced(paid, aid.unaided) ?? unaidedPrice(aid.unaided) };
  if (!current) return { paid, withAid: aid.price };
  // Their own price is what they pay, whatever the answer. Only a regulated one can have aid in it.
  const withAid = repriced(paid, aid.aided);
  return { paid, withAid, withoutAid: !withAid && isRegulated(paid) ? unaidedPrice(aid.unaided) : undefined };
}
