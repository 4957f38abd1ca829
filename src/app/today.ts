import { useSyncExternalStore } from 'react';
import type { Day } from '../engine/calendar.ts';

const MINUTE_MS = 60_000;
const bratislava = new Intl.DateTimeFormat('en-US', {
  timeZone: 'Europe/Bratislava',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
});

export function dayInBratislava(instant: Date = new Date()): Day {
  const parts = Object.fromEntries(bratislava.formatToParts(instant).map(({ type, value }) => [type, value]));
  return `${parts.year}-${parts.month}-${parts.day}`;
}

function everyMinute(check: () => void): () => void {
  const timer = setInterval(check, MINUTE_MS);
  return () => clearInterval(timer);
}

/** Follows the clock, because an installed app stays open across midnight and New Year. */
export function useClockDay(): Day {
  return useSyncExternalStore(everyMinute, dayInBratislava, dayInBratislava);
}
