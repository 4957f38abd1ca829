/** What days each figure of usage is of. */
import {
  addDays,
  addMonths,
  type Day,
  dayCount,
  dayOfMonth,
  firstDayOf,
  lastDayOf,
  monthOf,
} from '../../../../engine/basics/calendar.ts';
import { Decimal, type DecimalValue, sum } from '../../../../engine/basics/money.ts';
import { MINUTES_A_DAY } from '../../../dates/time.ts';
import type { TableProblem, TableRemark } from '../findings.ts';
import { count, groupBy, median, mostly, neighbours } from '../lists.ts';
import { namesMonths, restartOf } from '../meaning/kinds.ts';
import { passedOver, quoteDate, valuedIn } from '../series/series.ts';
import { daysBetween, MINUTES_AN_HOUR, MONTHS_A_YEAR } from '../time.ts';
import { END, START } from '../words.ts';
import { type Amounted, type Draft, during, forked, withAmount, withRows, yearBefore } from './draft.ts';

/** A day of hours counts as measured with this part of its rows, which the 23-hour day has. */
const WHOLE_DAY = 0.9;
/** In a regular log, this part of the days has the usual number of rows. */
const REGULAR_DAYS = 0.7;
/** With more rows a day than this, they are parts of days. Without times, they may as well be repeats. */
const ROWS_A_DAY = { timed: 1.5, untimed: 3 };
const MONTH_DAYS = { least: 28, mean: 30.4, most: 31 };
const WEEK_DAYS = 7;
/** Steps that differ by this part of their length are regular. */
const REGULAR_STEP = 0.05;
const HOURS_A_DAY = 24;
const RATE_DECIMALS = 6;

/** Whether a period's "to" is the next one's first day, and not its own last. */
export function endsOnNextStart(rows: readonly Amounted[]): boolean {
  const gaps = neighbours(rows).map(([before, after]) => daysBetween(before.stamp.to, after.stamp.from));
  const [shared, apart] = [count(gaps, (gap) => gap === 0), count(gaps, (gap) => gap === 1)];
  return shared + apart > 0
    ? shared > apart
    : rows.every(({ stamp: { from, to } }) => from < to && dayOfMonth(from) === dayOfMonth(to));
}

/** What each row adds to a running total. After a gap of days that is no one day's gas, so it is left to be estimated. */
export function increments(draft: Draft): Draft {
  const { series } = draft;
  const run = restartOf(valuedIn(series));
  let before: Amounted | undefined;
  const rows = draft.rows.map((row) => {
    if (!row.amount) return row;
    const [last, day] = [before, row.stamp.from];
    before = row;
    const goesOn = last && (run ? run(last.stamp.from) === run(day) : row.amount.gte(last.amount!));
    const amount = goesOn ? row.amount.minus(last.amount!) : row.amount;
    if (!run)
      return withAmount(
        goesOn && series.grain !== 'day' ? during(row, addDays(last.stamp.to, 1), row.stamp.to) : row,
        amount,
      );
    const yesterday = addDays(day, -1);
    if (goesOn ? last.stamp.from < yesterday : run(yesterday) === run(day))
      return { ...row, amount: undefined, text: '' };
    return amount.isNegative() ? { ...withAmount(row, amount), amount: undefined } : withAmount(row, amount);
  });
  return withRows(draft, rows);
}

/** A flow is for an hour or for a day, however long its row lasts. */
function rateOf(words: string): 'hour' | 'day' | undefined {
  const [, per] = /(?:\/ ?|\b(?:na|za|per) )(h|hod\w*|hour|d|den|day)\b/.exec(words) ?? [];
  return per ? (per.startsWith('h') ? 'hour' : 'day') : undefined;
}

function multiplied(draft: Draft, factorOf: (row: Amounted) => DecimalValue): Draft {
  if (draft.rows.every((row) => new Decimal(factorOf(row)).eq(1))) return draft;
  const rows = draft.rows.map((row) =>
    row.amount ? withAmount(row, row.amount.times(factorOf(row)).toDecimalPlaces(RATE_DECIMALS)) : row,
  );
  return withRows(draft, rows, { code: 'rate' });
}

