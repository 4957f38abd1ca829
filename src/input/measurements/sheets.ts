/** Meter readings and monthly figures as they were typed or opened. Everything stays text until it is read. */
import * as z from 'zod/mini';
import { METER_EVENTS } from '../../engine/consumption/meterReadings.ts';
import { UNITS } from '../consumption.ts';

const spelling = {
  unit: z.enum(UNITS),
  /** The visitor's answer to what "1.234" means, where the column does not tell. */
  marks: z.optional(z.enum(['decimal', 'thousands'])),
};

const readingRow = z.object({
  date: z.string(),
  value: z.string(),
  event: z.optional(z.enum(METER_EVENTS)),
  /** Its row in the file that it came from. */
  line: z.optional(z.number()),
});

export const sheetsSchema = z.object({
  kind: z.enum(['readings', 'months']),
  readings: z.object({ ...spelling, rows: z.array(readingRow) }),
  /** January first. */
  months: z.object({ ...spelling, values: z.array(z.string()).check(z.length(12)) }),
});

export type Sheets = z.infer<typeof sheetsSchema>;
export type ReadingRow = z.infer<typeof readingRow>;
export type Spelling = Pick<Sheets['months'], 'unit' | 'marks'>;

export const BLANK_ROW: ReadingRow = { date: '', value: '' };

export const BLANK_SHEETS: Sheets = {
  kind: 'readings',
  readings: { unit: 'm3', rows: [BLANK_ROW, BLANK_ROW] },
  months: { unit: 'kwh', values: Array.from({ length: 12 }, () => '') },
};
