/** On which day each reading of a counter was taken, those that open and close the table included. */
import { addMonths, type Day, isDay, lastDayOf, monthOf } from '../../../../engine/basics/calendar.ts';
import type { DiaryRow } from '../../diaries.ts';
import type { TableRemark } from '../findings.ts';
import { type Entry, passedOver, quoteFigure, type Series, type Undated } from '../series/series.ts';
import { daysBetween, MONTHS_A_YEAR } from '../time.ts';
import { END, REPLACED, START, wordsOf } from '../words.ts';
import { type Amounted, type Draft, forked, withAmount } from './draft.ts';
import { endsOnNextStart } from './periods.ts';

export interface Reading extends Amounted<Entry>, Pick<DiaryRow, 'event' | 'endOfDay'> {
  day: Day;
  /** That of its row, if that has one. */
  stamp?: Amounted['stamp'];
  minute?: number;
  newMeter?: boolean;
}

const DAYS_A_YEAR = 365;
const MONTHS_APART = [1, 2, 3, 4, 6];

const byTimeOf = (series: Series | undefined): Map<number, Series['points'][0]> =>
  new Map(series?.points.flatMap((point) => (point.text ? [[point.stamp.time, point]] : [])));

/** A row such as "Počiatočný stav", which gives the counter before the dated row after it. */
export function isOpeningRow(
  { label, earlier, later, value, adjoins, note }: Undated,
  { points, grain }: Series,
): boolean {
  if (!later || value === undefined || REPLACED.test(note)) return false;
  const next = points.find(({ stamp }) => stamp === later)?.value ?? 0;
  const first = !earlier && adjoins && value <= next && (grain === 'month' || !/\d/.test(label));
  return first || (grain !== 'day' && START.test(wordsOf(label)));
}

/** "Konečný stav" under readings that open their months. */
export function closingRowOf({ undated, grain, points }: Series, today: Day): Undated | undefined {
  const isAbove = ({ value = 0, earlier }: Undated): boolean =>
    value > (points.find(({ stamp }) => stamp === earlier)?.value ?? Infinity);
  const last = undated.filter(({ earlier, later, adjoins }) => earlier && !later && adjoins && earlier.to < today);
  return grain === 'month' ? last.find((row) => END.test(wordsOf(row.label)) && isAbove(row)) : undefined;
}

/** Of a year of readings that are the same number of months apart, the day one such step before the first. */
function stepBefore(rows: readonly Amounted[]): Day | undefined {
  const days = rows.map(({ stamp }) => stamp.from);
  const ends = days.every((day) => day === lastDayOf(monthOf(day)));
  const dayIn = (months: number): Day => {
    const month = addMonths(monthOf(days[0]!), months);
    return ends ? lastDayOf(month) : month + days[0]!.slice(month.length);
  };
  const step = MONTHS_APART.find(
    (months) => days.length * months <= MONTHS_A_YEAR && days.every((day, at) => day === dayIn(at * months)),
  );
  return step && isDay(dayIn(-step)) ? dayIn(-step) : undefined;
}

export interface Dated {
  readings: Reading[];
  remarks: TableRemark[];
}

/** The reading before the first, where the usage beside that one gives it. */
function derivedOpening(first: Amounted, day: Day, { series, read }: Draft): Dated {
  const beside = series.differences?.points.find(({ stamp }) => stamp.time === first.stamp.time);
  const used = beside && read(beside).amount;
  if (!used?.gt(0) || !first.amount?.gte(used)) return { readings: [], remarks: [] };
  const opening = withAmount(first, first.amount.minus(used));
  return { readings: [{ ...opening, day }], remarks: [{ code: 'opening-derived' }] };
}

const atStart = (row: Amounted): Reading => ({ ...row, day: row.stamp.from, minute: row.stamp.minute });

/** Each row's reading closes its period. The reading that opens it counts where the row before does not give it. */
function atEnds(draft: Draft, openings: Map<number, Entry>): Dated {
  const { rows, series, read, today } = draft;
  const endOfDay = series.grain === 'day' || !endsOnNextStart(rows);
  const derived = openings.has(rows[0]!.stamp.time) ? undefined : derivedOpening(rows[0]!, rows[0]!.stamp.from, draft);
  const readings = rows.flatMap((row, at): Reading[] => {
    const { from, to, time } = row.stamp;
    // The month that is running was read by today at the latest.
    const running = series.grain === 'month' && from <= today && to >= today;
    const closing = { ...row, day: running ? today : to, endOfDay: endOfDay && !running };
    const opening = openings.has(time) ? { ...read(openings.get(time)!), day: from } : undefined;
    return !opening || (opening.amount && rows[at - 1]?.amount?.eq(opening.amount)) ? [closing] : [opening, closing];
  });
  return { readings: [...(derived?.readings ?? []), ...readings], remarks: derived?.remarks ?? [] };
}

/** Readings on days. Where they are evenly spaced, an opening reading or the first row's usage gives one more. */
function onDays(draft: Draft, opening: Entry | undefined): Dated {
  const { rows } = draft;
  const hourly = opening && rows[1]?.stamp.from === rows[0]!.stamp.from;
  const before = hourly ? rows[0]!.stamp.from : stepBefore(rows);
  if (!before) return { readings: rows.map(atStart), remarks: opening ? passedOver([quoteFigure(opening)]) : [] };
  const first = opening
    ? { readings: [{ ...draft.read(opening), day: before }], remarks: [] }
    : derivedOpening(rows[0]!, before, draft);
  return { ...first, readings: [...first.readings, ...rows.map(atStart)] };
}

/** A reading of a month or a period is that of its end or its start. Over a whole year, that only moves the months. */
export function datedReadings(
  draft: Draft,
  openingRows: readonly Undated[],
  closingRow: Undated | undefined,
): [Draft, Dated][] {
  const { rows, series } = draft;
  const { opening, edge } = series;
  const openings = new Map<number, Entry>([
    ...openingRows.map((row): [number, Entry] => [row.later!.time, row]),
    ...byTimeOf(opening),
  ]);
  if (series.grain === 'day') {
    const daily = opening && rows.every(({ stamp }, at) => at === 0 || stamp.from !== rows[at - 1]!.stamp.from);
    const days = daily ? daysBetween(rows[0]!.stamp.from, rows.at(-1)!.stamp.from) + 1 : Infinity;
    const closesDays = days < rows.length * 2;
    return [[draft, closesDays ? atEnds(draft, openings) : onDays(draft, openings.get(rows[0]!.stamp.time))]];
  }
  if (closingRow) {
    const closing = { ...draft.read(closingRow), day: rows.at(-1)!.stamp.to, endOfDay: true };
    return [[draft, { readings: [...rows.map(atStart), closing], remarks: [] }]];
  }
  const headed = END.test(series.words) ? 'end' : START.test(series.words) ? 'start' : undefined;
  const shown = openings.size > 0 ? 'end' : (edge ?? headed ?? (series.grain === 'period' ? 'end' : undefined));
  const wholeYear = daysBetween(rows[0]!.stamp.from, rows.at(-1)!.stamp.from) >= DAYS_A_YEAR;
  const [starts, ends] = [{ readings: rows.map(atStart), remarks: [] }, atEnds(draft, openings)];
  if (shown) return [[draft, shown === 'end' ? ends : starts]];
  return [
    [forked(draft, 'dated-by-start', true), starts],
    [forked(draft, 'dated-by-end', !wholeYear), ends],
  ];
}
