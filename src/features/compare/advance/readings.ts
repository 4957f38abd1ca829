/** The year so far. The diary holds the readings; a link may bring two, which join it once the year is the visitor's own. */
import { measuredSoFar, type SoFar } from '../../../engine/advance/expectedUse.ts';
import { type ReadingRefusal, refusalOf } from '../../../engine/advance/outlook.ts';
import { addDays, type Day, type Period } from '../../../engine/basics/calendar.ts';
import type { Profiles } from '../../../engine/basics/catalogue.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { Conversion } from '../../../engine/consumption/m3ToKwh.ts';
import type { MeterReading } from '../../../engine/consumption/meterReadings.ts';
import type { MonthlyWeights } from '../../../engine/consumption/spreadOverDays.ts';
import { readDay, writeDay } from '../../../input/date.ts';
import { readAmount, writeAmount } from '../../../input/measurements/column.ts';
import { BLANK_DIARIES, type Diaries, type DiaryRow } from '../../../input/measurements/diaries.ts';
import { type DiaryReading, historyOf, readDiary } from '../../../input/measurements/readDiary.ts';
import { toKwh } from '../../../input/measurements/units.ts';
import type { NO_LINK_READINGS } from '../../../state/link/advanceParameters.ts';
import type { Link } from '../../../state/link/parameters.ts';

export interface ReadingContext {
  today: Day;
  year: Period;
  weights: MonthlyWeights;
  profiles: Profiles;
  conversion: Conversion;
}

export type LinkReadings = Pick<Link, keyof typeof NO_LINK_READINGS>;

export const hasReadings = ({ yearReading, soFarReading, soFarKwh }: LinkReadings): boolean =>
  (yearReading ?? soFarReading ?? soFarKwh) !== undefined;

export type ReadingFault = ReadingRefusal | { code: 'meter-fell'; earlier: Decimal };

export interface Readings {
  soFar?: SoFar;
  /** In m³, where the meter is known at the year's start: its latest state, and what it has counted since then. */
  meter?: { latest: MeterReading; counted?: Decimal };
  /** Why a link's readings cannot be used. */
  fault?: ReadingFault;
  /** Why the diary's cannot. `too-late`: they miss the year's start. `unsettled`: one is faulty, or waits for an answer. */
  unused?: 'too-late' | 'unsettled';
}

export function readingsInLink(link: LinkReadings, { today, year, conversion }: ReadingContext): Readings {
  const { yearReading, soFarReading, soFarKwh, soFarOn: on = today } = link;
  const first = yearReading === undefined ? undefined : new Decimal(yearReading);
  const checked = (kwh: Decimal): Readings => {
    const fault = refusalOf({ kwh, on }, year, today);
    return fault ? { fault } : { soFar: { kwh, on } };
  };
  if (first && soFarReading) {
    const latest = { day: on, value: new Decimal(soFarReading) };
    const counted = latest.value.minus(first);
    if (counted.lt(0)) return { fault: { code: 'meter-fell', earlier: first } };
    return { ...checked(toKwh(counted, 'm3', conversion)), meter: { latest, counted } };
  }
  const meter = first && { latest: { day: year.from, value: first } };
  return { ...(soFarKwh && checked(new Decimal(soFarKwh))), meter };
}

const isUnsettled = ({ faulty, odd, ambiguous, measured }: DiaryReading): boolean =>
  measured.length === 0 && (faulty !== undefined || odd !== undefined || ambiguous !== undefined);

function readingsOfKind(diaries: Diaries, { today, year, weights, profiles, conversion }: ReadingContext): Readings {
  const reading = readDiary(diaries, today, profiles);
  const { unit } = diaries[diaries.kind];
  const history = historyOf(diaries, reading.measured, today);
  const found = measuredSoFar(history, year, weights);
  const { readings = [] } = reading;
  const latest = unit === 'm3' && readings.some(({ day }) => day <= year.from) ? readings.at(-1) : undefined;
  const isOfYear = history.some(({ to }) => to >= year.from) || readings.some(({ day }) => day > year.from);
  return {
    // A reading may close today.
    soFar: found && { kwh: toKwh(found.amount, unit, conversion).round(), on: found.on > today ? today : found.on },
    meter: latest && { latest, counted: found?.on === latest.day ? found.amount : undefined },
    unused: isUnsettled(reading) ? 'unsettled' : isOfYear && !found ? 'too-late' : undefined,
  };
}

