/** What is too odd to be priced unasked. Every bound here is ours. Floats serve, since nothing is billed from them. */
import { monthIndexOf, monthParts, yearEnding } from '../basics/calendar.ts';
import type { CustomerKind, Profiles } from '../basics/catalogue.ts';
import type { Decimal } from '../basics/money.ts';
import { GROUP_LIMITS_KWH, LISTED_PRICES_UP_TO_KWH } from './bands.ts';
import type { Measured } from './meterReadings.ts';

export interface OddStretch<Stretch> {
  code: 'too-high' | 'too-low';
  /** Several where nothing was taken in any of them. */
  stretches: Stretch[];
  /** In the table's own unit: here, and in the rest of the table. */
  perDay: number;
  usualPerDay: number;
}

/** Use is measured against two clocks: days, as for cooking, and the part of a heated year. */
type Clock = 'days' | 'season';

interface Run<Stretch> extends Record<Clock, number> {
  stretches: Stretch[];
  amount: number;
  /** Its part in the heating season. */
  cold: Record<Clock, number>;
}

const TIMES_HIGHER = 4;
/** A cold day or a weekend at a cottage stands out more than any month does. */
const TIMES_HIGHER_IN_A_WEEK = 6;
const TIMES_LOWER = 4;
const SHORTEST_LULL_DAYS = 20;
/** October to April each have at least this part of a heated year. */
const COLD_MONTH = 1 / 16;
/** A part of the table's total that is too small to ask about. */
const NEGLIGIBLE = 0.01;
const LEAST_YEARLY_KWH = 100;
/** The top of group 6. */
const MOST_OF_A_HOME_KWH = GROUP_LIMITS_KWH[5];
/** Of a table's rates, this lower part is usual. */
const USUAL_PART = 0.9;
const WEEK_DAYS = 7;

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const rateOf = (run: Run<unknown>, clock: Clock): number => run.amount / run[clock];

/** Stretches that follow each other without any use count as one. */
function runsOf<Stretch extends Measured>(stretches: readonly Stretch[], weights: readonly number[]): Run<Stretch>[] {
  const runs: Run<Stretch>[] = [];
  for (const stretch of stretches) {
    const amount = stretch.amount.toNumber();
    if (amount > 0 || runs.at(-1)?.amount !== 0) {
      runs.push({ stretches: [], amount, days: 0, season: 0, cold: { days: 0, season: 0 } });
    }
    const run = runs.at(-1)!;
    run.stretches.push(stretch);
    for (const { month, days, daysInMonth } of monthParts(stretch)) {
      const share = weights[monthIndexOf(month)]! / total(weights);
      for (const clocks of share >= COLD_MONTH ? [run, run.cold] : [run]) {
        clocks.days += days;
        clocks.season += (share * days) / daysInMonth;
      }
    }
  }
  return runs;
}

/** The top of the others' range, short of their own highest tenth. */
function usualTop(sortedRates: readonly number[], own: number): number {
  const rank = Math.ceil((sortedRates.length - 1) * USUAL_PART) - 1;
  return sortedRates[sortedRates[rank]! < own ? rank : rank + 1] ?? Infinity;
}

/**
 * The stretches of the latest year that lie far outside the table's own use. They must be in order.
 * `fromZero`: it starts at a first reading of 0, which is as often a logger's as a new meter's.
 */
export function oddStretches<Stretch extends Measured & { fromZero?: boolean }>(
  stretches: readonly Stretch[],
  profiles: Profiles,
): OddStretch<Stretch>[] {
  const runs = runsOf(stretches, profiles.weights.heating.map(Number));
  if (runs.length < 2) return [];
  const year = yearEnding(stretches.at(-1)!.to);
  const [amount, days, season] = (['amount', 'days', 'season'] as const).map((key) =>
    total(runs.map((run) => run[key])),
  ) as [number, number, number];
  const negligible = (NEGLIGIBLE * amount) / Math.max(1, season);
  const used = runs.filter((run) => run.amount > 0);
  const sorted = (clock: Clock): number[] => used.map((run) => rateOf(run, clock)).sort((a, b) => a - b);
  const rates = { days: sorted('days'), season: sorted('season') };

  /** Above the whole table by one clock, and above its neighbours by the other. */
  function isHigh(run: Run<Stretch>, neighbours: readonly Run<Stretch>[]): boolean {
    if (used.length < 2 || run.amount <= negligible) return false;
    // The less the rest of the table covers, the less it says.
    const caution = Math.max(1, Math.sqrt(run.season / (season - run.season)));
    const bound = (run.days < WEEK_DAYS ? TIMES_HIGHER_IN_A_WEEK : TIMES_HIGHER) * caution;
    const times = run.stretches[0]!.fromZero ? bound / 2 : bound;
    const overTable = (clock: Clock): number => rateOf(run, clock) / usualTop(rates[clock], rateOf(run, clock));
    const overNeighbours = (clock: Clock): boolean =>
      neighbours.every((other) => rateOf(run, clock) > (bound / 2) * rateOf(other, clock));
    return (
      (overTable('days') > times && overNeighbours('season')) ||
      (overTable('season') > times && overNeighbours('days')) ||
      Math.min(overTable('days'), overTable('season')) > 2 * times
    );
  }

  /** Below its neighbours by both clocks, outside the summer, when many burn nothing. */
  function isLow(run: Run<Stretch>, neighbours: readonly Run<Stretch>[]): boolean {
    if (runs.length < 3 || run.cold.days < SHORTEST_LULL_DAYS) return false;
    const expected = Math.min(
      ...neighbours.flatMap((other) => [
        rateOf(other, 'days') * run.cold.days,
        rateOf(other, 'season') * run.cold.season,
      ]),
    );
    return expected > negligible && run.amount * TIMES_LOWER < expected;
  }

  const found = runs.flatMap((run, index): OddStretch<Stretch> | [] => {
    if (run.stretches.at(-1)!.to < year.from) return [];
    const neighbours = [runs[index - 1], runs[index + 1]].flatMap((other) => other ?? []);
    const code = isHigh(run, neighbours) ? 'too-high' : isLow(run, neighbours) && 'too-low';
    const usualPerDay = (amount - run.amount) / (days - run.days);
    return code ? { code, stretches: run.stretches, perDay: rateOf(run, 'days'), usualPerDay } : [];
  });
  // A stretch at the table's end also looks low when its only neighbour is too high, so that one comes first.
  return found.sort((a, b) => Number(a.code === 'too-low') - Number(b.code === 'too-low'));
}

/** Whoever keeps figures in a `bulk` unit, such as thousands of m³, heats more than one home. */
export function oddYear(yearlyKwh: Decimal, customer: CustomerKind, bulk: boolean): 'too-high' | 'too-low' | undefined {
  const most = customer === 'household' && !bulk ? MOST_OF_A_HOME_KWH : LISTED_PRICES_UP_TO_KWH;
  return yearlyKwh.gt(most) ? 'too-high' : yearlyKwh.lt(LEAST_YEARLY_KWH) ? 'too-low' : undefined;
}
