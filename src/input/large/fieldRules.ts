/** The fields of the large-customer forms. Their names are part of the file format. */
import { DISTRIBUTION_UNITS, type IndexSeries } from '../../engine/large/contract.ts';
import { FORMULAS, INFERRED_GAS_OIL_BASE } from '../../engine/large/formulas.ts';
import { CAPACITY_UNITS } from '../../engine/large/individual.ts';
import { KWH_RULE } from '../consumption.ts';
import type { Texts } from './draft.ts';
import { optional } from '../readFields.ts';
import { choice, DAY, type Field, FLAG, number, TEXT } from './fieldKinds.ts';

const KWH = number(KWH_RULE);
/** Above any gas price, so that cents or €/MWh typed here are refused. */
const RATE = number({ max: '0.5', unit: '€/kWh' });
const FEE = number({ max: '100000000', thousands: true, decimals: 2, unit: '€' });
const PER_M3 = number({ max: '10000', unit: '€/m³' });
const VOLUME = { max: '10000000000', thousands: true };
const M3 = number({ ...VOLUME, unit: 'm³' });
const OIL = number({ min: '1', max: '100000', unit: 'USD/t' });
const CALORIFIC = number({ min: '5', max: '15', unit: 'kWh/m³' });
const SHARE = optional(number({ max: '1' }));
const CHANGE = optional(number({ min: '-100', max: '1000', unit: '%' }));

export const POINT_FIELDS = {
  name: TEXT,
  from: DAY,
  to: DAY,
  contractedKwh: KWH,
  dailyMaximum: M3,
  yearlyFee: FEE,
  capacityRate: PER_M3,
  variableRate: number({ max: '1000' }),
  distributionUnit: choice(DISTRIBUTION_UNITS),
  transportFee: FEE,
  transportRate: RATE,
  traderFee: FEE,
  formula: choice(FORMULAS),
  base: number({ max: '10000' }),
  endedOn: optional(DAY),
  overrunRate: optional(PER_M3),
  entryOverrunRate: optional(PER_M3),
};

/** The days on which a further billing period starts. */
export const BILLING_DAYS = { month: [], half: [16], third: [11, 21] };

export const TERM_FIELDS = {
  title: optional(TEXT),
  severalSuppliers: FLAG,
  top: SHARE,
  k: SHARE,
  gasOilBase: { ...OIL, fallback: INFERRED_GAS_OIL_BASE },
  calendarYears: FLAG,
  billing: choice(Object.keys(BILLING_DAYS)),
  overrunsCharged: optional(number({ max: '31', decimals: 0 })),
  terminatedOn: optional(DAY),
  exciseExempt: FLAG,
};

export const WHAT_IF_FIELDS = {
  oil: CHANGE,
  exchangeRate: optional(number({ ...CHANGE.rule!, min: '-90' })),
  volume: CHANGE,
};

export const SUPPLY_FIELDS = {
  yearlyKwh: KWH,
  from: DAY,
  lastDay: optional(DAY),
  profile: choice(['heating', 'even', 'cooking']),
  capacity: M3,
  dailyMaximumUnit: choice(CAPACITY_UNITS),
  monthlyFee: FEE,
  capacityRate: PER_M3,
  capacityUnit: choice(CAPACITY_UNITS),
  decisionCalorific: optional(CALORIFIC),
  distributionRate: RATE,
  transportRate: RATE,
  traderRate: RATE,
  exciseExempt: FLAG,
  depositRate: optional(RATE),
  depositAskedOn: optional(DAY),
  storageRate: optional(RATE),
  zseTransportRate: optional(RATE),
};

/** DMM and VS_D in the units that the form has chosen. */
export function supplyFieldsFor({ dailyMaximumUnit, capacityUnit }: Texts): typeof SUPPLY_FIELDS {
  const symbolOf = (unit: string | undefined): string => (unit === 'kwh' ? 'kWh' : 'm³');
  return {
    ...SUPPLY_FIELDS,
    capacity: number({ ...VOLUME, unit: symbolOf(dailyMaximumUnit) }),
    capacityRate: number({ ...PER_M3.rule!, unit: `€/${symbolOf(capacityUnit)}` }),
  };
}

const INDEX_FIELDS: Record<IndexSeries, Field> = {
  fuelOilHigh: OIL,
  fuelOilLow: OIL,
  gasOilHigh: OIL,
  gasOilLow: OIL,
  fx: number({ min: '0.1', max: '10' }),
  calorific: CALORIFIC,
  hicp: number({ min: '50', max: '1000', unit: '%' }),
  euInflation: number({ min: '-20', max: '50', unit: '%' }),
};

export const SERIES_FIELDS = {
  ...INDEX_FIELDS,
  kwh: KWH,
  dailyM3: M3,
  entryDays: FLAG,
  agreedKwh: KWH,
  measuredKwh: KWH,
  traderRates: RATE,
};

export type SeriesName = keyof typeof SERIES_FIELDS;

export type FieldName =
  | keyof typeof POINT_FIELDS
  | keyof typeof TERM_FIELDS
  | keyof typeof WHAT_IF_FIELDS
  | keyof typeof SUPPLY_FIELDS
  | SeriesName;
