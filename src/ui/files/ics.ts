import { createEvents, type DateArray, type EventAttributes } from 'ics';
import { addDays, type Day, dayOfMonth } from '../../engine/basics/calendar.ts';

export interface DayEvent {
  /** The same in every version of a plan, whatever its days, so that a second import replaces the event. */
  id: string;
  day: Day;
  title: string;
  description: string;
  /** Repeats it monthly, this many times in all. */
  months?: number;
  /** Withdraws an event of an earlier version that the plan no longer has. */
  cancelled?: boolean;
}

/** RFC 5545, 3.1. */
const MAX_LINE_OCTETS = 75;
const SHORTEST_MONTH_DAYS = 28;
/** An event's version must fit 32 bits, so its seconds are counted from here. */
const VERSIONS_BEGIN = Date.UTC(2026, 0, 1);

const partsOf = (day: Day): DateArray => day.split('-').map(Number) as DateArray;

/** A month that lacks the day takes its last one. The plain rule would skip that month. */
function monthlyRule(first: Day, count: number): string {
  const rule = `FREQ=MONTHLY;COUNT=${count}`;
  const lateDays = [SHORTEST_MONTH_DAYS, 29, 30, 31].filter((day) => day <= dayOfMonth(first));
  return lateDays.length > 1 ? `${rule};BYMONTHDAY=${lateDays.join()};BYSETPOS=-1` : rule;
}

function attributesOf({ id, day, title, description, months, cancelled }: DayEvent): EventAttributes {
  return {
    uid: `${id}@plynomer`,
    // A calendar keeps the version with the highest number, so it rises with the clock.
    sequence: Math.max(0, Math.floor((Date.now() - VERSIONS_BEGIN) / 1000)),
    status: cancelled ? 'CANCELLED' : 'CONFIRMED',
    start: partsOf(day),
    end: partsOf(addDays(day, 1)),
    recurrenceRule: months ? monthlyRule(day, months) : undefined,
    title,
    description,
    transp: 'TRANSPARENT',
    alarms: cancelled ? [] : [{ action: 'display', description: title, trigger: { hours: 15, before: true } }],
  };
}

/** Breaks between characters, and begins each further line with a space. */
function fold(line: string): string {
  const encoder = new TextEncoder();
  const lines: string[] = [];
  let current = '';
  for (const character of line) {
    if (encoder.encode(current + character).length > MAX_LINE_OCTETS) {
      lines.push(current);
      current = ' ';
    }
    current += character;
  }
  return [...lines, current].join('\r\n');
}

/** All-day events, each with a reminder at nine on the morning before. */
export function toIcs(events: readonly DayEvent[]): string {
  const { value, error } = createEvents(events.map(attributesOf), { productId: 'Plynomer' });
  if (!value) throw error;
  // The library folds by characters, which leaves a line with diacritics too long.
  return value.replaceAll('\r\n\t', '').split('\r\n').map(fold).join('\r\n');
}
