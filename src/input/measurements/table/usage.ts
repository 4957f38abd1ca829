/** Step 8, for usage: the diary of months, or of days and other periods. */
import {
  addDays,
  addMonths,
  type Day,
  dayCount,
  dayOfMonth,
  firstDayOf,
  lastDayOf,
  monthIndexOf,
  monthOf,
} from '../../../engine/basics/calendar.ts';
import { Decimal, type DecimalValue, sum } from '../../../engine/basics/money.ts';
import { writeDay } from '../../date.ts';
import { writeAmount } from '../column.ts';
import type { DiaryRow, Spelling } from '../diaries.ts';
import { byTime, type Dates, daysBetween, MINUTES_A_DAY, namesMonths } from './dates.ts';
import { type Dated, type Entry, isDated, MOST_ROWS, MOST_UNREAD_ROWS, yearBefore } from './entries.ts';
import { type Column, count, groupBy } from './findTables.ts';
import { isSubtotal } from './running.ts';
import { type Filled, type Inquiry, optionsFor } from './statement.ts';
import { END, START } from './words.ts';

/** A day of hours counts as measured with this part of its rows, which the 23-hour day has. */
const WHOLE_DAY = 0.9;
/** Each is looked for in all the rows above it. */
const MOST_SUBTOTALS = 60;

const median = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1] ?? 0;
const during = (entry: Dated, from: Day, to: Day): Dated => ({ ...entry, stamp: { from, to } });
const cellOf = ({ line, label }: Entry): { line: number; text: string } => ({ line, text: label });

/** A flow is for an hour or for a day, however long its row lasts. */
type Rate = 'hour' | 'day' | undefined;

export function rateOf({ words }: Column): Rate {
  const [, per] = /(?:\/ ?|\b(?:na|za|per) )(h|hod\w*|hour|d|den|day)\b/.exec(words) ?? [];
  return per ? (per.startsWith('h') ? 'hour' : 'day') : undefined;
}

function multiplied(entry: Dated, by: DecimalValue, inquiry: Inquiry): Dated {
  const amount = entry.amount?.times(by).toDecimalPlaces(6);
  if (!amount || new Decimal(by).eq(1)) return entry;
  inquiry.remark({ code: 'rate' });
  return { ...entry, amount, text: writeAmount(amount) };
}

/** Whether a period's "to" is the next one's first day, and not its own last. */
export function endsOnNextStart(entries: readonly Dated[]): boolean {
  const gaps = entries.slice(1).map(({ stamp }, at) => daysBetween(entries[at]!.stamp.to, stamp.from));
  const [shared, apart] = [count(gaps, (gap) => gap === 0), count(gaps, (gap) => gap === 1)];
  return shared + apart > 0
    ? shared > apart
    : entries.every(({ stamp: { from, to } }) => from < to && dayOfMonth(from) === dayOfMonth(to));
}

/** In a table that runs in order, a date out of its place is a slip that would leave a hole, or move the year. */
export function askAboutMisplaced(entries: readonly Entry[], inquiry: Inquiry): void {
  const dated = entries.filter(isDated);
  const days = dated.map(({ stamp }) => stamp.from);
  const backs = days.flatMap((day, at) => (day < days[at - 1]! ? at : []));
  const [at] = backs;
  if (at === undefined || backs.length > 2 || days.length < 4) return;
  const alone = (index: number): boolean => index > 0 && days[index - 1]! <= (days[index + 1] ?? '9');
  const misplaced = alone(at) ? dated[at] : alone(at - 1) || at === 1 ? dated[at - 1] : undefined;
  if (misplaced?.text) inquiry.settle({ topic: 'misplaced', options: optionsFor('keep'), ...cellOf(misplaced) });
}

