import { useMemo } from 'react';
import { type Offer, typedOffer } from '../engine/offer.ts';
import { compareMessages } from '../i18n/messages/compare.ts';
import { useLink } from './form/LinkForm.tsx';
import { importedLists } from './saved/importedLists.ts';
import { useStore } from './saved/store.ts';

const OWN_NAME = { sk: compareMessages.sk.own.name, en: compareMessages.en.own.name };

/** Every offer that the visitor brought: `own` from the link, then the saved ones. */
export function useOwnOffers(): Offer[] {
  const { ownFixed: fee, ownRate: energy } = useLink().link;
  const lists = useStore(importedLists).data;
  return useMemo(
    () => [
      ...(fee && energy ? [typedOffer({ id: 'own', name: OWN_NAME, fee, energy })] : []),
      ...lists.map((list): Offer => ({ id: list.offer, lists: [list], own: 'imported' })),
    ],
    [fee, energy, lists],
  );
}
