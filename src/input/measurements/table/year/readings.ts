/** A counter becomes a diary of readings. */
import { addDays, type Day, monthOf } from '../../../../engine/basics/calendar.ts';
import { ZERO } from '../../../../engine/basics/money.ts';
import { writeDay } from '../../../date.ts';
import type { DiaryRow } from '../../diaries.ts';
import { neighbours } from '../lists.ts';
import { passedOver, quoteFigure, type Undated } from '../series/series.ts';
import { MINUTES_AN_HOUR } from '../time.ts';
import { REPLACED, ROLLED_OVER } from '../words.ts';
import {
  type Amounted,
  type Draft,
  forked,
  MOST_ROWS,
  MOST_UNREAD_ROWS,
  type Outcome,
  withRows,
  yearBefore,
} from './draft.ts';
import { leftOver } from './leftOver.ts';
import { closingRowOf, type Dated, datedReadings, isOpeningRow, type Reading } from './readingDays.ts';

/** From this many readings on, they are a logger's, and its slips are too many to ask about. */
const LOGGED = 100;
const LONGEST_SLIP = 3;
/** With slips in more than one row of so many, the counter is being reset, or two are mixed. */
const ROWS_PER_SLIP = 10;
const EVENING = 18 * MINUTES_AN_HOUR;

const falls = (before: Reading | undefined, after: Reading | undefined): boolean =>
  Boolean(before?.amount && after?.amount?.lt(before.amount));

/** Leaves out the zeros of a meter that was offline, and a logger's slips: the counter goes on from where it was. */
function withoutSlips(readings: readonly Reading[]): Dated {
  const kept: Reading[] = [];
  const slips: Reading[] = [];
  let nextAboveZero = 0;
  readings.forEach((reading, index) => {
    const [before, { amount }] = [kept.at(-1)?.amount, reading];
    if (!before || !amount) return kept.push(reading);
    while (nextAboveZero <= index || readings[nextAboveZero]?.amount?.isZero()) nextAboveZero++;
    const offline = amount.isZero() && before.gt(0) && readings[nextAboveZero]?.amount?.gte(before);
    const resumes = (later: Reading): boolean | undefined =>
      later.amount?.gte(before) && (amount.lt(before) || later.amount.lt(amount));
    const slipped = readings.length >= LOGGED && readings.slice(index + 1, index + 1 + LONGEST_SLIP).some(resumes);
    return (offline || slipped ? slips : kept).push(reading);
  });
  if (slips.length * ROWS_PER_SLIP > Math.max(readings.length, LOGGED)) return { readings: [...readings], remarks: [] };
  return { readings: kept, remarks: passedOver(slips.map(quoteFigure)) };
}

/** A note of a replacement may stand by the old meter's last reading, or by the new one's first. */
function markEvents(readings: readonly Reading[]): void {
  const fallsAt = (at: number): boolean => falls(readings[at - 1], readings[at]);
  const breaks = (at: number): boolean => fallsAt(at) || (at > 0 && readings[at]?.day === readings[at - 1]?.day);
  const noted = (at: number): boolean => REPLACED.test(readings[at]!.note);
  readings.forEach((reading, at) => {
    if (at === 0) return;
    const told = breaks(at) ? noted(at) || noted(at - 1) : noted(at) && !breaks(at + 1);
    const replaced = told && (fallsAt(at) || (!readings[at - 1]!.event && !fallsAt(at + 1)));
    if (fallsAt(at) && ROLLED_OVER.test(reading.note)) reading.event = 'rollover';
    else if (reading.newMeter || replaced) reading.event = 'replaced';
  });
}

/** A new meter that shows little at its first reading may have started at 0 on the old one's last day. */
function fromZero(draft: Draft, readings: Reading[]): [Draft, Reading[]][] {
  const steps = neighbours(readings).map(([before, after]) => (after.event ? 0 : after.value! - before.value!));
  const largest = steps.reduce((most, step) => (step > most ? step : most), 0);
  const sameDay = (index: number): boolean => readings[index]!.day === readings[index - 1]!.day;
  // Two readings in one month's row need not be of one day.
  const apart = (index: number): boolean => draft.series.grain === 'month' || !sameDay(index);
  const at = readings.findIndex(
    ({ event, value = 0 }, index) => event === 'replaced' && apart(index) && value > 0 && value <= largest * 2,
  );
  if (at < 0) return [[draft, readings]];
  const zero: Reading = { ...readings[at - 1]!, text: '0', amount: ZERO, event: 'replaced' };
  return [
    [
      forked(draft, 'meter-from-zero', true),
      [...readings.slice(0, at), zero, { ...readings[at]!, event: undefined }, ...readings.slice(at + 1)],
    ],
    [sameDay(at) ? draft : forked(draft, 'gaps-estimated', true), readings],
  ];
}

/** An undated row that tells of a new meter is of the same day as the reading before it. */
function withReplacements(readings: readonly Reading[], rows: readonly Undated[], { read }: Draft): Reading[] {
  if (rows.length === 0) return [...readings];
  return readings.flatMap((reading) => {
    const following = rows.filter(({ earlier }) => earlier === reading.stamp);
    return [reading, ...following.map((row) => ({ ...read(row), day: reading.day, endOfDay: reading.endOfDay }))];
  });
}

const instantOf = ({ day, endOfDay }: Reading): Day => (endOfDay ? addDays(day, 1) : day);

