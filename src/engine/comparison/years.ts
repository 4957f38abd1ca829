/** Prices of different years do not compete. */
import { yearOfPrices } from '../prices/offer.ts';
import type { Quote } from '../prices/quote.ts';
import { isAided } from './verdict.ts';

const yearOfQuote = ({ offer, list }: Quote): number | undefined => yearOfPrices(offer, list);

const isOpen = ({ standing, referenceReason }: Quote): boolean =>
  standing === 'available' || referenceReason === 'earlier-year';

const isSuppliers = ({ list, offer }: Quote): boolean => list.kind !== 'estimate' && offer.own !== 'typed';

/**
 * A price from before `year` is a reference once the customer can buy a supplier's list of a later year. The aided price
 * gives way only to another aided list. Typed rates of a known year give way to any later price, an estimate too.
 */
export function withYearsApart(quotes: readonly Quote[], year: number): Quote[] {
  const open = quotes.filter((quote) => quote.bill && isOpen(quote));

  function isOutdone(quote: Quote): boolean {
    const its = yearOfQuote(quote);
    if (its === undefined || its >= year) return false;
    const later = open.filter((other) => (yearOfQuote(other) ?? its) > its);
    if (quote.offer.own === 'typed') return later.length > 0;
    return later.some((other) => isSuppliers(other) && (isAided(other) || !isAided(quote)));
  }

  return quotes.map((quote) => {
    if (!isOpen(quote)) return quote;
    if (isOutdone(quote)) return { ...quote, standing: 'reference', referenceReason: 'earlier-year' };
    return quote.referenceReason ? { ...quote, standing: 'available', referenceReason: undefined } : quote;
  });
}
