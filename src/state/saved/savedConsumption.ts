import { BLANK_SHEETS, type Sheets, sheetsSchema } from '../../input/measurements/sheets.ts';
import { defineStore } from './store.ts';

/** Readings, and figures by month or by period, kept as they are typed. Only their result goes into the link. */
export const savedConsumption = defineStore<Sheets>({
  name: 'consumption',
  format: 2,
  earlier: [1],
  schema: sheetsSchema,
  empty: BLANK_SHEETS,
  tab: 'kind',
});
