import ical, {
  ICalAlarmType,
  ICalCalendarMethod,
  type ICalEventData,
  ICalEventStatus,
  ICalEventTransparency,
} from 'ical-generator';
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

/** From nine in the morning to midnight. */
const REMINDER_SECONDS = 15 * 3600;
const SHORTEST_MONTH_DAYS = 28;
/** An event's version must fit 32 bits, so its seconds are counted from here. */
const VERSIONS_BEGIN = Date.UTC(2026, 0, 1);

// The library draws an id for each event before it takes ours, by a function that a page on plain HTTP lacks.
crypto.randomUUID ??= () => '0-0-0-0-0';

/** A month that lacks the day takes its last one. The plain rule would skip that month. */
function monthlyRule(first: Day, count: number): string {
  const rule = `RRULE:FREQ=MONTHLY;COUNT=${count}`;
  const lateDays = [SHORTEST_MONTH_DAYS, 29, 30, 31].filter((day) => day <= dayOfMonth(first));
  return lateDays.length > 1 ? `${rule};BYMONTHDAY=${lateDays.join()};BYSETPOS=-1` : rule;
}

function dataOf({ id, day, title, description, months, cancelled }: DayEvent): ICalEventData {
  return {
    id: `${id}@plynomer`,
    // A calendar keeps the version with the highest number, so it rises with the clock.
    sequence: Math.max(0, Math.floor((Date.now() - VERSIONS_BEGIN) / 1000)),
    status: cancelled ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
    allDay: true,
    start: new Date(day),
    end: new Date(addDays(day, 1)),
    repeating: months ? monthlyRule(day, months) : undefined,
    summary: title,
    description,
    transparency: ICalEventTransparency.TRANSPARENT,
    alarms: cancelled ? [] : [{ type: ICalAlarmType.display, description: title, trigger: REMINDER_SECONDS }],
  };
}

/** All-day events, each with a reminder at nine on the morning before. */
export function toIcs(events: readonly DayEvent[]): string {
  const calendar = ical({
    prodId: '//Plynomer//Plynomer//SK',
    method: ICalCalendarMethod.PUBLISH,
    events: events.map(dataOf),
  });
  // The last line ends as every other does, which the library leaves out.
  return `${calendar.toString()}\r\n`;
}
