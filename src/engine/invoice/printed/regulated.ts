/** Checks against what is regulated: distribution, SPP's capped price, and the tariff's band. */
import { dayCount, type Period, yearOf } from '../../basics/calendar.ts';
import type { Catalogue, CustomerKind, Rates, Schedule } from '../../basics/catalogue.ts';
import { Decimal, roundToCent, sum } from '../../basics/money.ts';
import { groupOf, matchingBand, standardBands } from '../../consumption/bands.ts';
import type { Scenario } from '../../consumption/scenario.ts';
import { scaledToYear } from '../invoice.ts';
import { type Fault, isEnergy, type Outcome, outcomeOf, type PricedLine, unitRate } from './printed.ts';

/** ZSE's list is this much above SPP's for the same network, so such a gap is no fault. */
const DISTRIBUTION_GAP = { fee: '0.06', energy: '0.0006' };
/** Our own bounds: a shorter period says too little of a year, and one year's weather moves it by more than this. */
const LEAST_DAYS = 180;
const BAND_MARGIN = 1.05;

const tariffOf = ({ customer, tariff }: Scenario): string | undefined =>
  tariff ? standardBands(customer)[tariff - 1]!.tariff : undefined;

/** The last-resort lists print the regulated rates of their calendar year. */
function schedulesOf({ lists }: Catalogue, customer: CustomerKind, year?: number): Schedule[] {
  return lists
    .filter(({ kind, validFrom }) => kind === 'last-resort' && (!year || yearOf(validFrom) === year))
    .sort((a, b) => b.validFrom.localeCompare(a.validFrom))
    .flatMap(({ schedules }) => schedules.filter((schedule) => schedule.customer === customer));
}

const distributionOf = (schedule: Schedule | undefined): Record<string, Rates> | undefined =>
  schedule?.tables.find(({ component }) => component === 'distribution')?.rates;

const kindOf = (line: PricedLine): 'energy' | 'fee' => (isEnergy(line) ? 'energy' : 'fee');

/** Those of a component's lines for which we hold a rate, each with it. */
function heldRates(
  catalogue: Catalogue,
  scenario: Scenario,
  lines: readonly PricedLine[],
  tableOf: (schedule: Schedule | undefined) => Record<string, Rates> | undefined,
): { line: PricedLine; expected: Decimal; gap: Decimal; amount: Decimal }[] {
  return lines.flatMap((line) => {
    if (yearOf(line.from) !== yearOf(line.to) || line.per === 'day' || line.per === 'once') return [];
    const [schedule] = schedulesOf(catalogue, scenario.customer, yearOf(line.to));
    const rate = tableOf(schedule)?.[tariffOf(scenario)!]?.[kindOf(line)];
    if (!rate) return [];
    const gap = unitRate(line).minus(rate);
    const amount = roundToCent(gap.times(line.quantity).times(line.vatRate.plus(1)));
    return { line, expected: new Decimal(rate), gap, amount };
  });
}

export function checkDistribution(catalogue: Catalogue, scenario: Scenario, all: readonly PricedLine[]): Outcome {
  const lines = all.filter(({ component }) => component === 'distribution');
  if (lines.length === 0) return { unchecked: ['no-distribution'] };
  if (!scenario.tariff) return { unchecked: ['no-tariff'] };
  const held = heldRates(catalogue, scenario, lines, distributionOf);
  const faults = held
    .filter(({ line, gap }) => gap.abs().gt(DISTRIBUTION_GAP[kindOf(line)]))
    .map((it): Fault => ({ ...it, kind: 'distribution-rate', code: 'distribution', proven: false }));
  return {
    ...(held.length > 0 && outcomeOf('distribution', faults)),
    unchecked: held.length < lines.length ? ['distribution-year'] : [],
  };
}

/** Every supplier has a cap of its own, and we hold only SPP's. */
export function checkCap(
  catalogue: Catalogue,
  scenario: Scenario,
  all: readonly PricedLine[],
  fromSpp = false,
): Outcome {
  if (!scenario.protected) return {};
  if (!fromSpp) return { unchecked: ['other-supplier'] };
  if (!scenario.tariff) return { unchecked: ['no-tariff'] };
  const lines = all.filter(({ component }) => component === 'trader');
  const held = heldRates(catalogue, scenario, lines, (schedule) => schedule?.cap?.rates);
  const faults = held
    .filter(({ gap }) => gap.gt(0))
    .map((it): Fault => ({ ...it, kind: 'trader-cap', code: 'cap', proven: false }));
  // The aid may be a line of its own, taken off the full price.
  const credit = sum(all.filter(({ due }) => due.lt(0)).map(({ due, vatRate }) => due.times(vatRate.plus(1))));
  const madeGood =
    credit.lt(0) &&
    sum(faults.map(({ amount }) => amount))
      .plus(credit)
      .lte('0.05');
  return held.length > 0 ? outcomeOf('cap', madeGood ? [] : faults) : { unchecked: ['no-cap'] };
}

/** The amount is a year's difference in distribution alone, the one part whose rates we know for both tariffs. */
export function checkTariff(
  catalogue: Catalogue,
  scenario: Scenario,
  { kwh, vatRate, ...period }: Period & { kwh: Decimal; vatRate: Decimal },
): Outcome {
  const tariff = tariffOf(scenario);
  if (!tariff) return { unchecked: ['no-tariff'] };
  if (dayCount(period) < LEAST_DAYS) return { unchecked: ['short-period'] };
  const bands = standardBands(scenario.customer);
  const groupAt = (yearly: Decimal): number => groupOf(matchingBand(bands, yearly)?.tariff ?? bands.at(-1)!.tariff);
  const groups = (['heating', 'cooking'] as const)
    .map((profile) => scaledToYear(catalogue, { ...scenario, profile }, [period], kwh).yearlyKwh)
    .flatMap((yearly) => [groupAt(yearly.times(BAND_MARGIN)), groupAt(yearly.div(BAND_MARGIN))]);
  const tooLow = Math.min(...groups) > groupOf(tariff);
  if (!tooLow && Math.max(...groups) >= groupOf(tariff)) return { passed: ['tariff'] };

  const { yearlyKwh } = scenario;
  const fitting = bands[groupAt(yearlyKwh) - 1]!.tariff;
  const rates = distributionOf(schedulesOf(catalogue, scenario.customer)[0]);
  const yearAt = (name: string): Decimal =>
    yearlyKwh.times(rates?.[name]?.energy ?? 0).plus(new Decimal(rates?.[name]?.fee ?? 0).times(12));
  const amount = roundToCent(yearAt(tariff).minus(yearAt(fitting)).times(vatRate.plus(1)));
  return { faults: [{ kind: 'tariff', code: 'tariff', tariff, fitting, yearlyKwh, tooLow, amount, proven: false }] };
}
