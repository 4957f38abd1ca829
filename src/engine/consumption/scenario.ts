import { addMonths, type Day, firstDayOf, isDay, isMonth, type Month, monthOf } from '../basics/calendar.ts';
import {
  type Aid,
  type Catalogue,
  CUSTOMER_KINDS,
  type CustomerKind,
  type NetworkTariff,
  PROFILE_NAMES,
  type ProfileName,
} from '../basics/catalogue.ts';
import { check } from '../basics/check.ts';
import { Decimal, type DecimalValue, figureOf } from '../basics/money.ts';
import { GROUP_LIMITS_KWH } from './bands.ts';
import type { MonthlyWeights } from './spreadOverDays.ts';

export const MAX_YEARLY_KWH = '100000000000';

export interface ScenarioInput {
  /** The date in Bratislava. The engine reads no clock. */
  today: Day;
  yearlyKwh: DecimalValue;
  /** By default a household. */
  customer?: CustomerKind;
  /** A household with energopomoc, or a listed social business or shared boiler room. */
  protected?: boolean;
  /** For a business whose use is exempt. Households always are. */
  exciseExempt?: boolean;
  /** A named profile, or twelve weights from January. By default `cooking` in group 1 and `heating` above it. */
  profile?: ProfileName | readonly DecimalValue[];
  /** The first of the twelve months compared. By default next month. */
  start?: Month;
  /**
   * A day whose lists and taxes are held throughout, or `history` for those of each day. By default the first day
   * compared, or today if that is later.
   */
  prices?: Day;
  /** The agreed group, 1–8. By default each list's matching band. */
  tariff?: number;
  /** The trader's net €/kWh from SPP's notice of last-resort supply. */
  dpiRate?: DecimalValue;
  /** The id of the offer that the customer has now. */
  current?: string;
}

export interface Scenario extends Required<
  Omit<ScenarioInput, 'yearlyKwh' | 'profile' | 'tariff' | 'dpiRate' | 'current'>
> {
  yearlyKwh: Decimal;
  profile: ProfileName | 'own';
  weights: MonthlyWeights;
  tariff?: number;
  dpiRate?: string;
  current?: string;
  /** The catalogue's, since any offer may need them. */
  aid?: Aid;
  network?: readonly NetworkTariff[];
}

function weightsOf(catalogue: Catalogue, profile: NonNullable<ScenarioInput['profile']>): MonthlyWeights {
  const named = typeof profile === 'string';
  check(named ? PROFILE_NAMES.includes(profile) : profile.length === 12, 'profile', 'a profile name or 12 weights');
  const weights = named
    ? catalogue.profiles.weights[profile].map(figureOf)
    : profile.map((weight) => new Decimal(weight));
  const usable = weights.every((weight) => weight.isFinite() && !weight.isNegative());
  check(usable, 'profile', 'weights of zero or more');
  return weights;
}

/** So that lists published in December for January count at once. */
export function defaultPriceDay({ start, today }: Pick<Scenario, 'start' | 'today'>): Day {
  return firstDayOf(start) > today ? firstDayOf(start) : today;
}

/** The day whose lists price the first month compared. */
export function firstPriceDay({ prices, start }: Pick<Scenario, 'prices' | 'start'>): Day {
  return prices === 'history' ? firstDayOf(start) : prices;
}

/** Fills in the defaults. Throws a RangeError that names the field when one makes no sense. */
export function resolveScenario(catalogue: Catalogue, input: ScenarioInput): Scenario {
  const { today, tariff, customer = 'household' } = input;
  check(typeof today === 'string' && isDay(today), 'today', 'a date like 2026-12-17');
  const { start = addMonths(monthOf(today), 1) } = input;
  const { prices = defaultPriceDay({ start, today }) } = input;
  const dpiRate = input.dpiRate === undefined ? undefined : new Decimal(input.dpiRate);
  check(!dpiRate || (dpiRate.isFinite() && dpiRate.gt(0)), 'dpiRate', 'above 0');
  const yearlyKwh = new Decimal(input.yearlyKwh);
  check(yearlyKwh.gte(0) && yearlyKwh.lte(MAX_YEARLY_KWH), 'yearlyKwh', `between 0 and ${MAX_YEARLY_KWH}`);
  check(CUSTOMER_KINDS.includes(customer), 'customer', CUSTOMER_KINDS.join(' or '));
  check(isMonth(start), 'start', 'a month like 2027-01');
  check(prices === 'history' || isDay(prices), 'prices', 'a date or "history"');
  check(tariff === undefined || GROUP_LIMITS_KWH[tariff - 1] !== undefined, 'tariff', 'a group from 1 to 8');
  const profile = input.profile ?? (yearlyKwh.lte(GROUP_LIMITS_KWH[0]) ? 'cooking' : 'heating');
  return {
    today,
    yearlyKwh,
    customer,
    protected: input.protected ?? false,
    exciseExempt: input.exciseExempt ?? false,
    profile: typeof profile === 'string' ? profile : 'own',
    weights: weightsOf(catalogue, profile),
    start,
    prices,
    tariff,
    dpiRate: dpiRate?.toFixed(),
    current: input.current,
    aid: catalogue.aid,
    network: catalogue.network?.tariffs,
  };
}
