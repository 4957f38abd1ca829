/** An invoice's lines and conversions as texts: what the reader fills in, the visitor edits and the link carries. */
import { type Day, type Period } from '../../engine/basics/calendar.ts';
import { Decimal } from '../../engine/basics/money.ts';
import type { LineComponent, LineUnit, PrintedLine } from '../../engine/invoice/printed/printed.ts';
import type { Place } from '../files/table.ts';

/** Where a value was read. It stays in the page's memory, and never holds a name or a customer's number. */
export interface Source extends Place {
  text: string;
}

export const LINE_FIELDS = ['quantity', 'rate', 'amount'] as const;
export const METER_FIELDS = ['start', 'end', 'm3', 'correction', 'calorific', 'kwh'] as const;
export type LineField = (typeof LINE_FIELDS)[number];
export type MeterField = (typeof METER_FIELDS)[number];

export interface CopiedLine extends Record<LineField, string> {
  component: LineComponent;
  per: LineUnit;
  /** In per cent, only where it is not the legal rate for gas. */
  vat?: string;
  source?: Source;
}

/** Lines for the same days. An empty end is that of the whole invoice. */
export interface CopiedPeriod {
  from: Day;
  to: Day;
  lines: CopiedLine[];
}

export type CopiedMeter = Record<MeterField, string> & { source?: Source };

export interface Transcript {
  periods: CopiedPeriod[];
  meters: CopiedMeter[];
}

export const MAX_LINES = 120;
export const MAX_METERS = 26;

export const decimalOf = (text: string | undefined): Decimal | undefined => (text ? new Decimal(text) : undefined);

/** A line with no rate is no line yet, but a one-off fee needs only its amount. */
export function printedLines(periods: readonly CopiedPeriod[], whole: Period): PrintedLine[] {
  return periods.flatMap(({ from, to, lines }) =>
    lines.flatMap((line) => {
      const [quantity, rate, amount] = LINE_FIELDS.map((name) => decimalOf(line[name]));
      const common = {
        from: from || whole.from,
        to: to || whole.to,
        component: line.component,
        per: line.per,
        amount,
        ownVat: decimalOf(line.vat)?.div(100),
      };
      return rate ? { ...common, quantity, rate } : amount ? { ...common, rate: amount } : [];
    }),
  );
}

export function meterOf(textOf: (name: MeterField) => string | undefined): CopiedMeter {
  return Object.fromEntries(METER_FIELDS.map((name) => [name, textOf(name) ?? ''])) as Record<MeterField, string>;
}
