/** The offers that travel in the link's `offers`. Their ids are their places in it. */
import { MAX_OFFERS, OFFER_FIELDS, type OwnOffer, parseOffers } from '../link/ownParameters.ts';
import type { Link } from '../link/parameters.ts';
import type { SavedOffer } from '../saved/savedOffers.ts';

const sharedId = (index: number): string => `shared-${index + 1}`;

function read(parameter = '[]'): SavedOffer[] {
  return (parseOffers(parameter) ?? []).map((offer, index) => ({ ...offer, id: sharedId(index) }));
}

const written = (offers: readonly OwnOffer[]): string =>
  JSON.stringify(offers.map((offer) => ({ ...offer, id: undefined })));

/** Those that this visitor has not saved as well. */
export function sharedOffers(parameter: string | undefined, saved: readonly SavedOffer[]): SavedOffer[] {
  return read(parameter).filter((offer) => !saved.some((it) => OFFER_FIELDS.every((name) => it[name] === offer[name])));
}

export function withSharedChanged(parameter: string | undefined, changed: SavedOffer): string {
  return written(read(parameter).map((offer) => (offer.id === changed.id ? changed : offer)));
}

/** An offer for which there is no room is left out. */
export function withSharedAdded(parameter: string | undefined, offer: OwnOffer): string {
  return written([...read(parameter), offer].slice(0, MAX_OFFERS));
}

/** The link with the saved offers written into it, so that whoever opens it sees the same figures. */
export function shareLink(link: Link, saved: readonly SavedOffer[], currentId: string | undefined): Link {
  const offers = [...saved, ...sharedOffers(link.offers, saved)].slice(0, MAX_OFFERS);
  const index = offers.findIndex(({ id }) => id === currentId);
  return {
    ...link,
    offers: offers.length > 0 ? written(offers) : undefined,
    current: index < 0 ? currentId : sharedId(index),
  };
}