/** The rows of each day are added up. A day that lacks many of them is left to be estimated. */
function summedByDay(entries: readonly Dated[], rate: Rate, inquiry: Inquiry): Dated[] {
  const rows = entries.filter((entry, at) => {
    const before = entries[at - 1];
    if (entry.stamp.minute === undefined || !before || byTime(before.stamp, entry.stamp) !== 0) return true;
    const clocksGoBack = /-10-(2[5-9]|3)/.test(entry.stamp.from) && entry.stamp.minute <= 180;
    if (clocksGoBack) return true;
    if (before.text !== entry.text) inquiry.refuse({ code: 'repeated', ...cellOf(entry) });
    return void inquiry.passOver(cellOf(entry));
  });
  // Gas days start at 06:00, and some tables stamp an hour by its end. A table of whole days shows where they start.
  const minutes = rows.map(({ stamp }) => stamp.minute ?? 0);
  const step = median(minutes.slice(1).map((minute, at) => minute - minutes[at]!));
  const whole = (minutes.at(-1)! + step - minutes[0]!) % MINUTES_A_DAY === 0;
  const opens = whole ? minutes[0]! : 0;
  const days = groupBy(rows, ({ stamp: { from, minute = 0 } }) => {
    const shift = Number(opens > MINUTES_A_DAY / 2) - Number(minute < opens);
    return shift === 0 ? from : addDays(from, shift);
  });

  const filled = [...days].map(([day, all]) => ({ day, parts: all.filter(({ text }) => text) }));
  const usual = median(filled.map(({ parts }) => parts.length));
  const complete = filled.filter(({ parts }) => parts.length >= usual * WHOLE_DAY);
  // A log that writes a row only when gas flows has no usual number of them.
  const regular = count(filled, ({ parts }) => parts.length === usual) >= filled.length * 0.7;
  const kept = regular ? complete : filled.filter(({ parts }) => parts.length > 0);
  inquiry.remark({ code: 'summed' });
  if (kept.length < filled.length) inquiry.remark({ code: 'part-days', count: filled.length - kept.length });
  return kept.map(({ day, parts }) => {
    const unread = parts.find(({ amount }) => !amount);
    if (unread) return during(unread, day, day);
    const amount = sum(parts.flatMap((part) => (part.origin === part.at ? part.amount! : [])));
    const largest = parts.reduce((most, part) => (part.amount!.gt(most.amount!) ? part : most));
    const hours = rate === 'hour' && step > 0 ? new Decimal(step).div(60) : 1;
    return multiplied({ ...during(largest, day, day), amount, text: writeAmount(amount) }, hours, inquiry);
  });
}

/** A date that stands for the days since the row before, or until the next. The open end is as long as the others. */
function betweenDates(entries: readonly Dated[], edge: string, gaps: readonly number[]): Dated[] {
  const step = median(gaps);
  const regular = gaps.every((gap) => Math.abs(gap - step) <= step / 20);
  const months = step >= 28 && Math.round(step / 30.4);
  const beside = (day: Day, way: number): Day => {
    if (!months) return addDays(day, step * way);
    const month = addMonths(monthOf(day), months * way);
    return day === lastDayOf(monthOf(day)) || dayOfMonth(day) > 28 ? lastDayOf(month) : month + day.slice(7);
  };
  const monthEnds = entries.every(({ stamp: { from } }) => from === lastDayOf(monthOf(from)));
  const way = edge === 'start' ? 1 : -1;
  return entries.flatMap((entry, at) => {
    const day = entry.stamp.from;
    const other = entries[at + way]?.stamp.from ?? (regular && beside(day, way));
    if (!other) return [];
    const [from, next] = (way > 0 ? [day, other] : [other, day]).map((it) => addDays(it, Number(monthEnds && way < 0)));
    return during(entry, from!, addDays(next!, -1));
  });
}

