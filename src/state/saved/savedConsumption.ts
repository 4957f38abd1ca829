import { BLANK_SHEETS, type Sheets, sheetsSchema } from '../../input/measurements/sheets.ts';
import { defineStore } from './store.ts';

/** Readings and monthly figures, kept as they are typed. Only their result goes into the link. */
export const savedConsumption = defineStore<Sheets>({
  name: 'consumption',
  format: 1,
  schema: sheetsSchema,
  empty: BLANK_SHEETS,
});
