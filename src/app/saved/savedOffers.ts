import * as z from 'zod/mini';
import { offerSchema } from '../../state/link/ownParameters.ts';
import { defineStore } from '../../state/saved/store.ts';

const savedOfferSchema = z.object({ id: z.string(), ...offerSchema.shape });
export type SavedOffer = z.infer<typeof savedOfferSchema>;

export interface SavedOffers {
  offers: SavedOffer[];
  /** The id of the offer that the visitor has now: a saved one, an imported list or one of the catalogue. */
  current?: string;
}

export const savedOffers = defineStore<SavedOffers>({
  name: 'own-offers',
  format: 1,
  schema: z.object({ offers: z.array(savedOfferSchema), current: z.optional(z.string()) }),
  empty: { offers: [] },
});
