import { useMemo } from 'react';
import type { Catalogue } from '../engine/basics/catalogue.ts';
import { Decimal } from '../engine/basics/money.ts';
import { type Offer, typedOffer } from '../engine/prices/offer.ts';
import { compareMessages } from '../features/compare/messages/screen.ts';
import { useCatalogue } from './useCatalogue.ts';
import { useLink } from './form/LinkForm.tsx';
import { completeOffer } from './form/offerTexts.ts';
import { OFFER_FIELDS, type OwnOffer, parseOffers } from './link/ownParameters.ts';
import { importedLists } from './saved/importedLists.ts';
import { type SavedOffer, savedOffers } from '../app/saved/savedOffers.ts';
import { useStore } from './saved/store.ts';

const OWN_NAME = { sk: compareMessages.sk.ownName, en: compareMessages.en.ownName };

export const sharedId = (index: number): string => `shared-${index + 1}`;

function sameOffer(a: OwnOffer, b: OwnOffer): boolean {
  return OFFER_FIELDS.every((name) => a[name] === b[name]);
}

/** The offers that came in the link, but for those that this visitor has saved as well. */
export function sharedOffers(parameter: string | undefined, saved: readonly SavedOffer[]): SavedOffer[] {
  return (parameter ? (parseOffers(parameter) ?? []) : [])
    .map((offer, index) => ({ ...offer, id: sharedId(index) }))
    .filter((offer) => !saved.some((known) => sameOffer(known, offer)));
}

function offerOf(own: SavedOffer, { lists }: Catalogue): Offer {
  const once = [new Decimal(own.ownBonus ?? 0).negated(), new Decimal(own.ownCharge ?? 0)];
  return typedOffer({
    id: own.id,
    name: own.ownName ?? OWN_NAME,
    fee: own.ownFixed,
    energy: own.ownRate,
    once: once.filter((amount) => !amount.isZero()).map((amount) => amount.toFixed()),
    networkFrom: own.ownTrader === '1' ? lists : undefined,
    enteredOn: own.enteredOn,
  });
}

/** Every offer that the visitor brought: `own` and the others of the link, then the saved and the imported ones. */
export function useOwnOffers(): Offer[] {
  const { link, problems } = useLink();
  const catalogue = useCatalogue();
  const saved = useStore(savedOffers).data.offers;
  const lists = useStore(importedLists).data;
  return useMemo(() => {
    const own = completeOffer({ values: link, problems });
    const typed = [...(own ? [{ ...own, id: 'own' }] : []), ...sharedOffers(link.offers, saved), ...saved];
    return [
      ...typed.map((offer) => offerOf(offer, catalogue)),
      ...lists.map((list): Offer => ({ id: list.offer, lists: [list], own: 'imported' })),
    ];
  }, [link, problems, catalogue, saved, lists]);
}
