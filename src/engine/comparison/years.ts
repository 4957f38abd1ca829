/** Prices of different years do not compete. */
import { yearOfPrices } from '../prices/offer.ts';
import type { Quote } from '../prices/quote.ts';

const yearOfQuote = ({ offer, list }: Quote): number | undefined => yearOfPrices(offer, list);

/** Typed rates with no year are taken to be of any. */
export function ofOneYear(one: Quote, other: Quote): boolean {
  const [year, otherYear] = [yearOfQuote(one), yearOfQuote(other)];
  return year === undefined || otherYear === undefined || year === otherYear;
}

const isOpen = ({ standing }: Quote): boolean => standing === 'available';

const isSuppliers = ({ list, offer }: Quote): boolean => list.kind !== 'estimate' && offer.own !== 'typed';

/**
 * A price from before `year` is a reference once the customer can buy a supplier's list of a later year. An aided price
 * gives way only to another aided list. Typed rates of a known year give way to any later price, an estimate too.
 */
export function withYearsApart(quotes: readonly Quote[], year: number): Quote[] {
  const open = quotes.filter((quote) => quote.bill && isOpen(quote));

  function isOutdone(quote: Quote): boolean {
    const its = yearOfQuote(quote);
    if (its === undefined || its >= year) return false;
    const later = open.filter((other) => (yearOfQuote(other) ?? its) > its);
    if (quote.offer.own === 'typed') return later.length > 0;
    return later.some((other) => isSuppliers(other) && (other.aided || !quote.aided));
  }

  return quotes.map((quote) =>
    isOpen(quote) && isOutdone(quote) ? { ...quote, standing: 'reference', referenceReason: 'earlier-year' } : quote,
  );
}
