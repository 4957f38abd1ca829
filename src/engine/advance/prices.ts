/** Which of the compared offers the advances are weighed against. */
import { aidedPrice, paidPrice, yearWithoutAid } from '../comparison/aidOutlook.ts';
import type { Conclusion } from '../comparison/conclusion.ts';
import type { Quote } from '../prices/quote.ts';

export interface Prices {
  paid: Quote;
  /** For a household that has not said whether it has aid. */
  withAid?: Quote;
  /** What replaces a price that has aid in it, or may have. */
  withoutAid?: Quote;
}

export function pricesOf(conclusion: Conclusion): Prices | undefined {
  const { current, aid, aidUnknown, whole = conclusion } = conclusion;
  const paid = paidPrice(whole);
  if (!paid || !aid) return paid && { paid };
  if (!aidUnknown) return { paid, withoutAid: paid.standing === 'emergency' ? paid : yearWithoutAid(aid) };
  if (!current) return { paid, withAid: aidedPrice(aid) };
  // Their own price is what they pay, whatever the answer. Only a regulated one can have aid in it.
  if (current.offer.own === 'typed') return { paid, withoutAid: paid.regulated ? yearWithoutAid(aid) : undefined };
  const withAid = paidPrice(aid.aided);
  return { paid, withAid: withAid?.aided ? withAid : undefined };
}