/** The first reading on or after `from`, and the first of each later month. */
function oneAMonth(readings: readonly Reading[], from: Day): Reading[] {
  const since = readings.filter((reading) => instantOf(reading) >= from);
  const monthAt = (at: number): string | undefined => since[at] && monthOf(instantOf(since[at]));
  return since.filter(({ event }, at) => event || since[at + 1]?.event || monthAt(at) !== monthAt(at - 1));
}

/**
 * The latest twelve months, and the reading that they start from. Older readings stay as far back as they run cleanly,
 * since they show what is usual; of a long log, one a month for the year before. One that shows the first reading to
 * have fallen stays too.
 */
function latestYear(readings: readonly Reading[], today: Day): { kept: Reading[]; from: Day } {
  const past = readings.filter(({ day, amount }) => amount && day <= today);
  const from = yearBefore(past.length > 0 ? instantOf(past.at(-1)!) : today);
  const start = past.reduce((last, it) => (it.day <= from && instantOf(it) <= from ? it.day : last), '');
  let first = past.findIndex(({ day }) => day >= start);
  const slipped =
    falls(past[first - 1], past[first]) && !falls(past[first - 1], past[first + 1]) && !past[first]!.event;
  if (slipped) first--;
  const showsFall = slipped ? past[first] : undefined;
  while (first > 0 && !falls(past[first - 1], past[first])) first--;
  const clean = past.slice(Math.max(first, 0)).filter(({ day }) => day < start);
  const older = new Set([showsFall, ...(readings.length <= MOST_ROWS ? clean : oneAMonth(clean, yearBefore(from)))]);
  return { kept: readings.filter((reading) => reading.day >= start || older.has(reading)), from };
}

/** Each day's first reading, and both sides of every break. */
function thinned(readings: readonly Reading[], today: Day): Reading[] {
  const past = readings.filter(({ day, amount }) => amount && day <= today);
  const breaks = (at: number): unknown => past[at]?.event ?? falls(past[at - 1], past[at]);
  let room = MOST_ROWS;
  const kept = past.filter(
    ({ day, endOfDay }, at) => day !== past[at - 1]?.day || endOfDay || ((breaks(at) || breaks(at + 1)) && room-- > 0),
  );
  return [...kept, ...readings.filter(({ day, amount }) => !amount || day > today).slice(0, MOST_UNREAD_ROWS)];
}

/** A log of one year ends late on its last day, and that day belongs to it. */
function withLogClosed(readings: Reading[]): Reading[] {
  const [first, last] = [readings[0]!, readings.at(-1)!];
  const endsLate = readings.at(-2)?.day === last.day && (last.minute ?? 0) >= EVENING;
  const ofOneYear = first.day >= yearBefore(addDays(last.day, 1));
  return endsLate && ofOneYear ? [...readings.slice(0, -1), { ...last, endOfDay: true }] : readings;
}

function written(draft: Draft, readings: readonly Reading[], undated: readonly Undated[]): Outcome {
  const { series, marks, today } = draft;
  const { kept, from } = latestYear(readings, today);
  const { faulty, remarks: passed } = leftOver(series, undated, from, true);
  if (faulty.length === 0 && new Set(kept.map(instantOf)).size < 2) return { code: 'one-reading' };
  const remarks = [...draft.remarks, ...passed];
  if (kept.length < readings.length) remarks.push({ code: 'latest-year' });
  const rowOf = ({ day, text, event, endOfDay, cell }: Reading): DiaryRow => ({
    date: writeDay(day),
    value: text,
    event,
    endOfDay,
    line: cell.row.line,
  });
  const rows: DiaryRow[] = [
    ...(kept.length > MOST_ROWS ? thinned(kept, today) : kept).map(rowOf),
    ...faulty.map(({ label, text, cell }) => ({ date: label, value: text, line: cell.row.line })),
  ];
  const used = { from: addDays(from, -1), to: kept.at(-1)!.day };
  return { ...draft, remarks, used, kind: 'readings', diary: { marks, rows } };
}

export function readingsOf(start: Draft): Outcome[] {
  const { series, today } = start;
  const filled = start.rows.filter(({ text, cell }) => text && !cell.mergedWith);
  // A prepared row repeats the last reading, or shows 0, until its day comes.
  const isPrepared = ({ stamp, value }: Amounted, at: number): boolean =>
    stamp.from > today && value !== undefined && (value === 0 || value === filled[at - 1]?.value);
  const rows = filled.filter((row, at) => !isPrepared(row, at));
  if (rows.length === 0) return [{ code: 'nothing-yet' }];
  const past = rows.length < filled.length ? withRows(start, rows, { code: 'to-come' }) : withRows(start, rows);

  const searched = series.undated.slice(0, MOST_ROWS);
  const openings = searched.filter((row) => isOpeningRow(row, series));
  const closing = openings.length === 0 ? closingRowOf(series, today) : undefined;
  const replacements = searched.filter((row) => row.earlier && REPLACED.test(row.note));
  const placed = new Set([...openings, closing, ...replacements]);
  const undated = series.undated.filter((row) => !placed.has(row));

  return datedReadings(past, openings, closing).flatMap(([draft, dated]) => {
    const { readings, remarks } = withoutSlips(withReplacements(dated.readings, replacements, draft));
    markEvents(readings);
    return fromZero(withRows(draft, rows, ...dated.remarks, ...remarks), withLogClosed(readings)).map(([way, all]) =>
      written(way, all, undated),
    );
  });
}