/** From whichever of the diary's three kinds reaches furthest into the year. */
export function readingsInDiary(diaries: Diaries, context: ReadingContext): Readings {
  const all = (['readings', 'periods', 'months'] as const).map((kind) => readingsOfKind({ ...diaries, kind }, context));
  const [furthest] = all.filter(({ soFar }) => soFar).sort((a, b) => b.soFar!.on.localeCompare(a.soFar!.on));
  const { meter } = all[0]!;
  if (!furthest) return { meter, unused: all.find(({ unused }) => unused)?.unused };
  return { soFar: furthest.soFar, meter: meter && furthest !== all[0] ? { latest: meter.latest } : meter };
}

const isBlank = ({ date, to = '', value }: DiaryRow): boolean => (date + to + value).trim() === '';

/** Nothing where the diary is in another unit, or would no longer read cleanly. */
function withRows(
  diaries: Diaries,
  kind: 'readings' | 'periods',
  rows: readonly DiaryRow[],
  { today, profiles }: ReadingContext,
): Diaries | undefined {
  if (rows.length === 0) return diaries;
  const kept = diaries[kind].rows.filter((row) => !isBlank(row));
  const { unit } = BLANK_DIARIES[kind];
  if (kept.length > 0 && diaries[kind].unit !== unit) return undefined;
  const meaningOf = ({ date, to = '', value }: DiaryRow): string =>
    [readDay(date).value, readDay(to).value, readAmount(value, { unit })?.value].join();
  const known = kept.map(meaningOf);
  const added = rows.filter((row) => !known.includes(meaningOf(row)));
  const next = { ...diaries, [kind]: { ...diaries[kind], unit, rows: [...kept, ...added] } };
  if (isUnsettled(readDiary({ ...next, kind }, today, profiles))) return undefined;
  // The tab that is open stays, unless it is empty.
  return readDiary(diaries, today, profiles).provisional.length > 0 ? next : { ...next, kind };
}

/** The diary with these readings in it, or nothing if they do not fit what it holds. No row is ever changed. */
export function withReadings(diaries: Diaries, link: LinkReadings, context: ReadingContext): Diaries | undefined {
  const { yearReading, soFarReading, soFarKwh, soFarOn: on = context.today } = link;
  const { from } = context.year;
  const row = (day: Day, value: string): DiaryRow => ({ date: writeDay(day), value: writeAmount(new Decimal(value)) });
  const states = [...(yearReading ? [row(from, yearReading)] : []), ...(soFarReading ? [row(on, soFarReading)] : [])];
  const counts = soFarKwh && on > from && states.length < 2;
  const used = counts ? [{ ...row(from, soFarKwh), to: writeDay(addDays(on, -1)) }] : [];
  const withStates = withRows(diaries, 'readings', states, context);
  return withStates && withRows(withStates, 'periods', used, context);
}

/** The readings as a link can carry them. */
export function asLinkReadings({ soFar, meter }: Readings, year: Period): LinkReadings {
  const first = meter?.counted && meter.latest.value.minus(meter.counted).toDecimalPlaces(3);
  if (meter && first?.gte(0)) {
    return { yearReading: first.toFixed(), soFarReading: meter.latest.value.toFixed(), soFarOn: meter.latest.day };
  }
  if (soFar) return { soFarKwh: soFar.kwh.toFixed(), soFarOn: soFar.on };
  return meter?.latest.day === year.from ? { yearReading: meter.latest.value.toFixed() } : {};
}
