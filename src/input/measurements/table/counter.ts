/** Step 8, for a counter: the diary of readings. */
import {
  addDays,
  addMonths,
  type Day,
  dayCount,
  firstDayOf,
  isDay,
  lastDayOf,
  monthOf,
} from '../../../engine/basics/calendar.ts';

import { writeDay } from '../../date.ts';
import { plain } from '../../plain.ts';
import { readAmount, writeAmount } from '../column.ts';
import type { DiaryRow, Spelling } from '../diaries.ts';
import type { Dates } from './dates.ts';
import { type Dated, type Entry, isDated, MOST_ROWS, MOST_UNREAD_ROWS, yearBefore } from './entries.ts';
import { count, type Table } from './findTables.ts';
import type { Gas } from './gas.ts';
import type { Meter } from './meters.ts';
import { type Filled, type Inquiry, optionsFor } from './statement.ts';
import { endsOnNextStart } from './usage.ts';
import { END, REPLACED, ROLLED_OVER, START } from './words.ts';

interface Reading extends Pick<Entry, 'at' | 'line' | 'text' | 'amount'>, Pick<DiaryRow, 'event' | 'endOfDay'> {
  day: Day;
  minute?: number;
}

export interface CounterSource {
  table: Table;
  dates: Dates;
  meter: Meter;
  gas: Gas;
  spelling: Spelling;
}

/** From this many readings on, they are a logger's, and its slips are too many to ask about. */
const LOGGED = 100;
const LONGEST_SLIP = 3;
const EVENING = 18 * 60;

const falls = (before: Reading | undefined, after: Reading | undefined): boolean =>
  Boolean(before?.amount && after?.amount?.lt(before.amount));

/** A reading of a month or a period closes it, unless the table or the visitor says that it opens it. */
function closesPeriod(entries: readonly Dated[], { dates, gas }: CounterSource, inquiry: Inquiry): boolean {
  const { words } = gas.column;
  if (gas.opening ?? gas.differences ?? END.test(words)) return true;
  if (START.test(words) || dates.grain === 'period') return !START.test(words);
  // Over a whole year, the answer would only move the months.
  const year = dayCount({ from: entries[0]!.stamp.from, to: entries.at(-1)!.stamp.from }) > 365;
  return inquiry.settle({ topic: 'edge', options: optionsFor('start', 'end') }, year ? 'start' : undefined) === 'end';
}

/** The reading before the first, where the usage beside that one gives it. */
function derivedOpening(first: Dated, day: Day, { gas, spelling }: CounterSource, inquiry: Inquiry): Reading[] {
  const used = readAmount(gas.differences?.cells[first.at] ?? '', spelling)?.value;
  if (!used?.gt(0) || !first.amount?.gte(used)) return [];
  inquiry.remark({ code: 'opening-derived' });
  const amount = first.amount.minus(used);
  const text = writeAmount(amount);
  return [{ ...first, day, amount, text: first.text.includes('.') ? text.replace(',', '.') : text }];
}

/** Of twelve monthly readings or fewer, the day a month before the first. */
function monthBefore(entries: readonly Dated[]): Day | undefined {
  const days = entries.map(({ stamp }) => stamp.from);
  const ends = days.every((day) => day === lastDayOf(monthOf(day)));
  const dayIn = (months: number): Day => {
    const month = addMonths(monthOf(days[0]!), months);
    return ends ? lastDayOf(month) : month + days[0]!.slice(7);
  };
  return days.length <= 12 && days.every((day, at) => day === dayIn(at)) && isDay(dayIn(-1)) ? dayIn(-1) : undefined;
}

function readingsOf(entries: readonly Dated[], source: CounterSource, inquiry: Inquiry): Reading[] {
  const { dates, gas, spelling } = source;
  if (dates.grain === 'day') {
    const before = monthBefore(entries);
    const readings = entries.map((it) => ({ ...it, day: it.stamp.from, minute: it.stamp.minute }));
    return before ? [...derivedOpening(entries[0]!, before, source, inquiry), ...readings] : readings;
  }
  if (!closesPeriod(entries, source, inquiry)) return entries.map((it) => ({ ...it, day: it.stamp.from }));
  const endOfDay = !endsOnNextStart(entries);
  return entries.flatMap((entry, index): Reading[] => {
    const { from, to } = entry.stamp;
    // The month that is running was read by today at the latest.
    const running = dates.grain === 'month' && from === firstDayOf(monthOf(inquiry.today));
    const closing = { ...entry, day: running ? inquiry.today : to, endOfDay: endOfDay && !running };
    const text = gas.opening?.cells[entry.at];
    if (!text) return index === 0 ? [...derivedOpening(entry, from, source, inquiry), closing] : [closing];
    const opening = { ...entry, day: from, text, amount: readAmount(text, spelling)?.value };
    return opening.amount && entries[index - 1]?.amount?.eq(opening.amount) ? [closing] : [opening, closing];
  });
}

