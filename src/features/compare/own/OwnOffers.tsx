import { type ReactNode, useState } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { useLinkOffer } from '../../../state/form/offerForm.ts';
import { completeOffer, offerTextsOf } from '../../../state/form/offerTexts.ts';
import { MAX_OFFERS } from '../../../state/link/ownParameters.ts';
import { useMarkCurrent } from '../../../state/offers/currentOffer.ts';
import { type SavedOffer, savedOffers } from '../../../state/saved/savedOffers.ts';
import { StorageNote } from '../../../state/saved/StorageNote.tsx';
import { useStore } from '../../../state/saved/store.ts';
import { useToday } from '../../../state/today.ts';
import { offerListMessages } from '../messages/offerList.ts';
import { CurrentField } from './CurrentField.tsx';
import { putOffer, unusedName } from './offerChanges.ts';
import { OfferFields } from './OfferFields.tsx';
import { OfferList } from './OfferList.tsx';
import { RegulatedLists } from './RegulatedLists.tsx';

const newId = (): string => `saved-${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

export default function OwnOffers(): ReactNode {
  const t = useMessages(offerListMessages);
  const format = useFormat();
  const today = useToday();
  const { link, setTexts } = useLink();
  const form = useLinkOffer();
  const markCurrent = useMarkCurrent();
  const { data, trouble } = useStore(savedOffers);
  const [lastSaved, setLastSaved] = useState<string>();
  const draft = completeOffer(form);
  const full = data.offers.length >= MAX_OFFERS;
  const savedName = data.offers.find(({ id }) => id === lastSaved)?.ownName;

  /** Saves an offer of the link under a new id. The mark of the current offer moves with it. */
  function keep(offer: SavedOffer): void {
    if (full) return;
    const id = newId();
    const ownName = offer.ownName ?? unusedName(data.offers, t.defaultName);
    savedOffers.update(putOffer({ enteredOn: today, ...offer, ownName, id }));
    if (link.current === offer.id) markCurrent(id);
    setLastSaved(id);
  }

  function saveDraft(): void {
    if (!draft || full) return;
    keep({ ...draft, id: 'own' });
    setTexts(offerTextsOf({}, format));
  }

  const notSaved = trouble === 'set-aside' ? undefined : trouble;
  const idle = savedName && !notSaved ? t.saved(savedName) : t.both;
  return (
    <>
      <OfferFields form={form} />
      <div className="-mt-3 flex flex-wrap items-center gap-x-3 gap-y-2">
        <button
          type="button"
          className={`button ${draft && !full ? 'button-primary' : 'text-muted'}`}
          aria-disabled={!draft || full}
          onClick={saveDraft}
        >
          {t.save}
        </button>
        <p role="status" className="min-w-0 grow basis-48 text-sm text-muted">
          {full ? t.tooMany(MAX_OFFERS) : draft ? t.saveHint : idle}
        </p>
      </div>
      <OfferList onKeep={keep} />
      <StorageNote trouble={notSaved} store={savedOffers} />
      <RegulatedLists />
      <CurrentField />
      <p className="text-sm">
        <ViewLink view="price-lists" carry={{ open: 'import' }}>
          {t.importList}
        </ViewLink>
      </p>
    </>
  );
}
