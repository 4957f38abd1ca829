import { useMemo } from 'react';
import type { Offer } from '../engine/prices/offer.ts';
import { useMessages } from '../i18n/language.ts';
import { terms } from '../i18n/messages/terms.ts';
import { useParameters, useSetTexts } from './form/LinkForm.tsx';
import { useLinkOffer } from './form/offerForm.ts';
import { inFields, inImportedLists, inParameter, inSavedOffers, type KeptOffer } from './offers/homes.ts';
import { savedOffers } from './saved/savedOffers.ts';
import { useStore } from './saved/store.ts';
import { useImportedLists } from './saved/useImportedLists.ts';

/** Every offer that the visitor brought: `own` and the others of the link, then the saved and the imported ones. */
export function useKeptOffers(): KeptOffer[] {
  const form = useLinkOffer();
  const { offers } = useParameters('offers');
  const setTexts = useSetTexts();
  const { ownName } = useMessages(terms);
  const saved = useStore(savedOffers).data.offers;
  const lists = useImportedLists().data;
  return useMemo(
    () => [
      ...inFields(form, ownName),
      ...inParameter(offers, setTexts, saved, ownName),
      ...inSavedOffers(saved, ownName),
      ...inImportedLists(lists),
    ],
    [form, offers, setTexts, saved, lists, ownName],
  );
}

export function useKeptOffer(id: string): KeptOffer | undefined {
  return useKeptOffers().find(({ offer }) => offer.id === id);
}

/** The same offers, for those who only price them. */
export function useOwnOffers(): Offer[] {
  const kept = useKeptOffers();
  return useMemo(() => kept.map(({ offer }) => offer), [kept]);
}
