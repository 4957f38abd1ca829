import { useMemo } from 'react';
import { Decimal } from '../engine/basics/money.ts';
import { type Offer, typedOffer } from '../engine/prices/offer.ts';
import { useMessages } from '../i18n/language.ts';
import { terms } from '../i18n/messages/terms.ts';
import { useParameters } from './form/LinkForm.tsx';
import { useLinkOffer } from './form/offerForm.ts';
import { completeOffer } from './form/offerTexts.ts';
import { OFFER_FIELDS, type OwnOffer, parseOffers } from './link/ownParameters.ts';
import { type SavedOffer, savedOffers } from './saved/savedOffers.ts';
import { useStore } from './saved/store.ts';
import { useImportedLists } from './saved/useImportedLists.ts';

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

function offerOf(own: SavedOffer, unnamed: string): Offer {
  const once = [new Decimal(own.ownBonus ?? 0).negated(), new Decimal(own.ownCharge ?? 0)];
  return typedOffer({
    id: own.id,
    name: own.ownName ?? unnamed,
    fee: own.ownFixed,
    energy: own.ownRate,
    once: once.filter((amount) => !amount.isZero()).map((amount) => amount.toFixed()),
    traderOnly: own.ownTrader && own.ownTrader === '1',
    year: own.ownYear === undefined ? undefined : Number(own.ownYear),
    enteredOn: own.enteredOn,
    regulated: own.ownRegulated === '1',
  });
}

/** Every offer that the visitor brought: `own` and the others of the link, then the saved and the imported ones. */
export function useOwnOffers(): Offer[] {
  const form = useLinkOffer();
  const { offers } = useParameters('offers');
  const { ownName } = useMessages(terms);
  const saved = useStore(savedOffers).data.offers;
  const lists = useImportedLists().data;
  return useMemo(() => {
    const own = completeOffer(form);
    const typed = [...(own ? [{ ...own, id: 'own' }] : []), ...sharedOffers(offers, saved), ...saved];
    return [
      ...typed.map((offer) => offerOf(offer, ownName)),
      ...lists.map((list): Offer => ({ id: list.offer, lists: [list], own: 'imported', regulated: list.regulated })),
    ];
  }, [form, offers, saved, lists, ownName]);
}
