/** Changes to the saved offers. Each works on what is stored at that moment, which another tab may have changed. */
import type { SavedOffer, SavedOffers } from '../../../state/saved/savedOffers.ts';

type Change = (saved: SavedOffers) => SavedOffers;

/** Replaces the offer with this id. If there is none, the offer goes in at `index`, by default last. */
export function putOffer(offer: SavedOffer, index = Infinity): Change {
  return ({ offers, current }) => ({
    current,
    offers: offers.some(({ id }) => id === offer.id)
      ? offers.map((known) => (known.id === offer.id ? offer : known))
      : [...offers.slice(0, index), offer, ...offers.slice(index)],
  });
}

/** The mark of the current offer stays, so that undoing brings it back too. */
export function removeOffer(id: string): Change {
  return ({ offers, current }) => ({ current, offers: offers.filter((offer) => offer.id !== id) });
}

export function unusedName(offers: readonly SavedOffer[], nameOf: (number: number) => string): string {
  for (let number = 1; ; number++) {
    if (!offers.some(({ ownName }) => ownName === nameOf(number))) return nameOf(number);
  }
}
