/** Checks of the gas billed: m³ to kWh, the town's correction number, and the kWh of each component. */
import { Decimal, ONE, roundToCent, sum } from '../../basics/money.ts';
import { DEFAULT_CONVERSION, m3ToKwh } from '../../consumption/m3ToKwh.ts';
import {
  type Fault,
  isEnergy,
  isNamedPart,
  type Outcome,
  outcomeOf,
  type PricedLine,
  type PrintedInvoice,
  type PrintedMeter,
  unitRate,
} from './printed.ts';
import { billedKwh, kwhByComponent } from './quantities.ts';

export interface Converted {
  printed: Decimal;
  due: Decimal;
  /** The invoice gives kWh to hold the conversion against. */
  stated: boolean;
  meter: PrintedMeter;
}

/** Each period's kWh are rounded by themselves. */
export const KWH_SLACK = 2;
/** Half a unit of a calorific value's third decimal. */
const CALORIFIC_ROUNDING = 0.0005;

/** No town has a higher one in the annex of vyhláška 269/2012. */
const HIGHEST_CORRECTION = '1.011';

/** A supplier may leave the corrected m³ unrounded, and print a calorific value that it rounded itself. */
export function conversionTolerance(m3: number, calorific: number): number {
  return calorific / 2 + 1 + m3 * CALORIFIC_ROUNDING;
}

/**
 * Nothing unless each meter has its volume and its factors. A lone meter without kWh is held against `total`. One factor
 * may stand for both, unless a correction number that is not printed could explain the kWh.
 */
export function converted(meters: readonly PrintedMeter[], total: Decimal | undefined): Converted[] | undefined {
  const all = meters.map((meter) => {
    const { start, end, m3, correction, calorific, kwh } = meter;
    const volume = start && end ? end.minus(start) : m3;
    if (!volume || volume.lt(0) || !calorific) return undefined;
    const exact = m3ToKwh(volume, { correction: correction ?? ONE, calorificValue: calorific });
    const given = kwh ?? (meters.length === 1 ? total : undefined);
    const printed = given ?? exact;
    const close = printed.minus(exact).abs().lte(conversionTolerance(volume.toNumber(), calorific.toNumber()));
    if (!correction && (!given || (!close && given.lte(exact.times(HIGHEST_CORRECTION))))) return undefined;
    return { printed, due: close ? printed : exact, stated: given !== undefined, meter };
  });
  return all.length > 0 && all.every((it) => it !== undefined) ? all : undefined;
}

export const convertedKwh = (conversions: readonly Converted[], side: 'printed' | 'due'): Decimal =>
  sum(conversions.map((it) => it[side]));

/** A line follows the conversion whose kWh it bills, or else all of them in proportion. */
export function reconverted(line: PricedLine, conversions: readonly Converted[]): PricedLine {
  const [printed, due] = [convertedKwh(conversions, 'printed'), convertedKwh(conversions, 'due')];
  if (!isEnergy(line) || printed.eq(due) || printed.isZero()) return line;
  const own = conversions.find((it) => it.printed.eq(line.quantity));
  const quantity = own?.due ?? line.quantity.times(due).div(printed).round();
  return quantity.eq(line.quantity) ? line : { ...line, quantity, due: roundToCent(quantity.times(unitRate(line))) };
}

/** With VAT. */
const costOf = (lines: readonly PricedLine[]): Decimal =>
  sum(lines.map(({ due, vatRate }) => due.times(vatRate.plus(1))));

export function checkConversion(lines: readonly PricedLine[], conversions: Converted[] | undefined): Outcome {
  if (!conversions) return { unchecked: ['no-meter'] };
  const [printed, expected] = [convertedKwh(conversions, 'printed'), convertedKwh(conversions, 'due')];
  if (printed.eq(expected)) return conversions.every(({ stated }) => stated) ? { passed: ['conversion'] } : {};
  const amount = roundToCent(costOf(lines).minus(costOf(lines.map((line) => reconverted(line, conversions)))));
  const meters = conversions.map(({ meter }) => meter);
  const proven = meters.every(({ correction }) => correction);
  return { faults: [{ kind: 'conversion', code: 'conversion', printed, expected, meters, amount, proven }] };
}

/** Each reading of one meter begins where the last ended. A jump of a whole period's gas shows another meter. */
export function checkReadings({ meters, meterReplaced }: PrintedInvoice, lines: readonly PricedLine[]): Outcome {
  const read = meters.flatMap(({ start, end, ...meter }) => (start && end ? { ...meter, start, end } : []));
  const kwh = billedKwh(lines);
  if (meterReplaced || !kwh || kwh.isZero()) return {};
  const joints = read.slice(1).flatMap((next, index) => {
    const before = read[index]!;
    const [first, second] = before.start.lte(next.start) ? [before, next] : [next, before];
    const twice = first.end.minus(second.start);
    const shorter = Decimal.min(first.end.minus(first.start), second.end.minus(second.start));
    return twice.abs().lt(shorter) && !next.start.isZero() ? { first, second, twice } : [];
  });
  const faults = joints
    .filter(({ twice }) => twice.abs().gte(1))
    .map(({ first, second, twice }): Fault => {
      const energy = twice.times(second.correction ?? 1).times(second.calorific ?? DEFAULT_CONVERSION.calorificValue);
      const amount = roundToCent(costOf(lines.filter(isEnergy)).times(energy).div(kwh));
      return {
        kind: 'conversion',
        code: 'readings',
        printed: second.start,
        expected: first.end,
        amount,
        proven: false,
      };
    });
  return joints.length > 0 ? outcomeOf('readings', faults) : {};
}

export function checkTown({ meters, townCorrection: expected }: PrintedInvoice, lines: PricedLine[]): Outcome {
  const numbers = meters.flatMap(({ correction }) => correction ?? []);
  if (numbers.length === 0) return {};
  if (!expected) return { unchecked: ['no-town'] };
  const printed = numbers.find((number) => !number.toDecimalPlaces(3).eq(expected));
  if (!printed) return { passed: ['town'] };
  const amount = roundToCent(costOf(lines.filter(isEnergy)).times(printed.minus(expected)).div(printed));
  return { faults: [{ kind: 'conversion', code: 'town', printed, expected, amount, proven: false }] };
}

/** No component may bill more gas than was taken, nor the supply less, give or take the rounding of its periods. */
export function checkKwh(lines: readonly PricedLine[], expected: Decimal, complete: boolean): Outcome {
  const components = [...kwhByComponent(lines)].filter(([component]) => isNamedPart(component));
  const isShort = complete && expected.minus(billedKwh(lines) ?? expected).gt(KWH_SLACK);
  const faults = components
    .filter(([, kwh]) => kwh.minus(expected).gt(KWH_SLACK) || (isShort && kwh.eq(billedKwh(lines)!) && kwh.gt(0)))
    .map(([component, printed]): Fault & { code: 'billed-kwh' } => {
      const cost = costOf(lines.filter((line) => isEnergy(line) && line.component === component));
      const amount = roundToCent(cost.times(printed.minus(expected)).div(printed));
      return { kind: 'arithmetic', code: 'billed-kwh', component, printed, expected, amount, proven: false };
    });
  const [first] = faults;
  if (!first || !faults.some(({ component }) => component === 'trader' || component === 'bundled')) return { faults };
  const amount = sum(faults.map((fault) => fault.amount));
  return { faults: [{ ...first, kind: 'conversion', component: undefined, amount }] };
}
