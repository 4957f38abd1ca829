/** How much gas a billing year will take, from the yearly figure and from what it has taken so far. */
import { addDays, type Day, monthParts, type Period } from '../basics/calendar.ts';
import type { Profiles } from '../basics/catalogue.ts';
import { evaluate } from '../basics/fraction.ts';
import { Decimal, ONE, sum, ZERO } from '../basics/money.ts';
import { type Measured, measuredWithin } from '../consumption/meterReadings.ts';
import type { Scenario } from '../consumption/scenario.ts';
import { type MonthlyWeights, spread, type Usage } from '../consumption/spreadOverDays.ts';
import type { Ends } from '../prices/range.ts';

/** The kWh used in the year up to the start of a day. */
export interface SoFar {
  kwh: Decimal;
  on: Day;
}

/** A mild and a cold winter. Slovakia's degree days of 2015–2024 ran from 88 to 112 % of their mean (Eurostat). */
export const WINTERS: Ends<Decimal> = { low: new Decimal('0.85'), high: new Decimal('1.15') };

/** October to March, with January as 0. */
const HEATING_SEASON = { from: 9, to: 2 };

function heatingSeasonShare(weights: MonthlyWeights): Decimal {
  const season = weights.filter((_, month) => month >= HEATING_SEASON.from || month <= HEATING_SEASON.to);
  return sum(season).div(sum(weights));
}

/** The visitor's own months do when their October to March is nearer to heating's share than to cooking's. */
export function followsWeather({ profile, weights }: Scenario, profiles: Profiles): boolean {
  if (profile !== 'own') return profile === 'heating';
  const models = [profiles.weights.heating, profiles.weights.cooking];
  const shares = models.map((model) => heatingSeasonShare(model.map((weight) => new Decimal(weight))));
  return heatingSeasonShare(weights).gte(sum(shares).div(shares.length));
}

/** The profile's share of the days from `on` to the year's end. */
function shareAhead(weights: MonthlyWeights, year: Period, on: Day): Decimal {
  if (on === year.from) return ONE;
  if (on > year.to) return ZERO;
  return evaluate(spread({ ...year, kwh: ONE, per: 'year', weights }, monthParts({ from: on, to: year.to })).kwh);
}

/**
 * With U used so far, a yearly figure K and a share r still ahead, the rest takes r × (U + r × K): the more of the year
 * is known, the more it counts. `winter` scales that rest. The two parts add up to whole kWh.
 */
export function expectedUse({ yearlyKwh, weights }: Scenario, year: Period, soFar: SoFar, winter: Decimal): Usage[] {
  const share = shareAhead(weights, year, soFar.on);
  const rest = share.times(soFar.kwh.plus(share.times(yearlyKwh))).times(winter);
  const total = soFar.kwh.plus(rest).round();
  const used = rest.isZero() ? total : Decimal.min(soFar.kwh, total);
  const parts = [
    { from: year.from, to: addDays(soFar.on, -1), kwh: used },
    { from: soFar.on, to: year.to, kwh: total.minus(used) },
  ];
  return parts.filter(({ from, to }) => from <= to).map((part) => ({ ...part, per: 'period', weights }));
}

/** What readings show of a year, in their own unit. A stretch across its first day is split by the profile. */
export function measuredSoFar(
  measured: readonly Measured[],
  year: Period,
  weights: MonthlyWeights,
): { amount: Decimal; on: Day } | undefined {
  let amount = ZERO;
  let on = year.from;
  for (const stretch of measuredWithin(measured, year, weights)) {
    // Past days that nobody measured, the sum would be too low.
    if (stretch.from !== on) break;
    amount = amount.plus(stretch.amount);
    on = addDays(stretch.to, 1);
  }
  return on === year.from ? undefined : { amount, on };
}
