/** An offer that the visitor brought is kept in one of four homes. Each gives it out with the way to change it there. */
import type { PriceList } from '../../engine/basics/catalogue.ts';
import { Decimal } from '../../engine/basics/money.ts';
import { type Offer, typedOffer } from '../../engine/prices/offer.ts';
import type { OfferForm } from '../form/offerForm.ts';
import { completeOffer } from '../form/offerTexts.ts';
import type { OwnOffer } from '../link/ownParameters.ts';
import { type SavedOffer, savedOffers } from '../saved/savedOffers.ts';
import { updateImportedLists } from '../saved/useImportedLists.ts';
import { sharedOffers, withSharedChanged } from './sharedOffers.ts';

/** What can be said of an offer apart from its prices. An empty year takes the year off. */
type Change = Partial<Pick<OwnOffer, 'ownTrader' | 'ownYear' | 'ownRegulated'>>;

export interface KeptOffer {
  offer: Offer;
  /** Its id then means something else in the next link. */
  inLink: boolean;
  change: (change: Change) => void;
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

function changed(offer: SavedOffer, change: Change): SavedOffer {
  const next = { ...offer, ...change };
  return { ...next, ownYear: next.ownYear || undefined };
}

/** The offer `own`, once its fields are complete. */
export function inFields(form: OfferForm, unnamed: string): KeptOffer[] {
  const own = completeOffer(form);
  return own ? [{ offer: offerOf({ ...own, id: 'own' }, unnamed), inLink: true, change: form.setTexts }] : [];
}

export function inParameter(
  parameter: string | undefined,
  setTexts: (texts: { offers: string }) => void,
  saved: readonly SavedOffer[],
  unnamed: string,
): KeptOffer[] {
  return sharedOffers(parameter, saved).map((own) => ({
    offer: offerOf(own, unnamed),
    inLink: true,
    change: (change) => setTexts({ offers: withSharedChanged(parameter, changed(own, change)) }),
  }));
}

export function inSavedOffers(saved: readonly SavedOffer[], unnamed: string): KeptOffer[] {
  return saved.map((own) => ({
    offer: offerOf(own, unnamed),
    inLink: false,
    change(change) {
      savedOffers.update(({ offers, current }) => ({
        offers: offers.map((it) => (it.id === own.id ? changed(it, change) : it)),
        current,
      }));
    },
  }));
}

/** A list states its own year and components, so only its being regulated is taken. That needs format 2. */
export function inImportedLists(lists: readonly PriceList[]): KeptOffer[] {
  return lists.map((list) => ({
    offer: { id: list.offer, lists: [list], own: 'imported', regulated: list.regulated },
    inLink: false,
    change({ ownRegulated }) {
      if (!ownRegulated) return;
      const regulated = ownRegulated === '1';
      updateImportedLists((stored) =>
        stored.map((it) =>
          it.offer === list.offer ? { ...it, format: it.format === 1 ? 2 : it.format, regulated } : it,
        ),
      );
    },
  }));
}
