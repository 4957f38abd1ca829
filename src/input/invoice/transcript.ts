/** An invoice's lines and conversions as texts: what the reader fills in, the visitor edits and the link carries. */
import { type Day, isDay, type Period } from '../../engine/basics/calendar.ts';
import { Decimal } from '../../engine/basics/money.ts';
import {
  LINE_COMPONENTS,
  LINE_UNITS,
  type LineComponent,
  type LineUnit,
  type PrintedLine,
} from '../../engine/invoice/printed/printed.ts';
import type { Place } from '../files/table.ts';

/** Where a value was read. It stays in the page's memory, and never holds a name or a customer's number. */
export interface Source extends Place {
  text: string;
}

const LINE_FIELDS = ['quantity', 'rate', 'amount'] as const;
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

const isPlain = (text: string): boolean => /^(-?\d{1,12}(\.\d{1,12})?)?$/.test(text);

/** `2026-01-01_2026-06-30,trader_kwh_7799_0.0453_353.29`, with `;` between periods. A line's own VAT is a sixth part. */
export function writePeriods(periods: readonly CopiedPeriod[]): string {
  const writeLine = (line: CopiedLine): string =>
    [line.component, line.per, ...LINE_FIELDS.map((name) => line[name]), ...(line.vat ? [line.vat] : [])].join('_');
  return periods.map(({ from, to, lines }) => [`${from}_${to}`, ...lines.map(writeLine)].join()).join(';');
}

function parseLine(text: string): CopiedLine | undefined {
  const [name, unit, quantity = '', rate = '', amount = '', vat = '', ...rest] = text.split('_');
  const component = LINE_COMPONENTS.find((it) => it === name);
  const per = LINE_UNITS.find((it) => it === unit);
  const valid =
    component &&
    per &&
    rest.length === 0 &&
    [quantity, rate, amount].every(isPlain) &&
    /^(\d\d?(\.\d\d?)?)?$/.test(vat);
  return valid ? { component, per, quantity, rate, amount, vat } : undefined;
}

export function parsePeriods(text: string): CopiedPeriod[] | undefined {
  if (text.split(/[,;]/).length > MAX_LINES * 2) return undefined;
  const periods = text.split(';').map((period) => {
    const [days = '', ...rest] = period.split(',');
    const [from = '', to = '', ...more] = days.split('_');
    const lines = rest.map(parseLine);
    const dated = [from, to].every((day) => day === '' || isDay(day)) && more.length === 0;
    return dated && lines.every((line) => line !== undefined) ? { from, to, lines } : undefined;
  });
  return periods.every((period) => period !== undefined) ? periods : undefined;
}

export function meterOf(textOf: (name: MeterField) => string | undefined): CopiedMeter {
  return Object.fromEntries(METER_FIELDS.map((name) => [name, textOf(name) ?? ''])) as Record<MeterField, string>;
}

/** `4120_5390__0.998_10.812_13699`, with `,` between conversions. */
export function writeMeters(meters: readonly CopiedMeter[]): string {
  return meters.map((meter) => METER_FIELDS.map((name) => meter[name]).join('_')).join();
}

export function parseMeters(text: string): CopiedMeter[] | undefined {
  const rows = text.split(',').map((row) => row.split('_'));
  const valid =
    rows.length <= MAX_METERS && rows.every((row) => row.length === METER_FIELDS.length && row.every(isPlain));
  return valid ? rows.map((row) => meterOf((name) => row[METER_FIELDS.indexOf(name)])) : undefined;
}
