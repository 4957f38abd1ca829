import { type OwnOffer, readOffer } from '../link/ownParameters.ts';
import { PRICED_STORES } from './keys.ts';
import { defineStore } from './store.ts';

export type SavedOffer = OwnOffer & { id: string };

export interface SavedOffers {
  offers: SavedOffer[];
  /** The id of the offer that the visitor has now: a saved one, an imported list or one of the catalogue. */
  current?: string;
}

function readSavedOffer(data: unknown): SavedOffer | undefined {
  const offer = readOffer(data);
  const { id } = Object(data) as { id?: unknown };
  return offer && typeof id === 'string' ? { id, ...offer } : undefined;
}

function readSavedOffers(data: unknown): SavedOffers | undefined {
  const { offers: list, current } = Object(data) as { offers?: unknown; current?: unknown };
  const offers = Array.isArray(list) ? list.map(readSavedOffer) : undefined;
  if (!offers?.every((offer) => offer !== undefined)) return undefined;
  return current === undefined ? { offers } : typeof current === 'string' ? { offers, current } : undefined;
}

export const savedOffers = defineStore<SavedOffers>({
  name: PRICED_STORES.offers,
  format: 1,
  // Checked by the link's own rules, so that the first screen needs no schema library.
  schema: { safeParse: (data) => ({ data: readSavedOffers(data) }) },
  empty: { offers: [] },
});
