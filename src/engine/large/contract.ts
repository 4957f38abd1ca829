/** An oil-indexed contract and its data. Numbers are decimal strings, net of taxes. */
import { type Day, type Month, monthIndexOf, monthOf, type Period, yearOf } from '../basics/calendar.ts';
import type { Citation } from '../billing/bill.ts';
import type { Formula } from './formulas.ts';

export const MAX_POINTS = 1000;
export const MAX_YEARS = 20;

export const DISTRIBUTION_UNITS = ['m3', 'kwh', 'cent'] as const;

export const INDEX_SERIES = [
  'fuelOilHigh',
  'fuelOilLow',
  'gasOilHigh',
  'gasOilLow',
  'fx',
  'calorific',
  'hicp',
  'euInflation',
] as const;
export type IndexSeries = (typeof INDEX_SERIES)[number];

/** Values by month or by day. */
export type Series = Readonly<Record<string, string>>;

/** A year's EU inflation stands under its December. */
export type Indices = Partial<Record<IndexSeries, Series>>;

export interface ContractPoint extends Period {
  name: string;
  /** The last day of supply, where it ends before `to`. */
  endedOn?: Day;
  /** ZM, kWh a year. */
  contractedKwh: string;
  /** DMM, m³ a day. */
  dailyMaximum: string;
  /** € a year. */
  distributionFee: string;
  /** VS_D, € a year for each m³ of DMM. */
  capacityRate: string;
  /** V_D, in €/m³, €/kWh or cents/kWh. */
  distributionRate: string;
  distributionUnit: (typeof DISTRIBUTION_UNITS)[number];
  /** FMS_P, €/month before any indexation. */
  transportFee: string;
  /** SOP_P, €/kWh. */
  transportRate: string;
  /** FMS_O, €/month before any indexation. */
  traderFee: string;
  formula: Formula;
  base: string;
  /** € for each m³ above the daily limit, at the point itself and at the network's entry. */
  overrunRate?: string;
  entryOverrunRate?: string;
  /** By month. */
  kwh: Series;
  /** By day. */
  dailyM3?: Series;
}

export interface Contract {
  points: readonly ContractPoint[];
  indices: Indices;
  top: string;
  k: string;
  gasOilBase?: string;
  /** The last day of a contract that ends early. */
  terminatedOn?: Day;
  /** Evaluation years run from the contract's first month, unless they are calendar years. */
  calendarYears?: boolean;
  /** SZM by the first month of its evaluation year. By default a twelfth of each ZM for each contracted month. */
  agreedKwh?: Series;
  /** Days of the month, besides the first, on which a billing period starts. */
  billingDays?: readonly number[];
  /** How many of a month's overruns are charged, largest first. By default all. */
  overrunsCharged?: number;
  /** The days on which the supplier was charged for an overrun at the network's entry. */
  entryDays?: readonly Day[];
  exciseExempt?: boolean;
}

/** A value that a month needs and lacks. */
export interface Gap {
  series: IndexSeries | 'kwh' | 'overrunRate' | 'entryOverrunRate' | 'tax';
  month: Month;
  point?: string;
}

export type ContractItem =
  | 'distributionFee'
  | 'capacity'
  | 'distributionRate'
  | 'transportFee'
  | 'transportRate'
  | 'traderFee'
  | 'traderRate'
  | 'overrun'
  | 'entryOverrun'
  | 'takeOrPay'
  | 'surcharge';

/** Where each charge is agreed, in the caller's words. */
export type Cite<Item extends string = ContractItem> = (item: Item) => Citation;

export type Refusal = { code: 'no-points' | 'too-many-points' | 'too-many-years' };

export function monthCount(first: Day | Month, last: Day | Month): number {
  return (yearOf(last) - yearOf(first)) * 12 + monthIndexOf(last) - monthIndexOf(first) + 1;
}

export function termOf(points: readonly Period[]): Period {
  return points.reduce((a, b) => ({ from: a.from < b.from ? a.from : b.from, to: a.to > b.to ? a.to : b.to }));
}

export function refusalOf(points: readonly Period[]): Refusal | undefined {
  if (points.length === 0) return { code: 'no-points' };
  if (points.length > MAX_POINTS) return { code: 'too-many-points' };
  const { from, to } = termOf(points);
  return to >= `${yearOf(from) + MAX_YEARS}${from.slice(4)}` ? { code: 'too-many-years' } : undefined;
}

export function lastSupplyDay({ to, endedOn = to }: ContractPoint, { terminatedOn = to }: Contract): Day {
  return [to, endedOn, terminatedOn].sort()[0]!;
}

export const inMonths = (month: Month, { from, to }: Period): boolean => month >= monthOf(from) && month <= monthOf(to);
