import { createEvents, type DateArray } from 'ics';
import { addDays, type Day } from '../../engine/basics/calendar.ts';

export interface DayEvent {
  /** Stable, so that a second import updates the event instead of doubling it. */
  id: string;
  day: Day;
  title: string;
  description: string;
}

const partsOf = (day: Day): DateArray => day.split('-').map(Number) as DateArray;

/** All-day events, each with a reminder at nine on the morning before. */
export function toIcs(events: readonly DayEvent[]): string {
  const { value, error } = createEvents(
    events.map(({ id, day, title, description }) => ({
      uid: `${id}@plynomer`,
      start: partsOf(day),
      end: partsOf(addDays(day, 1)),
      title,
      description,
      transp: 'TRANSPARENT',
      alarms: [{ action: 'display', description: title, trigger: { hours: 15, before: true } }],
    })),
    { productId: 'Plynomer' },
  );
  if (!value) throw error;
  return value;
}
