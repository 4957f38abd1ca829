import { type ReactNode, useState } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import type { OwnOffer } from '../../../state/link/ownParameters.ts';
import { sharedOffers } from '../../../state/offers/sharedOffers.ts';
import { type SavedOffer, savedOffers } from '../../../state/saved/savedOffers.ts';
import { useStore } from '../../../state/saved/store.ts';
import { useToday } from '../../../state/today.ts';
import { Note } from '../../../ui/Note.tsx';
import { offerListMessages } from '../messages/offerList.ts';
import { putOffer, removeOffer } from './offerChanges.ts';
import { OfferItem } from './OfferItem.tsx';

export function OfferList({ onKeep }: { onKeep: (offer: SavedOffer) => void }): ReactNode {
  const t = useMessages(offerListMessages);
  const buttons = useMessages(actionMessages);
  const today = useToday();
  const saved = useStore(savedOffers).data.offers;
  const shared = sharedOffers(useLink().link.offers, saved);
  // Undone from the last to the first, so that each returns to its place.
  const [removed, setRemoved] = useState<{ offer: SavedOffer; index: number }[]>([]);
  const last = removed.at(-1);

  function change(old: SavedOffer, changed: OwnOffer): void {
    const repriced = changed.ownFixed !== old.ownFixed || changed.ownRate !== old.ownRate;
    const enteredOn = repriced ? today : old.enteredOn;
    savedOffers.update(putOffer({ ownName: old.ownName, ...changed, id: old.id, enteredOn }));
  }

  function remove(offer: SavedOffer, index: number): void {
    savedOffers.update(removeOffer(offer.id));
    setRemoved([...removed, { offer, index }]);
  }

  return (
    <>
      {saved.length + shared.length > 0 && (
        <ul aria-label={t.list} className="divide-y divide-line border-y border-line">
          {shared.map((offer) => (
            <OfferItem key={offer.id} offer={offer} actions={{ keep: () => onKeep(offer) }} />
          ))}
          {saved.map((offer, index) => (
            <OfferItem
              key={offer.id}
              offer={offer}
              actions={{ change: (changed) => change(offer, changed), remove: () => remove(offer, index) }}
            />
          ))}
        </ul>
      )}
      {last && (
        <Note key={last.offer.id} role="status">
          {t.removed(last.offer.ownName ?? '')}{' '}
          <button
            autoFocus
            aria-description={t.removed(last.offer.ownName ?? '')}
            type="button"
            className="link min-h-8"
            onClick={() => {
              savedOffers.update(putOffer(last.offer, last.index));
              setRemoved(removed.slice(0, -1));
            }}
          >
            {buttons.undo}
          </button>
        </Note>
      )}
    </>
  );
}