/** What days each row is of. */
function periodsOf(entries: readonly Dated[], dates: Dates, rate: Rate, inquiry: Inquiry): readonly Dated[] {
  if (dates.grain === 'month') return entries;
  if (dates.grain === 'period') {
    return endsOnNextStart(entries)
      ? entries.map((it) => during(it, it.stamp.from, addDays(it.stamp.to, -1)))
      : entries;
  }
  const days = [...new Set(entries.map(({ stamp }) => stamp.from))];
  const timed = entries.some(({ stamp }) => stamp.minute !== undefined);
  if (entries.length > days.length * (timed ? 1.5 : 3)) return summedByDay(entries, rate, inquiry);
  const gaps = days.slice(1).map((day, at) => daysBetween(days[at]!, day));
  if (count(gaps, (gap) => gap === 1) * 2 > gaps.length) return entries;

  // A first row without a figure is where the counting started.
  const opened = entries[0]!.text === '' && !namesMonths(dates);
  const sameDay = days.every((day) => dayOfMonth(day) === dayOfMonth(days[0]!) || day === lastDayOf(monthOf(day)));
  const monthly = namesMonths(dates)
    ? gaps.every((gap) => gap >= 28)
    : sameDay && median(gaps) >= 28 && median(gaps) <= 31;
  if (monthly && !(opened && days.length > 12)) {
    return entries.map((it) => during(it, firstDayOf(monthOf(it.stamp.from)), lastDayOf(monthOf(it.stamp.from))));
  }
  const repeated = entries.find(({ stamp }, at) => stamp.from === entries[at - 1]?.stamp.from);
  if (repeated) inquiry.refuse({ code: 'repeated', ...cellOf(repeated) });
  if (days.length === 1) inquiry.refuse({ code: 'no-dates' });
  const { words } = dates.columns[0]!;
  const weekly = gaps.every((gap) => gap === 7);
  const proven = opened || END.test(words) ? 'end' : START.test(words) || weekly ? 'start' : undefined;
  const edge = inquiry.settle({ topic: 'edge', options: optionsFor('end', 'start') }, proven);
  const periods = betweenDates(entries, edge, gaps);
  const open = entries.at(edge === 'start' ? -1 : 0)!;
  if (periods.length < entries.length && open.text) inquiry.passOver(cellOf(open));
  return periods;
}

/** What is still to come is left out: unasked where it is 0, as a prepared row is. */
function withoutFuture(entries: readonly Dated[], inquiry: Inquiry): Dated[] {
  const toCome = ({ stamp, amount }: Dated): boolean =>
    stamp.from > inquiry.today || (stamp.to >= inquiry.today && (amount?.isZero() ?? true));
  const planned = entries.find((entry) => toCome(entry) && entry.amount?.gt(0));
  if (planned) inquiry.settle({ topic: 'future', options: optionsFor('omit'), ...cellOf(planned) });
  if (entries.some(toCome)) inquiry.remark({ code: 'to-come' });
  const past = entries.filter((entry) => !toCome(entry));
  return past.length > 0 ? past : inquiry.refuse({ code: 'nothing-yet' });
}

/** The month that is running gives way to the same month a year earlier. Without one, it must look whole. */
function withoutRunningMonth(entries: Dated[], inquiry: Inquiry): Dated[] {
  const [before, last] = [entries.at(-2), entries.at(-1)!];
  if (last.stamp.to <= inquiry.today) return entries;
  const yearAgo = entries.some(({ stamp }) => monthOf(stamp.from) === addMonths(monthOf(last.stamp.from), -12));
  const proven = yearAgo ? 'omit' : !before?.amount || last.amount?.gte(before.amount) ? 'keep' : undefined;
  const clause = { topic: 'running', options: optionsFor('omit', 'keep'), ...cellOf(last) } as const;
  if (inquiry.settle(clause, proven) === 'keep') return entries;
  inquiry.remark({ code: 'running-month' });
  return entries.length > 1 ? entries.slice(0, -1) : inquiry.refuse({ code: 'nothing-yet' });
}

