/** What stands in the large-customer forms, as typed. Format 1 of the store and of contract files. */
import * as z from 'zod/mini';
import { isDay, isMonth } from '../../engine/basics/calendar.ts';

const texts = z.record(z.string(), z.string());
const byMonth = z.record(z.string().check(z.refine(isMonth)), z.string());
const byDay = z.record(z.string().check(z.refine(isDay)), z.string());

const pointSchema = z.object({ texts, kwh: byMonth, dailyM3: byDay });

export const contractDraftSchema = z.object({
  /** Made from the example, whose figures are not real. */
  invented: z.optional(z.boolean()),
  texts,
  points: z.array(pointSchema),
  indices: z.record(z.string(), byMonth),
  agreedKwh: byMonth,
  entryDays: byDay,
});

export const supplyDraftSchema = z.object({
  invented: z.optional(z.boolean()),
  texts,
  measuredKwh: byMonth,
  traderRates: byMonth,
});

export type Texts = z.infer<typeof texts>;
export type PointDraft = z.infer<typeof pointSchema>;
export type ContractDraft = z.infer<typeof contractDraftSchema>;
export type SupplyDraft = z.infer<typeof supplyDraftSchema>;

export const BLANK_CONTRACT: ContractDraft = { texts: {}, points: [], indices: {}, agreedKwh: {}, entryDays: {} };
export const BLANK_SUPPLY: SupplyDraft = { texts: {}, measuredKwh: {}, traderRates: {} };

export const pointDraft = (texts: Texts): PointDraft => ({ texts, kwh: {}, dailyM3: {} });
