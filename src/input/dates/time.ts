/** The time of day and the weekday that may stand beside a date. */
import { addDays, type Day, monthIndexOf, yearOf } from '../../engine/basics/calendar.ts';
import { plain } from '../plain.ts';
import { isWeekday } from './names.ts';

export const MINUTES_A_DAY = 1440;
const MINUTES_AN_HOUR = 60;
const [WINTER_OFFSET, SUMMER_OFFSET] = [60, 120];
const NAMED_OFFSETS: Partial<Record<string, number>> = {
  z: 0,
  utc: 0,
  gmt: 0,
  cet: WINTER_OFFSET,
  sec: WINTER_OFFSET,
  cest: SUMMER_OFFSET,
  selc: SUMMER_OFFSET,
};
const TIME = new RegExp(
  '(?<lead>^|t|,? (?:o )?)(?<hours>\\d\\d?):(?<minutes>\\d\\d)(?<seconds>:\\d\\d(?:[.,]\\d+)?)? ?(?<half>[ap]m)? ?' +
    `(?<zone>${Object.keys(NAMED_OFFSETS).join('|')})? ?` +
    '(?:(?<sign>[-+−–] ?)(?<shiftHours>\\d\\d?)(?:(?<colon>:)?(?<shiftMinutes>\\d\\d))?(?<endSeconds>:\\d\\d)?)?' +
    '(?: ?hod\\.?| \\([a-z ]+\\))?$',
);
/** Seconds or milliseconds since 1970, as loggers write them, for the years 2014–2033. */
const EPOCH = /^(1[4-9]\d{8})(\d{3})?$/;

export interface TimedText {
  /** As `plain` spells it, without its weekday and time. Empty for a time alone. */
  date: string;
  /** Since midnight, as written. */
  minute?: number;
  /** The minutes by which the written time is ahead of UTC, if it says. */
  offset?: number;
}

type TimeParts = Partial<Record<string, string>>;

function offsetOf({
  lead,
  seconds,
  zone,
  sign,
  shiftHours,
  colon,
  shiftMinutes,
  endSeconds,
}: TimeParts): number | undefined {
  if (!sign) return NAMED_OFFSETS[zone ?? ''];
  const shift = Number(shiftHours) * MINUTES_AN_HOUR + Number(shiftMinutes ?? 0);
  if (sign.startsWith('+')) return shift;
  // "0:00-1:00" is an hour's start and end. Only a machine's spelling has a negative offset.
  const byMachine = zone ?? (lead === 't' || seconds !== undefined || (shiftMinutes !== undefined && !colon));
  return byMachine && sign === '-' && !endSeconds ? 0 - shift : undefined;
}

function withoutWeekday(text: string): string {
  const drop = (found: string, word: string): string => (isWeekday(word) ? '' : found);
  return text.replace(/^([a-z?]{2,})[.,]* /, drop).replace(/,? \(?([a-z?]{2,})\.?\)?$/, drop);
}

export function splitTime(text: string): TimedText {
  const seconds = EPOCH.exec(text)?.[1];
  if (seconds) {
    const minutes = Math.floor(Number(seconds) / 60);
    const date = addDays('1970-01-01', Math.floor(minutes / MINUTES_A_DAY));
    return { date, minute: minutes % MINUTES_A_DAY, offset: 0 };
  }
  const whole = withoutWeekday(plain(text));
  const time = TIME.exec(whole);
  if (!time) return { date: whole };
  const { hours, minutes, half } = time.groups as TimeParts;
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  return {
    date: withoutWeekday(whole.slice(0, time.index)),
    minute: hour * MINUTES_AN_HOUR + Number(minutes),
    offset: offsetOf(time.groups as TimeParts),
  };
}

export interface Moment {
  day: Day;
  minute: number;
}

function shifted({ day, minute }: Moment, by: number): Moment {
  const days = Math.floor((minute + by) / MINUTES_A_DAY);
  return { day: days === 0 ? day : addDays(day, days), minute: minute + by - days * MINUTES_A_DAY };
}

/** Summer time runs from the last Sunday of March to that of October, and changes at 1:00 UTC. */
function isSummerTime({ day, minute }: Moment): boolean {
  const [march, october, month] = [2, 9, monthIndexOf(day)];
  if (month !== march && month !== october) return month > march && month < october;
  const lastSunday = `${day.slice(0, 8)}${31 - new Date(Date.UTC(yearOf(day), month, 31)).getUTCDay()}`;
  const changed = day > lastSunday || (day === lastSunday && minute >= MINUTES_AN_HOUR);
  return changed === (month === march);
}

/** What Slovak clocks show at a time that is written with an offset. One hour of October comes twice. */
export function inSlovakTime(written: Moment, offset: number): Moment {
  const utc = shifted(written, -offset);
  return shifted(utc, isSummerTime(utc) ? SUMMER_OFFSET : WINTER_OFFSET);
}