function monthValues(all: Dated[], inquiry: Inquiry): string[] {
  const repeated = all.find(({ stamp }, at) => stamp.from === all[at - 1]?.stamp.from);
  if (repeated) inquiry.refuse({ code: 'repeated', ...cellOf(repeated) });
  const entries = withoutRunningMonth(all, inquiry);
  const from = yearBefore(addDays(entries.at(-1)!.stamp.to, 1));
  const [first, second] = entries;
  // One month far from all the others more likely has a wrong year than a place in history.
  if (entries.length <= 12 && second && first!.stamp.from < from && second.stamp.from >= from) {
    inquiry.settle({ topic: 'misplaced', options: optionsFor('keep'), ...cellOf(first!) });
  }
  if (first!.stamp.from < from) inquiry.remark({ code: 'latest-year' });
  const values = Array.from({ length: 12 }, () => '');
  for (const { stamp, text } of entries) if (stamp.from >= from) values[monthIndexOf(stamp.from)] = text;
  return values;
}

export function fillUsage(
  entries: readonly Entry[],
  dates: Dates,
  spelling: Spelling,
  inquiry: Inquiry,
  rate?: Rate,
): Filled {
  const dated = entries.filter(isDated);
  if (!dated.some(({ text }) => text)) inquiry.refuse({ code: 'no-dates' });
  const total = sum(dated.flatMap(({ amount }) => amount ?? []));
  const others = entries.filter(
    ({ stamp, label, amount }) => !stamp && !(label === '' && amount?.minus(total).abs().lte(1)),
  );
  const subtotals = others.slice(0, MOST_SUBTOTALS).filter((entry) => isSubtotal(entry, dated));
  for (const entry of subtotals) inquiry.passOver(cellOf(entry));
  const undated = others.filter((entry) => !subtotals.includes(entry));
  const rows = periodsOf(dated, dates, rate, inquiry).filter(({ text }) => text);
  const summed = inquiry.findings.remarks.some(({ code }) => code === 'summed');
  // A figure that is merged over several rows is of all their days together.
  const filled = [...groupBy(rows, ({ origin }) => String(origin)).values()].map((merged) =>
    during(merged[0]!, merged[0]!.stamp.from, merged.at(-1)!.stamp.to),
  );
  const periods = withoutFuture(filled, inquiry).map((entry) =>
    rate && !summed ? multiplied(entry, dayCount(entry.stamp) * (rate === 'hour' ? 24 : 1), inquiry) : entry,
  );
  const rewritten = summed || inquiry.findings.remarks.some(({ code }) => code === 'rate');
  const written = rewritten ? { unit: spelling.unit, marks: undefined } : spelling;

  const isMonth = ({ stamp: { from, to } }: Dated): boolean =>
    dayOfMonth(from) === 1 && to === lastDayOf(monthOf(from));
  if (periods.every(isMonth)) {
    if (undated[0]) inquiry.refuse({ code: 'bad-month', ...cellOf(undated[0]) });
    return { kind: 'months', diary: { ...written, values: monthValues(periods, inquiry) } };
  }
  const from = periods.length > MOST_ROWS ? yearBefore(addDays(periods.at(-1)!.stamp.to, 1)) : '';
  const recent = periods.filter(({ stamp }) => stamp.to >= from);
  if (recent.length < periods.length) inquiry.remark({ code: 'latest-year' });
  if (recent.length > MOST_ROWS) {
    inquiry.refuse({
      code: 'repeated',
      ...cellOf(recent.find(({ stamp }, at) => stamp.from === recent[at - 1]?.stamp.from) ?? recent[0]!),
    });
  }
  // Without spaces, so that two dates and a figure fit across a phone.
  const short = (day: Day): string => writeDay(day).replace(/ /g, '');
  const diaryRows: DiaryRow[] = [
    ...recent.map(({ stamp, text, line }) => ({ date: short(stamp.from), to: short(stamp.to), value: text, line })),
    ...undated.slice(0, MOST_UNREAD_ROWS).map(({ label, text, line }) => ({ date: label, to: '', value: text, line })),
  ];
  return { kind: 'periods', diary: { unit: written.unit, marks: written.marks, rows: diaryRows } };
}
