import { useParameters, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { type OwnOffer, parseOffers } from '../../../state/link/ownParameters.ts';
import { savedOffers } from '../../../state/saved/savedOffers.ts';
import { sharedId } from '../../../state/useOwnOffers.ts';

/** An empty year takes the year off. */
type Change = Partial<Pick<OwnOffer, 'ownTrader' | 'ownYear'>>;

function changed<Offer extends OwnOffer>(offer: Offer, change: Change): Offer {
  const next = { ...offer, ...change };
  return { ...next, ownYear: next.ownYear || undefined };
}

/** Changes a typed offer where it is kept: in the link's fields, among the link's other offers, or in the browser. */
export function useChangeOffer(): (id: string, change: Change) => void {
  const setTexts = useSetTexts();
  const shared = parseOffers(useParameters('offers').offers ?? '[]') ?? [];
  return (id, change) => {
    const place = shared.findIndex((_, index) => sharedId(index) === id);
    if (id === 'own') setTexts(change);
    else if (place >= 0) {
      setTexts({ offers: JSON.stringify(shared.map((it, index) => (index === place ? changed(it, change) : it))) });
    } else {
      savedOffers.update((saved) => ({
        ...saved,
        offers: saved.offers.map((it) => (it.id === id ? changed(it, change) : it)),
      }));
    }
  };
}
