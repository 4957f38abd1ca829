import { monthOf } from '../../engine/basics/calendar.ts';
import { Decimal } from '../../engine/basics/money.ts';
import {
  type Contract,
  type ContractPoint,
  INDEX_SERIES,
  type Indices,
  type Refusal,
  refusalOf,
} from '../../engine/large/contract.ts';
import { SOLE_SUPPLIER } from '../../engine/large/formulas.ts';
import { plain } from '../plain.ts';
import type { ContractDraft, PointDraft, Texts } from './draft.ts';
import { BILLING_DAYS, POINT_FIELDS, SERIES_FIELDS, type SeriesName, TERM_FIELDS } from './fieldRules.ts';
import { completed, readFields } from '../readFields.ts';
import { type Fault, faultsOf, type Problems, readSeries } from './fieldKinds.ts';

export interface PointReading {
  name: string;
  period?: { from: string; to: string };
  point?: ContractPoint;
  problems: Problems;
  seriesFaults: Fault[];
}

export interface ContractReading {
  /** Only without faults or a refusal. */
  contract?: Contract;
  points: PointReading[];
  problems: Problems;
  faults: Fault[];
  refusal?: Refusal;
}

const seriesOf = (name: SeriesName, texts: Texts = {}) => readSeries(texts, name, SERIES_FIELDS[name]);

/** An edit replaces one point's draft, so the others need not be read again. */
const readings = new WeakMap<PointDraft, PointReading>();

export function readPoint(draft: PointDraft): PointReading {
  const known = readings.get(draft);
  if (known) return known;
  const reading = readFields(draft.texts, POINT_FIELDS);
  const { problems } = reading;
  const { name = '', from, to, endedOn } = reading.values;
  if (from && to && to < from) problems.to = { code: 'before-start' };
  if (from && endedOn && endedOn < from) problems.endedOn = { code: 'before-start' };
  if (to && endedOn && endedOn > to) problems.endedOn = { code: 'after-end' };
  const [kwh, daily] = [seriesOf('kwh', draft.kwh), seriesOf('dailyM3', draft.dailyM3)];
  const values = completed(reading);
  const point = values && {
    ...values,
    distributionFee: values.yearlyFee,
    distributionRate: values.variableRate,
    kwh: kwh.series,
    dailyM3: daily.series,
  };
  const period = from && to && from <= to ? { from, to } : undefined;
  const seriesFaults = [...kwh.faults, ...daily.faults];
  readings.set(draft, { name, period, point: point as ContractPoint | undefined, problems, seriesFaults });
  return readings.get(draft)!;
}

/** One name may have several periods, but no month may be charged twice. */
function withoutSharedMonths(points: PointReading[]): PointReading[] {
  const periodsByName = new Map<string, { from: string; to: string }[]>();
  return points.map((reading) => {
    const { name, period, problems } = reading;
    if (!period || !name) return reading;
    const earlier = periodsByName.get(plain(name)) ?? [];
    periodsByName.set(plain(name), [...earlier, period]);
    const shared = earlier.some(
      ({ from, to }) => monthOf(from) <= monthOf(period.to) && monthOf(period.from) <= monthOf(to),
    );
    return shared ? { ...reading, problems: { ...problems, name: { code: 'same-month' } } } : reading;
  });
}

function readIndices(draft: ContractDraft): { indices: Indices; faults: Fault[] } {
  const indices: Indices = {};
  const faults = INDEX_SERIES.flatMap((name) => {
    const { series, faults } = seriesOf(name, draft.indices[name]);
    indices[name] = series;
    return faults;
  });
  for (const oil of ['fuelOil', 'gasOil'] as const) {
    for (const [at, low] of Object.entries(indices[`${oil}Low`]!)) {
      const swapped = new Decimal(low).gt(indices[`${oil}High`]![at] ?? low);
      if (swapped) faults.push({ field: `${oil}Low`, at, problem: { code: 'low-above-high' } });
    }
  }
  return { indices, faults };
}

export function readContract(draft: ContractDraft): ContractReading {
  const several = draft.texts.severalSuppliers === '1';
  const terms = readFields(several ? draft.texts : { ...draft.texts, ...SOLE_SUPPLIER }, TERM_FIELDS);
  const { problems } = terms;
  for (const name of ['top', 'k'] as const) if (!terms.values[name]) problems[name] ??= { code: 'empty' };
  const points = withoutSharedMonths(draft.points.map(readPoint));
  const periods = points.flatMap(({ period }) => period ?? []);
  const { terminatedOn } = terms.values;
  if (terminatedOn && periods.length > 0) {
    if (periods.every(({ from }) => terminatedOn < from)) problems.terminatedOn = { code: 'before-start' };
    if (periods.every(({ to }) => terminatedOn > to)) problems.terminatedOn = { code: 'after-end' };
  }
  const { indices, faults: indexFaults } = readIndices(draft);
  const [agreed, entry] = [seriesOf('agreedKwh', draft.agreedKwh), seriesOf('entryDays', draft.entryDays)];
  const pointFaults = points.flatMap(({ name, problems, seriesFaults }, index) =>
    [...faultsOf(problems), ...seriesFaults].map((fault) => ({ ...fault, point: name || `#${index + 1}` })),
  );
  const faults = [...faultsOf(problems), ...pointFaults, ...indexFaults, ...agreed.faults, ...entry.faults];
  const refusal = periods.length > 0 || points.length === 0 ? refusalOf(periods) : undefined;
  const values = completed(terms);
  if (!values || refusal || faults.length > 0) return { points, problems, faults, refusal };
  const contract: Contract = {
    points: points.map(({ point }) => point!),
    indices,
    top: values.top!,
    k: values.k!,
    gasOilBase: values.gasOilBase,
    terminatedOn,
    calendarYears: values.calendarYears === '1',
    agreedKwh: agreed.series,
    billingDays: BILLING_DAYS[values.billing as keyof typeof BILLING_DAYS],
    overrunsCharged: values.overrunsCharged === undefined ? undefined : Number(values.overrunsCharged),
    entryDays: Object.keys(entry.series).filter((day) => entry.series[day] === '1'),
    exciseExempt: values.exciseExempt === '1',
  };
  return { contract, points, problems, faults };
}
