import * as z from 'zod/mini';
import { priceListSchema } from '../../catalogue/schema.ts';
import type { PriceList } from '../../engine/basics/catalogue.ts';
import { PRICED_STORES } from './keys.ts';
import { defineStore } from './store.ts';

/** Whole price lists that the visitor brought. Each is its own offer. */
export const importedLists = defineStore<PriceList[]>({
  name: PRICED_STORES.lists,
  format: 1,
  schema: z.array(priceListSchema),
  empty: [],
});
