import { MAX_OFFERS } from '../../../state/link/ownParameters.ts';
import type { Link } from '../../../state/link/parameters.ts';
import type { SavedOffer } from '../../../state/saved/savedOffers.ts';
import { sharedId, sharedOffers } from '../../../state/useOwnOffers.ts';

/** The link with the saved offers written into it, so that whoever opens it sees the same figures. */
export function shareLink(link: Link, saved: readonly SavedOffer[], currentId: string | undefined): Link {
  const offers = [...saved, ...sharedOffers(link.offers, saved)].slice(0, MAX_OFFERS);
  const index = offers.findIndex(({ id }) => id === currentId);
  return {
    ...link,
    offers: offers.length > 0 ? JSON.stringify(offers.map((offer) => ({ ...offer, id: undefined }))) : undefined,
    current: index < 0 ? currentId : sharedId(index),
  };
}
