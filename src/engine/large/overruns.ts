/** 2.4: days on which a point took more than its daily maximum allows. */
import { addDays, type Day, dayOfMonth, monthIndexOf } from '../basics/calendar.ts';
import { Decimal } from '../basics/money.ts';
import type { Contract, ContractPoint } from './contract.ts';

export interface Overrun {
  day: Day;
  takenM3: Decimal;
  /** Above the free limit, in 24ths of a m³: the long day's limit does not divide evenly. */
  excess24ths: Decimal;
  charged: boolean;
  atEntry: boolean;
}

/** Summer time ends early on October's last Sunday. A gas day runs from 06:00, so that night belongs to the Saturday. */
function hoursOf(day: Day): number {
  const next = addDays(day, 1);
  return monthIndexOf(next) === 9 && dayOfMonth(next) > 24 && new Date(next).getUTCDay() === 0 ? 25 : 24;
}

/** Vyhláška 208/2023 § 14: 10 % is free in April–September, 5 % in October–March. */
function toleranceOf(day: Day): string {
  const index = monthIndexOf(day);
  return index >= 3 && index <= 8 ? '1.10' : '1.05';
}

/** The overruns among some days of one month. */
export function overrunsOf(
  point: ContractPoint,
  days: readonly Day[],
  { overrunsCharged, entryDays = [] }: Contract,
): Overrun[] {
  const overruns = days.flatMap((day) => {
    const takenM3 = new Decimal(point.dailyM3![day]!);
    const limit = new Decimal(point.dailyMaximum).times(toleranceOf(day)).times(hoursOf(day));
    const excess24ths = takenM3.times(24).minus(limit);
    return excess24ths.gt(0) ? [{ day, takenM3, excess24ths, atEntry: entryDays.includes(day) }] : [];
  });
  const largest = [...overruns].sort((a, b) => b.excess24ths.comparedTo(a.excess24ths)).slice(0, overrunsCharged);
  return overruns.map((overrun) => ({ ...overrun, charged: largest.includes(overrun) }));
}
