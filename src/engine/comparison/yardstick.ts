/** What households pay without aid stands in where we hold no regulated price for a customer. It is set by one method. */
import { yearOf } from '../basics/calendar.ts';
import type { PriceList } from '../basics/catalogue.ts';
import { listsFor } from '../prices/audience.ts';
import type { Offer } from '../prices/offer.ts';
import type { PricedQuote } from '../prices/quote.ts';
import { lowestOf } from './verdict.ts';

const isRegulatedPrice = ({ kind, regulated, archive }: PriceList): boolean =>
  !archive && (kind === 'estimate' || (kind === 'regular' && Boolean(regulated)));

/** Each published offer that has a regulated price for households without aid, cut down to those lists. */
export function householdOffers(offers: readonly Offer[]): Offer[] {
  return offers.flatMap((offer) => {
    const lists = listsFor(offer.lists, 'household').map((list) => ({
      ...list,
      schedules: list.schedules.filter(({ customer }) => customer === 'household'),
    }));
    return !offer.own && lists.some(isRegulatedPrice) ? { ...offer, lists } : [];
  });
}

/** Of the quotes of `householdOffers`, the cheapest list of the latest year, and the estimate only while there is none. */
export function yardstickAmong(quotes: readonly PricedQuote[]): PricedQuote | undefined {
  const fitting = quotes.filter(({ list }) => isRegulatedPrice(list));
  const latest = Math.max(...fitting.map(({ list }) => yearOf(list.validFrom)));
  const ofYear = fitting.filter(({ list }) => yearOf(list.validFrom) === latest);
  return lowestOf(ofYear.filter(({ list }) => list.kind === 'regular')) ?? lowestOf(ofYear);
}
