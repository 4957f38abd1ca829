/** The months or days for which a series has a value. */
import {
  addDays,
  addMonths,
  type Month,
  monthOf,
  monthParts,
  type Period,
  yearOf,
} from '../../../engine/basics/calendar.ts';
import { OIL_MONTHS } from '../../../engine/large/market.ts';

export const monthsOf = (period: Period): Month[] => monthParts(period).map(({ month }) => month);

export function daysOf({ from, to }: Period): string[] {
  const days = [];
  for (let day = from; day <= to; day = addDays(day, 1)) days.push(day);
  return days;
}

/** Oil is needed from nine months before the first, and the first indexation looks back to November. */
export function indexMonths({ from, to }: Period): Month[] {
  const [first] = [addMonths(monthOf(from), -OIL_MONTHS), `${yearOf(from) - 1}-11`].sort();
  return monthsOf({ from: `${first}-01`, to }).slice(0, -1);
}
