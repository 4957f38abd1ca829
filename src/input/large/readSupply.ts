import type { ProfileName, Profiles } from '../../engine/basics/catalogue.ts';
import { Decimal } from '../../engine/basics/money.ts';
import { LISTED_PRICES_UP_TO_KWH } from '../../engine/consumption/bands.ts';
import { DEFAULT_CONVERSION } from '../../engine/consumption/m3ToKwh.ts';
import { inMonths } from '../../engine/large/contract.ts';
import type { CapacityUnit, IndividualSupply } from '../../engine/large/individual.ts';
import { lastPossibleDay } from '../../engine/lastResort/priceLock.ts';
import type { SupplyDraft } from './draft.ts';
import { SERIES_FIELDS, type SUPPLY_FIELDS, supplyFieldsFor } from './fieldRules.ts';
import { type FieldsReading, readFields, type Values } from '../readFields.ts';
import { type Fault, faultsOf, readSeries } from './fieldKinds.ts';

export interface SupplyReading extends FieldsReading<typeof SUPPLY_FIELDS> {
  /** Only without faults. */
  supply?: IndividualSupply;
  period?: { from: string; to: string };
  faults: Fault[];
}

/** They serve one card each, so a mistake in them does not hold up the bills. */
const SIDE_FIELDS = ['depositRate', 'depositAskedOn', 'storageRate', 'zseTransportRate'];

export const isLarge = (kwh: string): boolean => new Decimal(kwh).gt(LISTED_PRICES_UP_TO_KWH);

export function readSupply(draft: SupplyDraft, { weights }: Profiles): SupplyReading {
  const reading = readFields(draft.texts, supplyFieldsFor(draft.texts));
  const { problems } = reading;
  const { yearlyKwh, from, lastDay, dailyMaximumUnit, capacityUnit, decisionCalorific } = reading.values;
  if (yearlyKwh && !isLarge(yearlyKwh)) problems.yearlyKwh = { code: 'not-large' };
  if (from && lastDay && lastDay < from) problems.lastDay = { code: 'before-start' };
  if (from && lastDay && lastDay > lastPossibleDay(from))
    problems.lastDay = { code: 'after-last-day', lastDay: lastPossibleDay(from) };
  const converts = dailyMaximumUnit === 'kwh' || capacityUnit === 'kwh';
  if (converts && !decisionCalorific) problems.decisionCalorific ??= { code: 'empty' };

  const period = from && !problems.lastDay ? { from, to: lastDay ?? lastPossibleDay(from) } : undefined;
  const [measured, rates] = (['measuredKwh', 'traderRates'] as const).map((name) =>
    readSeries(draft[name], name, SERIES_FIELDS[name]),
  );
  const seriesFaults = [...measured!.faults, ...rates!.faults].filter(({ at }) => period && inMonths(at!, period));
  const faults = [...faultsOf(problems).filter(({ field }) => !SIDE_FIELDS.includes(field)), ...seriesFaults];
  if (!period || faults.length > 0) return { ...reading, period, faults };
  const values = reading.values as Values<typeof SUPPLY_FIELDS>;
  const supply: IndividualSupply = {
    ...values,
    ...period,
    weights: weights[values.profile as ProfileName].map((weight) => new Decimal(weight)),
    dailyMaximum: values.capacity,
    dailyMaximumUnit: dailyMaximumUnit as CapacityUnit,
    capacityUnit: capacityUnit as CapacityUnit,
    // With both in m³ nothing is converted, so the default is never used.
    calorific: decisionCalorific ?? DEFAULT_CONVERSION.calorificValue.toFixed(),
    distributionFee: values.monthlyFee,
    measuredKwh: measured!.series,
    traderRates: rates!.series,
    exciseExempt: values.exciseExempt === '1',
  };
  return { ...reading, supply, period, faults };
}
