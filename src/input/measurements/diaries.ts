/** Meter readings, and figures by month or period, as they were typed or opened. All stays text until it is read. */
import * as z from 'zod/mini';
import { METER_EVENTS } from '../../engine/consumption/meterReadings.ts';
import { GAS_UNITS } from './units.ts';

const common = {
  unit: z.enum(GAS_UNITS),
  /** The visitor's answer to what "1.234" means, where the column does not tell. */
  marks: z.optional(z.enum(['decimal', 'thousands'])),
  /** The visitor has said that an unlikely yearly figure is right. */
  yearConfirmed: z.optional(z.boolean()),
};

const diaryRow = z.object({
  /** A reading's day, or a period's first. */
  date: z.string(),
  /** A period's last day. */
  to: z.optional(z.string()),
  value: z.string(),
  event: z.optional(z.enum(METER_EVENTS)),
  /** The reading closes its day. */
  endOfDay: z.optional(z.boolean()),
  /** The visitor has said that its unlikely figure is right. */
  confirmed: z.optional(z.boolean()),
  /** Its row in the file that it came from. */
  line: z.optional(z.number()),
});

export type DiaryRow = z.infer<typeof diaryRow>;

export const BLANK_ROW: DiaryRow = { date: '', value: '' };

/** The periods that an opened table held of the year before, only to be set against this one. From format 4. */
const earlier = z.optional(z.array(diaryRow));

const listed = z.object({ ...common, rows: z.array(diaryRow), earlier });
const NO_PERIODS: z.infer<typeof listed> = { unit: 'kwh', rows: [BLANK_ROW] };

/** A row of an opened table, as far as it is needed to read the table again. */
const tableRow = z.object({
  line: z.number(),
  cells: z.array(z.string()),
  sheet: z.optional(z.string()),
  spans: z.optional(z.record(z.string(), z.number())),
  repeats: z.optional(z.array(z.number())),
});

export const diariesSchema = z.object({
  kind: z.enum(['readings', 'months', 'periods']),
  readings: listed,
  months: z.object({
    ...common,
    /** January first. */
    values: z.array(z.string()).check(z.length(12)),
    confirmed: z.optional(z.array(z.number())),
    /** The last of the twelve, as `2026-11`, where an opened table dated them. From format 4. */
    lastMonth: z.optional(z.string()),
    earlier,
  }),
  /** Format 1 has none. */
  periods: z._default(listed, NO_PERIODS),
  /** The table that was opened, so that the choice can be made or changed later. Formats 1 and 2 have none. */
  table: z.optional(
    z.object({
      /** None for a long table. */
      rows: z.optional(z.array(tableRow)),
      /** The id of the choice that filled the diary. None while the visitor has yet to choose. */
      chosen: z.optional(z.string()),
    }),
  ),
});

export type Diaries = z.infer<typeof diariesSchema>;
export type Spelling = Pick<Diaries['months'], 'unit' | 'marks'>;
export type DiaryChange = Partial<Diaries['readings'] & Diaries['months']>;

export const BLANK_DIARIES: Diaries = {
  kind: 'readings',
  readings: { unit: 'm3', rows: [BLANK_ROW, BLANK_ROW] },
  months: { unit: 'kwh', values: Array.from({ length: 12 }, () => '') },
  periods: NO_PERIODS,
};
