import { addDays, type Day, yearOf } from './calendar.ts';
import type { DaysOfRest } from './catalogue.ts';

/** DPI terms 16.2: a letter counts as delivered this many working days after posting. */
export const POST_WORKING_DAYS = 3;

/** The Gregorian computus in Lichtenberg's form. */
export function easterSunday(year: number): Day {
  const century = Math.floor(year / 100);
  const solar = Math.floor((3 * century + 3) / 4);
  const cycle = year % 19;
  const seed = (19 * cycle + 15 + solar - Math.floor((8 * century + 13) / 25)) % 30;
  const fullMoon = 21 + seed - Math.floor((seed + Math.floor(cycle / 11)) / 29);
  const firstSunday = 7 - ((year + Math.floor(year / 4) + 2 - solar) % 7);
  return addDays(`${year}-03-01`, fullMoon + 6 - ((fullMoon - firstSunday) % 7));
}

function isWorkingDay({ yearly, daysFromEaster }: DaysOfRest, day: Day): boolean {
  const year = yearOf(day);
  const weekend = [0, 6].includes(new Date(day).getUTCDay());
  const fixed = yearly.some(({ date, exceptIn }) => date === day.slice(5) && !exceptIn?.includes(year));
  return !weekend && !fixed && !daysFromEaster.some((offset) => addDays(easterSunday(year), offset) === day);
}

/** The day itself is not counted. A negative count goes back. */
export function addWorkingDays(rest: DaysOfRest, day: Day, count: number): Day {
  let reached = day;
  for (let left = Math.abs(count); left > 0;) {
    reached = addDays(reached, Math.sign(count));
    if (isWorkingDay(rest, reached)) left -= 1;
  }
  return reached;
}

/** DPI terms 8.19: a due date on a day of rest moves to the next working day. */
export function workingDayFrom(rest: DaysOfRest, day: Day): Day {
  return addWorkingDays(rest, addDays(day, -1), 1);
}

/** Parliament changes the days of rest, so a date counted in another year is unverified. */
export function areVerified({ verifiedYears }: DaysOfRest, days: readonly Day[]): boolean {
  return days.every((day) => verifiedYears.includes(yearOf(day)));
}