/** A table that writes no offset has one night's small hours twice, in Europe in October and in America in November. */
const clocksGoBack = ({ stamp: { from, minute = 0 } }: Amounted): boolean =>
  /-(10-(2[5-9]|3)|11-0[1-7])/.test(from) && minute <= 3 * MINUTES_AN_HOUR;

/** The rows of each day are added up. A day that lacks many of them is left to be estimated. */
function summedByDay(draft: Draft, hourly: boolean): Draft | TableProblem {
  const isRepeat = (row: Amounted, at: number): boolean =>
    row.stamp.minute !== undefined && row.stamp.time === draft.rows[at - 1]?.stamp.time && !clocksGoBack(row);
  const from = yearBefore(draft.rows.at(-1)!.stamp.from);
  const clash = draft.rows.find(
    (row, at) => isRepeat(row, at) && row.text !== draft.rows[at - 1]!.text && row.stamp.from >= from,
  );
  if (clash) return { code: 'repeated', ...quoteDate(clash) };
  const rows = draft.rows.filter((row, at) => !isRepeat(row, at));

  // Gas days start at 06:00, and some tables stamp an hour by its end. A table of whole days shows where they start.
  const minutes = rows.map(({ stamp }) => stamp.minute ?? 0);
  const step = median(minutes.slice(1).map((minute, at) => minute - minutes[at]!));
  const opens = (minutes.at(-1)! + step - minutes[0]!) % MINUTES_A_DAY === 0 ? minutes[0]! : 0;
  const days = groupBy(rows, ({ stamp: { from: day, minute = 0 } }) => {
    const shift = Number(opens > MINUTES_A_DAY / 2) - Number(minute < opens);
    return shift === 0 ? day : addDays(day, shift);
  });

  const filled = [...days].map(([day, all]) => ({ day, parts: all.filter(({ text }) => text) }));
  const usual = median(filled.map(({ parts }) => parts.length));
  // A log that writes a row only when gas flows has no usual number of them.
  const regular = count(filled, ({ parts }) => parts.length === usual) >= filled.length * REGULAR_DAYS;
  const kept = filled.filter(({ parts }) => parts.length > 0 && (!regular || parts.length >= usual * WHOLE_DAY));
  const summed = kept.map(({ day, parts }) => {
    const unread = parts.find(({ amount }) => !amount);
    if (unread) return during(unread, day, day);
    const largest = parts.reduce((most, part) => (part.value! > most.value! ? part : most));
    const amount = sum(parts.flatMap((part) => (part.cell.mergedWith ? [] : part.amount!)));
    return withAmount({ ...during(largest, day, day), cell: { ...largest.cell, mergedWith: undefined } }, amount);
  });
  const remarks: TableRemark[] = [{ code: 'summed' }, ...passedOver(draft.rows.filter(isRepeat).map(quoteDate))];
  if (kept.length < filled.length) remarks.push({ code: 'part-days', count: filled.length - kept.length });
  return multiplied(withRows(draft, summed, ...remarks), () =>
    hourly && step > 0 ? new Decimal(step).div(MINUTES_AN_HOUR) : 1,
  );
}

/** A date that stands for the days since the row before, or until the next. The open end is as long as the others. */
function betweenDates(draft: Draft, edge: 'start' | 'end', gaps: readonly number[]): Draft {
  const { rows } = draft;
  const step = median(gaps);
  const months = step >= MONTH_DAYS.least && Math.round(step / MONTH_DAYS.mean);
  const leeway = Math.max(step * REGULAR_STEP, months ? MONTH_DAYS.most - MONTH_DAYS.least : 0);
  const regular = gaps.every((gap) => Math.abs(gap - step) <= leeway);
  const way = edge === 'start' ? 1 : -1;
  const beside = (day: Day): Day => {
    if (!months) return addDays(day, step * way);
    const month = addMonths(monthOf(day), months * way);
    const last = day === lastDayOf(monthOf(day)) || dayOfMonth(day) > MONTH_DAYS.least;
    return last ? lastDayOf(month) : month + day.slice(month.length);
  };
  const monthEnds = rows.every(({ stamp: { from } }) => from === lastDayOf(monthOf(from)));
  const periods = rows.flatMap((row, at) => {
    const day = row.stamp.from;
    const other = rows[at + way]?.stamp.from ?? (regular && beside(day));
    if (!other) return [];
    const [from, next] = (way > 0 ? [day, other] : [other, day]).map((it) => addDays(it, Number(monthEnds && way < 0)));
    return during(row, from!, next! > from! ? addDays(next!, -1) : from!);
  });
  const open = rows.at(way > 0 ? -1 : 0)!;
  return withRows(draft, periods, ...passedOver(periods.length < rows.length && open.text ? [quoteDate(open)] : []));
}

