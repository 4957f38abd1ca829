/** Between the copy's figures as the link spells them and as they are typed. */
import { townOf } from '../../../catalogue/towns/loadTowns.ts';
import { isDay } from '../../../engine/basics/calendar.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import {
  isEnergy,
  type LineUnit,
  type PrintedInvoice,
  type PrintedMeter,
} from '../../../engine/invoice/printed/printed.ts';
import type { Format } from '../../../i18n/format.ts';
import { KWH_RULE } from '../../../input/consumption.ts';
import {
  decimalOf,
  type LineField,
  METER_FIELDS,
  type MeterField,
  printedLines,
  type Transcript,
  type CopiedLine,
  type CopiedMeter,
} from '../../../input/invoice/transcript.ts';
import { type NumberRule, readNumber } from '../../../input/number.ts';
import { numberField, optional, readFields } from '../../../input/readFields.ts';
import type { Problem } from '../../../input/reading.ts';
import { type Link, PARAMETERS } from '../../../state/link/parameters.ts';

const signed = (max: string, unit: string): NumberRule => ({ min: `-${max}`, max, unit });
const EUROS: NumberRule = { ...signed('1000000000', '€'), decimals: 2, thousands: true };
const RATE_RULES: Record<LineUnit, NumberRule> = {
  month: signed('1000000', '€/mes.'),
  kwh: signed('1', '€/kWh'),
  mwh: signed('1000', '€/MWh'),
  day: signed('1000000', '€'),
  once: signed('1000000000', '€'),
};
const READING = PARAMETERS.readingStart.rule!;
const METER_RULES: Record<MeterField, NumberRule> = {
  start: READING,
  end: READING,
  m3: READING,
  correction: PARAMETERS.correction.rule!,
  calorific: { ...PARAMETERS.calorific.rule!, decimals: 6 },
  kwh: KWH_RULE,
};

function lineRules(line: CopiedLine): Record<LineField, NumberRule> {
  return { quantity: isEnergy(line) ? KWH_RULE : { max: '1000000000' }, rate: RATE_RULES[line.per], amount: EUROS };
}

type Rewrite = (text: string, rule: NumberRule) => string;

function rewritten({ periods, meters }: Transcript, rewrite: Rewrite): Transcript {
  const cells = <Name extends string>(row: Record<Name, string>, rules: Record<Name, NumberRule>) =>
    Object.fromEntries(
      (Object.keys(rules) as Name[]).map((name) => [name, row[name] && rewrite(row[name], rules[name])]),
    );
  return {
    periods: periods.map((period) => ({
      ...period,
      lines: period.lines.map((line) => ({ ...line, ...cells(line, lineRules(line)) })),
    })),
    meters: meters.map((meter) => ({ ...meter, ...cells(meter, METER_RULES) })),
  };
}

/** Euros keep both digits of their cents, as an invoice prints them. */
export function typedFigure(value: string, { unit }: NumberRule, format: Format): string {
  const cents = unit?.startsWith('€') && new Decimal(value).decimalPlaces() <= 2;
  return cents ? format.number(value, 2).replace(/\s|,(?=\d{3})/g, ' ') : format.typed(value);
}

export const typedTranscript = (plain: Transcript, format: Format): Transcript =>
  rewritten(plain, (value, rule) => typedFigure(value, rule, format));

/** What is refused is left out. */
export function plainTranscript(typed: Transcript): Transcript {
  const { periods, meters } = rewritten(typed, (text, rule) => readNumber(text, rule).value?.toFixed() ?? '');
  const day = (text: string): string => (isDay(text) ? text : '');
  return { periods: periods.map(({ from, to, lines }) => ({ from: day(from), to: day(to), lines })), meters };
}

/** `vatRates` are those of the lines that `invoiceOf` gives. The amounts go, since they would no longer be as printed. */
export function withoutVat(plain: Transcript, vatRates: readonly Decimal[]): Transcript {
  const priced = plain.periods.flatMap(({ lines }) => lines.filter(({ rate, amount }) => rate || amount));
  function net(line: CopiedLine): CopiedLine {
    const vatRate = vatRates[priced.indexOf(line)];
    const rate = vatRate && new Decimal(line.rate || line.amount).div(vatRate.plus(1)).toDecimalPlaces(8);
    return rate ? { ...line, rate: rate.toFixed(), amount: '' } : line;
  }
  return { ...plain, periods: plain.periods.map((period) => ({ ...period, lines: period.lines.map(net) })) };
}

type Problems<Name extends string> = Partial<Record<Name, Problem>>;

function problemsIn<Name extends string>(row: Record<Name, string>, rules: Record<Name, NumberRule>): Problems<Name> {
  const fields = Object.entries<NumberRule>(rules).map(([name, rule]) => [name, optional(numberField(rule))] as const);
  return readFields(row, Object.fromEntries(fields)).problems as Problems<Name>;
}

export function lineProblems(line: CopiedLine): Problems<LineField> {
  const lacksRate = line.per !== 'once' && line.amount.trim() !== '' && line.rate.trim() === '';
  return { ...problemsIn(line, lineRules(line)), ...(lacksRate && { rate: { code: 'empty' } }) };
}

export const meterProblems = (meter: CopiedMeter): Problems<MeterField> => problemsIn(meter, METER_RULES);

export const hasPrices = ({ periods }: Transcript): boolean =>
  periods.some(({ lines }) => lines.some(({ rate, amount }) => rate || amount));

export function hasProblem({ periods, meters }: Transcript): boolean {
  const all = [...periods.flatMap(({ lines }) => lines.map(lineProblems)), ...meters.map(meterProblems)];
  const days = periods.flatMap(({ from, to }) => [from, to]);
  return days.some((day) => day && !isDay(day)) || all.some((problems) => Object.values(problems).some(Boolean));
}

function printedMeters({ meters }: Transcript): PrintedMeter[] {
  return meters
    .filter((meter) => METER_FIELDS.some((name) => meter[name]))
    .map((meter) => Object.fromEntries(METER_FIELDS.map((name) => [name, decimalOf(meter[name])])));
}

/** Nothing without a period. The transcript is in the link's spelling. */
export function invoiceOf(link: Link, transcript: Transcript): PrintedInvoice | undefined {
  if (!link.from || !link.to) return undefined;
  const period = { from: link.from, to: link.to };
  return {
    period,
    lines: printedLines(transcript.periods, period),
    meters: printedMeters(transcript),
    meterReplaced: link.meterReplaced === '1',
    kwh: decimalOf(link.usedKwh),
    net: decimalOf(link.billedNet),
    vat: decimalOf(link.billedVat),
    gross: decimalOf(link.billed),
    advances: decimalOf(link.advances),
    payments: decimalOf(link.payments),
    further: decimalOf(link.billedOther),
    balance: decimalOf(link.billedBalance),
    side: link.balanceSide,
    rest: link.restNet ? { net: new Decimal(link.restNet), vat: decimalOf(link.restVat) } : undefined,
    foreign: link.foreign === '1',
    fromSpp: link.fromSpp === '1',
    townCorrection: decimalOf(townOf(link.town)?.correction),
  };
}
