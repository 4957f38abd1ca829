import { BLANK_DIARIES, type Diaries, diariesSchema } from '../../input/measurements/diaries.ts';
import { defineStore } from './store.ts';

/** Readings, and figures by month or by period, kept as they are typed. Only their result goes into the link. */
export const savedConsumption = defineStore<Diaries>({
  name: 'consumption',
  format: 4,
  earlier: [1, 2, 3],
  schema: diariesSchema,
  empty: BLANK_DIARIES,
  tab: 'kind',
});
