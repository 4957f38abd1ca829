/** Prices of different years do not compete. */
import { yearOfPrices } from '../prices/offer.ts';
import type { Quote } from '../prices/quote.ts';
import { isAided } from './verdict.ts';

const yearOfQuote = ({ offer, list }: Quote): number | undefined => yearOfPrices(offer, list);

const isOpen = ({ standing, referenceReason }: Quote): boolean =>
  standing === 'available' || referenceReason === 'earlier-year';

const isSuppliers = ({ list, offer }: Quote): boolean => list.kind !== 'estimate' && offer.own !== 'typed';

/**
 * Once the customer can buy a supplier's list of `year`, earlier prices are references. The aided price gives way only
 * to another aided list. Typed rates of a known year give way to any later price, an estimate too.
 */
export function withYearsApart(quotes: readonly Quote[], year: number): Quote[] {
  const open = quotes.filter((quote) => quote.bill && isOpen(quote));
  const ofYear = open.filter((quote) => isSuppliers(quote) && yearOfQuote(quote)! >= year);

  function isOutdone(quote: Quote): boolean {
    const its = yearOfQuote(quote);
    if (its === undefined || its >= year) return false;
    if (quote.offer.own === 'typed') return open.some((other) => (yearOfQuote(other) ?? its) > its);
    return isAided(quote) ? ofYear.some(isAided) : ofYear.length > 0;
  }

  return quotes.map((quote) => {
    if (!isOpen(quote)) return quote;
    if (isOutdone(quote)) return { ...quote, standing: 'reference', referenceReason: 'earlier-year' };
    return quote.referenceReason ? { ...quote, standing: 'available', referenceReason: undefined } : quote;
  });
}
