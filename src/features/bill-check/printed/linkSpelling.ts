/** The copy's lines and conversions, as the parameters `lines` and `meters` spell them. */
import { isDay } from '../../../engine/basics/calendar.ts';
import { LINE_COMPONENTS, LINE_UNITS } from '../../../engine/invoice/printed/printed.ts';
import {
  type CopiedLine,
  type CopiedMeter,
  type CopiedPeriod,
  LINE_FIELDS,
  MAX_LINES,
  MAX_METERS,
  METER_FIELDS,
  meterOf,
} from '../../../input/invoice/transcript.ts';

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
