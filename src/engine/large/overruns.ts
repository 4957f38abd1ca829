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

const [APRIL, SEPTEMBER, OCTOBER] = [3, 8, 9];
const LAST_WEEK_OF_OCTOBER_FROM = 25;
const SUNDAY = 0;
export const HOURS_A_DAY = 24;
/** Vyhláška 208/2023 § 14: how much of the daily maximum may be taken free, in April–September and October–March. */
const FREE_UP_TO = { summer: '1.10', winter: '1.05' };

/** Summer time ends early on October's last Sunday. A gas day runs from 06:00, so that night belongs to the Saturday. */
function hoursOf(day: Day): number {
  const next = addDays(day, 1);
  const inLastWeek = monthIndexOf(next) === OCTOBER && dayOfMonth(next) >= LAST_WEEK_OF_OCTOBER_FROM;
  return inLastWeek && new Date(next).getUTCDay() === SUNDAY ? HOURS_A_DAY + 1 : HOURS_A_DAY;
}

function toleranceOf(day: Day): string {
  const index = monthIndexOf(day);
  return index >= APRIL && index <= SEPTEMBER ? FREE_UP_TO.summer : FREE_UP_TO.winter;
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
    const excess24ths = takenM3.times(HOURS_A_DAY).minus(limit);
    return excess24ths.gt(0) ? [{ day, takenM3, excess24ths, atEntry: entryDays.includes(day) }] : [];
  });
  const largest = [...overruns].sort((a, b) => b.excess24ths.comparedTo(a.excess24ths)).slice(0, overrunsCharged);
  return overruns.map((overrun) => ({ ...overrun, charged: largest.includes(overrun) }));
}