/** Rows that are dated by single days, weeks or months apart. */
function ofSpacedDays(draft: Draft, gaps: readonly number[]): Draft[] {
  const { rows, series } = draft;
  // A first row without a figure is where the counting started.
  const opened = rows[0]!.text === '' && !namesMonths(series);
  const isMonthEnd = (day: Day): boolean => day === lastDayOf(monthOf(day));
  const sameDay = rows.every(
    ({ stamp: { from } }) => dayOfMonth(from) === dayOfMonth(rows[0]!.stamp.from) || isMonthEnd(from),
  );
  const monthly = namesMonths(series)
    ? gaps.every((gap) => gap >= MONTH_DAYS.least)
    : sameDay && median(gaps) >= MONTH_DAYS.least && median(gaps) <= MONTH_DAYS.most;
  if (monthly && !series.edge && !(opened && rows.length > MONTHS_A_YEAR)) {
    const months = rows.map((row) =>
      during(row, firstDayOf(monthOf(row.stamp.from)), lastDayOf(monthOf(row.stamp.from))),
    );
    return [withRows(draft, months)];
  }
  const starts = START.test(series.dateWords) || gaps.every((gap) => gap === WEEK_DAYS);
  const edge = series.edge ?? (opened || END.test(series.dateWords) ? 'end' : starts ? 'start' : undefined);
  if (edge) return [betweenDates(draft, edge, gaps)];
  return (['end', 'start'] as const).map((it) => betweenDates(forked(draft, `dated-by-${it}`, true), it, gaps));
}

/** A figure that is merged over several rows is of all their days together. */
function withMergedAsOne(draft: Draft): Draft {
  const merged = [...groupBy(draft.rows, (row) => (row.text ? (row.cell.mergedWith ?? row.cell) : row)).values()];
  return withRows(
    draft,
    merged.map((rows) => (rows.length > 1 ? during(rows[0]!, rows[0]!.stamp.from, rows.at(-1)!.stamp.to) : rows[0]!)),
  );
}

export function periodsOf(draft: Draft): Draft[] | TableProblem {
  const { rows, series } = draft;
  const rate = rateOf(series.words);
  const finished = (it: Draft): Draft =>
    rate
      ? multiplied(withMergedAsOne(it), ({ stamp }) => dayCount(stamp) * (rate === 'hour' ? HOURS_A_DAY : 1))
      : withMergedAsOne(it);
  if (series.grain !== 'day') {
    const exclusive = series.grain === 'period' && endsOnNextStart(rows);
    const periods = exclusive ? rows.map((it) => during(it, it.stamp.from, addDays(it.stamp.to, -1))) : rows;
    return [finished(withRows(draft, periods))];
  }
  const days = [...new Set(rows.map(({ stamp }) => stamp.from))];
  const timed = rows.some(({ stamp }) => stamp.minute !== undefined);
  if (rows.length > days.length * ROWS_A_DAY[timed ? 'timed' : 'untimed']) {
    const summed = summedByDay(draft, rate === 'hour');
    return 'code' in summed ? summed : [summed];
  }
  if (days.length === 1) return { code: 'no-dates' };
  const gaps = neighbours(days).map(([before, after]) => daysBetween(before, after));
  return (mostly(gaps, (gap) => gap === 1) ? [draft] : ofSpacedDays(draft, gaps)).map(finished);
}
