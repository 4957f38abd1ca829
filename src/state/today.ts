import { startTransition, useEffect, useState } from 'react';
import type { Day } from '../engine/basics/calendar.ts';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;

export { TodayContext, useToday } from '../ui/today.ts';

export function dayInBratislava(instant: Date = new Date()): Day {
  const [winter, summer] = [1, 2].map((hours) => new Date(+instant + hours * HOUR_MS).toISOString().slice(0, 10)) as [
    Day,
    Day,
  ];
  // Loading time-zone data is slow on a phone, and matters for only one hour of the day.
  if (winter === summer) return winter;
  const day = new Intl.DateTimeFormat('en', { timeZone: 'Europe/Bratislava', day: '2-digit' }).format(instant);
  return summer.endsWith(day) ? summer : winter;
}

/** Follows the clock, because an installed app stays open across midnight and New Year. */
export function useClockDay(first: Day): Day {
  const [today, setToday] = useState(first);
  useEffect(() => {
    const check = (): void => startTransition(() => setToday(dayInBratislava()));
    check();
    const timer = setInterval(check, MINUTE_MS);
    return () => clearInterval(timer);
  }, []);
  return today;
}