/** Leaves out the zeros of a meter that was offline, and a logger's slips: the counter goes on from where it was. */
function withoutSlips(readings: readonly Reading[], inquiry: Inquiry): Reading[] {
  const kept: Reading[] = [];
  const slips: Reading[] = [];
  const zeros: Reading[] = [];
  let nextAboveZero = 0;
  readings.forEach((reading, index) => {
    const [before, { amount }] = [kept.at(-1)?.amount, reading];
    if (!before || !amount) return kept.push(reading);
    while (nextAboveZero <= index || readings[nextAboveZero]?.amount?.isZero()) nextAboveZero++;
    if (amount.isZero() && before.gt(0) && readings[nextAboveZero]?.amount?.gte(before)) return zeros.push(reading);
    const resumes = (later: Reading): boolean | undefined =>
      later.amount?.gte(before) && (amount.lt(before) || later.amount.lt(amount));
    const slipped = readings.length >= LOGGED && readings.slice(index + 1, index + 1 + LONGEST_SLIP).some(resumes);
    return (slipped ? slips : kept).push(reading);
  });
  // So many are no slips, but a counter that is reset, or two that are mixed.
  if ((slips.length + zeros.length) * 10 > Math.max(readings.length, LOGGED)) return [...readings];
  for (const reading of [...zeros, ...slips].sort((a, b) => a.line - b.line)) inquiry.passOver(reading);
  return kept;
}

/** A note of a replacement may stand by the old meter's last reading, or by the new one's first. */
function markEvents(readings: readonly Reading[], { table, meter }: CounterSource): void {
  const texts = table.columns.filter(({ holds }) => holds === 'text');
  const notes = readings.map(({ at }) => plain(texts.map(({ cells }) => cells[at]).join(' ')));
  const fallsAt = (index: number): boolean => falls(readings[index - 1], readings[index]);
  const breaks = (index: number): boolean =>
    fallsAt(index) || (index > 0 && readings[index]?.day === readings[index - 1]?.day);
  readings.forEach((reading, index) => {
    if (index === 0) return;
    const noted = REPLACED.test(notes[index]!);
    const renumbered = meter.serials?.[reading.at] !== meter.serials?.[readings[index - 1]!.at];
    const replaced = breaks(index) ? noted || REPLACED.test(notes[index - 1]!) : noted && !breaks(index + 1);
    if (fallsAt(index) && ROLLED_OVER.test(notes[index]!)) reading.event = 'rollover';
    else if (renumbered || (replaced && (fallsAt(index) || !readings[index - 1]!.event))) reading.event = 'replaced';
  });
}

/** The latest year and the reading before it; of those, each day's first, and both sides of every break. */
function thinned(readings: readonly Reading[], inquiry: Inquiry): Reading[] {
  const past = readings.filter(({ day, amount }) => amount && day <= inquiry.today);
  const from = yearBefore(past.at(-1)?.day ?? inquiry.today);
  const start = past.reduce((last, { day }) => (day <= from ? day : last), '');
  if (start > (past[0]?.day ?? '')) inquiry.remark({ code: 'latest-year' });
  const recent = past.filter(({ day }) => day >= start);
  const breaks = (index: number): unknown => recent[index]?.event ?? falls(recent[index - 1], recent[index]);
  let room = MOST_ROWS;
  const kept = recent.filter(
    ({ day, endOfDay }, index) =>
      day !== recent[index - 1]?.day || endOfDay || ((breaks(index) || breaks(index + 1)) && room-- > 0),
  );
  const unread = readings.filter(({ day, amount }) => day >= start && (!amount || day > inquiry.today));
  return [...kept, ...unread.slice(0, MOST_UNREAD_ROWS)];
}

export function fillReadings(entries: readonly Entry[], source: CounterSource, inquiry: Inquiry): Filled {
  const filled = entries.filter(({ text, at, origin }) => text && origin === at);
  // A prepared row repeats the last reading, or shows 0, until its day comes.
  const dated = filled.filter(isDated).filter(({ stamp, amount }, index, all) => {
    const prepared = amount?.isZero() || (index > 0 && amount?.eq(all[index - 1]!.amount ?? -1));
    if (prepared && stamp.from > inquiry.today) inquiry.remark({ code: 'to-come' });
    return !prepared || stamp.from <= inquiry.today;
  });
  if (dated.length === 0) inquiry.refuse({ code: 'no-dates' });
  const readings = withoutSlips(readingsOf(dated, source, inquiry), inquiry);
  const undated = filled.filter((entry) => !entry.stamp).slice(0, MOST_UNREAD_ROWS);
  if (undated.length === 0 && readings.every(({ day }) => day === readings[0]!.day))
    inquiry.refuse({ code: 'one-reading' });
  markEvents(readings, source);

  // A log of one year ends late on its last day, and that day belongs to it.
  const [first, last] = [readings[0]!, readings.at(-1)!];
  const logged = count(readings, ({ day }) => day === last.day) > 1 && (last.minute ?? 0) >= EVENING;
  if (logged && first.day >= yearBefore(addDays(last.day, 1))) last.endOfDay = true;

  const kept = readings.length > MOST_ROWS ? thinned(readings, inquiry) : readings;
  const rows: DiaryRow[] = [
    ...kept.map(({ day, text, event, endOfDay, line }) => ({
      date: writeDay(day),
      value: text,
      event,
      endOfDay,
      line,
    })),
    ...undated.map(({ label, text, line }) => ({ date: label, value: text, line })),
  ];
  return { kind: 'readings', diary: { ...source.spelling, rows } };
}
