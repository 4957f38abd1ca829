/** Checks against what is regulated: distribution, SPP's capped price, and the tariff's band. */
import { type Day, dayCount, type Period, yearOf } from '../../basics/calendar.ts';
import type { Catalogue, CustomerKind, Rates, Schedule } from '../../basics/catalogue.ts';
import { Decimal, roundToCent, sum } from '../../basics/money.ts';
import { groupOf, matchingBand, standardBands } from '../../consumption/bands.ts';
import type { Scenario } from '../../consumption/scenario.ts';
import { networkOn } from '../../prices/network.ts';
import { scaledToYear } from '../invoice.ts';
import { type Fault, isEnergy, type Outcome, outcomeOf, type PricedLine, unitRate } from './printed.ts';
import { totalTolerance } from './sums.ts';
import { LEAST_DAYS } from './yearlyKwh.ts';

/** ZSE's list is this much above SPP's for the same network, so such a gap is no fault. */
const DISTRIBUTION_GAP = { fee: '0.06', energy: '0.0006' };
/** Our own bound: one year's weather moves its gas by more than this. */
const BAND_MARGIN = 1.05;

const tariffOf = ({ customer, tariff }: Scenario): string | undefined =>
  tariff ? standardBands(customer)[tariff - 1]!.tariff : undefined;

type RatesByTariff = Record<string, Rates>;

const distributionIn = (schedule: Schedule | undefined): RatesByTariff | undefined =>
  schedule?.tables.find(({ component }) => component === 'distribution')?.rates;

/** Only the network tariffs of that day's own year are held against an invoice. */
function distributionOn({ network }: Catalogue, customer: CustomerKind, day: Day): RatesByTariff | undefined {
  const rates = networkOn(network?.tariffs ?? [], customer, day);
  return rates && yearOf(rates.tariff.validFrom) === yearOf(day) ? distributionIn(rates.schedule) : undefined;
}

/** Those of that day's year, or else of the nearest that we hold. */
export function distributionNear({ network }: Catalogue, customer: CustomerKind, day: Day): RatesByTariff | undefined {
  return distributionIn(networkOn(network?.tariffs ?? [], customer, day)?.schedule);
}

/** SPP's last-resort lists print its cap for their calendar year. */
function capOn({ lists }: Catalogue, customer: CustomerKind, day: Day): RatesByTariff | undefined {
  return lists
    .filter(({ kind, validFrom }) => kind === 'last-resort' && yearOf(validFrom) === yearOf(day))
    .sort((a, b) => b.validFrom.localeCompare(a.validFrom))
    .flatMap(({ schedules }) => schedules.filter((schedule) => schedule.customer === customer))[0]?.cap?.rates;
}

const kindOf = (line: PricedLine): 'energy' | 'fee' => (isEnergy(line) ? 'energy' : 'fee');

/** Regulated rates are by the month or the kWh, and change with the year. */
const hasOneRate = (line: PricedLine): boolean =>
  yearOf(line.from) === yearOf(line.to) && (isEnergy(line) || line.per === 'month');

/** Those of a component's lines for which we hold a rate, each with it. */
function heldRates(
  catalogue: Catalogue,
  scenario: Scenario,
  lines: readonly PricedLine[],
  ratesOn: typeof capOn,
): { line: PricedLine; expected: Decimal; gap: Decimal; amount: Decimal }[] {
  return lines.flatMap((line) => {
    if (!hasOneRate(line)) return [];
    const rate = ratesOn(catalogue, scenario.customer, line.to)?.[tariffOf(scenario)!]?.[kindOf(line)];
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
  const held = heldRates(catalogue, scenario, lines, distributionOn);
  // An invoice names today's tariff, and may have begun on another.
  const isEarlierTariff = (line: PricedLine): boolean =>
    lines.some(({ from }) => from > line.to) &&
    Object.values(distributionOn(catalogue, scenario.customer, line.to)!).some((rates) =>
      unitRate(line).eq(rates[kindOf(line)] ?? 0),
    );
  const faults = held
    .filter(({ line, gap }) => gap.abs().gt(DISTRIBUTION_GAP[kindOf(line)]) && !isEarlierTariff(line))
    .map((it): Fault => ({ ...it, kind: 'distribution-rate', code: 'distribution', proven: false }));
  return {
    ...(held.length > 0 && outcomeOf('distribution', faults)),
    unchecked: [
      ...(held.length < lines.filter(hasOneRate).length ? ['distribution-year' as const] : []),
      ...(lines.every(hasOneRate) ? [] : ['distribution-days' as const]),
    ],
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
  // The aid may have begun within the period, and is known only of its last rates.
  const trader = all.filter(({ component }) => component === 'trader');
  const lines = trader.filter((line) => !trader.some(({ from }) => from > line.to));
  const held = heldRates(catalogue, scenario, lines, capOn);
  const faults = held
    .filter(({ gap }) => gap.gt(0))
    .map((it): Fault => ({ ...it, kind: 'trader-cap', code: 'cap', proven: false }));
  // The aid may be a line of its own, taken off the full price.
  const credit = sum(all.filter(({ due }) => due.lt(0)).map(({ due, vatRate }) => due.times(vatRate.plus(1))));
  const madeGood =
    credit.lt(0) &&
    sum(faults.map(({ amount }) => amount))
      .plus(credit)
      .lte(totalTolerance(all));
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
  const rates = distributionNear(catalogue, scenario.customer, period.to);
  const yearAt = (name: string): Decimal =>
    yearlyKwh.times(rates?.[name]?.energy ?? 0).plus(new Decimal(rates?.[name]?.fee ?? 0).times(12));
  const amount = roundToCent(yearAt(tariff).minus(yearAt(fitting)).times(vatRate.plus(1)));
  return { faults: [{ kind: 'tariff', code: 'tariff', tariff, fitting, yearlyKwh, tooLow, amount, proven: false }] };
}
