/** What day or period each row is of. */
import type { Day, Period } from '../../../../engine/basics/calendar.ts';
import { meaningIn, readDateColumn } from '../../../dates/column.ts';
import { datesIn } from '../../../dates/inText.ts';
import { type DateText, periodOf, readDateText } from '../../../dates/meanings.ts';
import type { DateMeaning, DayOrder } from '../../../dates/spellings.ts';
import { inSlovakTime, splitTime } from '../../../dates/time.ts';
import { count, mostly, present, remembering } from '../lists.ts';
import { MINUTES_AN_HOUR, MONTHS_A_YEAR } from '../time.ts';
import { MONTH, TOTAL, wordsOf } from '../words.ts';
import type { Column } from './blocks.ts';
import type { Cell } from './cells.ts';
import type { DateSource } from './zones.ts';

/** A single day has it as both ends. `to` is as written, so it may be the next period's first day. */
export interface Stamp extends Period {
  /** Since midnight, by the table's own clock. */
  minute?: number;
  /** Minutes since 1970. It orders the rows, and tells apart the two hours that a change of clocks gives one name. */
  time: number;
}

/** `month`: whole months, or runs of them. `period`: from one day to another. */
export type Grain = 'day' | 'month' | 'period';

/** One reading of a source's dates. Each list has an item for each row. */
export interface Dating {
  source: DateSource;
  /** Only where the column can be read in another order too. */
  order?: DayOrder;
  grain: Grain;
  /** They may lack the year. */
  dates: (DateMeaning | undefined)[];
  clocks: Pick<DateText, 'minute' | 'offset'>[];
  /** The rows that sum up their neighbours, such as "Q1" under March. */
  subtotals: Set<number>;
  /** The table names no months, and they were counted. */
  fromJanuary?: boolean;
}

const NO_DATE: DateText = { meanings: [] };
const MS_A_MINUTE = 60_000;

export const stampOf = ({ from, to }: Period): Stamp => ({ from, to, time: Date.parse(from) / MS_A_MINUTE });

/** "cca 1. 4. 2026" and "marec (odhad)" are dates with a remark. "Spolu k 1. 4. 2026" is none. */
function dateAmongWords(text: string): DateText {
  const words = wordsOf(text);
  if (TOTAL.test(words)) return NO_DATE;
  const bare = readDateText(words.replace(/\(.*\)|[*?~:]+$|^~/g, ''));
  if (bare.meanings.length > 0) return bare;
  const [found, another] = datesIn(words);
  const standsApart =
    found && !another && !/\w/.test(words[found.end] ?? '') && !/\d/.test(words.slice(0, found.start));
  return standsApart ? { meanings: found.meanings } : NO_DATE;
}

function textsOf({ cells }: Column): DateText[] {
  const bareFits = count(cells, ({ is }) => is === 'figure') * 2 > count(cells, ({ is }) => is === 'date');
  return cells.map(({ is, text, date }) => {
    if (is === 'word') return dateAmongWords(text);
    if (is !== 'figure') return date ?? NO_DATE;
    const bare = readDateText(text);
    return bareFits || bare.meanings[0]?.year ? bare : NO_DATE;
  });
}

function minuteIn({ text }: Cell): number | undefined {
  if (/^\d\d?\.?$/.test(text)) return parseInt(text, 10) * MINUTES_AN_HOUR;
  return splitTime(/^\d\d?:\d\d/.exec(text)?.[0] ?? '').minute;
}

/** Where rows come in groups, as hours or utilities do, each group's date may be written only once. */
function repeatedDown(texts: readonly DateText[], { from, time }: DateSource, grouped: boolean): DateText[] {
  const filled = [...texts];
  for (let at = 1; at < filled.length; at++) {
    if (!from.cells[at]!.text && (grouped || time?.cells[at]!.text)) filled[at] = filled[at - 1]!;
  }
  return filled;
}

/** "Od" and "Do" as one date. A year that only the end has serves for both. */
function fromTo(start: DateMeaning, end: DateMeaning | undefined): DateMeaning | undefined {
  if (!end || Boolean(start.day) !== Boolean(end.day)) return undefined;
  const year = start.year ?? (end.year && end.year - Number(start.month > end.month));
  if (start.day) return { ...start, year, until: end };
  const years = year && end.year ? end.year - year : Number(start.month > end.month);
  return { ...start, year, months: years * MONTHS_A_YEAR + end.month - start.month + 1 };
}

function covers(run: DateMeaning, other: DateMeaning | undefined): boolean {
  if (!run.months || !other || (other.months ?? 1) >= run.months) return false;
  const years = run.year && other.year ? other.year - run.year : Number(other.month < run.month);
  const offset = years * MONTHS_A_YEAR + other.month - run.month;
  return offset >= 0 && offset < run.months;
}

function subtotalsAmong(dates: Dating['dates']): Set<number> {
  const subtotals = new Set<number>();
  let before: DateMeaning | undefined;
  dates.forEach((date, at) => {
    if (date && (covers(date, before) || covers(date, dates[at + 1]))) subtotals.add(at);
    else before = date ?? before;
  });
  return subtotals;
}

/** A spreadsheet turns "január 2026" into its first day, but leaves "jún – august" as it is. */
function withMonthsAlike(dates: Dating['dates']): Dating['dates'] {
  const isRunAmongDays = (date: DateMeaning | undefined, at: number): unknown =>
    date?.months && date.months < MONTHS_A_YEAR && dates[at - 1]?.day && dates.slice(at).some((later) => later?.day);
  const mixed = dates.some(isRunAmongDays) && dates.every((date) => !date?.until && (date?.day ?? 1) === 1);
  return mixed ? dates.map((date) => date && { ...date, day: undefined }) : dates;
}

const withinOneDay = ({ month, day, until }: DateMeaning): boolean =>
  !until || (until.month === month && until.day === day);

function grainOf(dates: readonly DateMeaning[]): Grain {
  if (mostly(dates, ({ day }) => !day)) return 'month';
  return mostly(dates, (date) => !withinOneDay(date)) ? 'period' : 'day';
}

/** Hours from–to are dated by their start alone. Months may stand among periods, and periods among months. */
function inGrain(date: DateMeaning | undefined, grain: Grain): DateMeaning | undefined {
  if (grain === 'day') return date?.day ? (date.until ? { ...date, until: undefined } : date) : undefined;
  return date?.day && !date.until ? undefined : date;
}

export function datingsOf(source: DateSource, grouped: boolean, today: Day): Dating[] {
  const { from, to, day, time } = source;
  const starts = repeatedDown(textsOf(from), source, grouped);
  const ends = to && textsOf(to);
  const clocks = time ? time.cells.map((cell, at) => (cell.text ? { minute: minuteIn(cell) } : starts[at]!)) : starts;
  const both = ends ? starts.flatMap((start, at) => [start, ends[at]!]) : starts;
  const orders = readDateColumn(both, { today, monthly: MONTH.test(from.words) }).map(({ order }) => order);
  return orders.map((order) => {
    const meant = starts.map((text, at) => {
      const start = meaningIn(text, order);
      if (start && day && !start.day) return { ...start, day: parseInt(day.cells[at]!.text, 10) };
      return start && ends ? fromTo(start, meaningIn(ends[at]!, order)) : start;
    });
    const written = withMonthsAlike(meant);
    const subtotals = subtotalsAmong(written);
    const grain = grainOf(present(written));
    const dates = written.map((date, at) => (subtotals.has(at) ? undefined : inGrain(date, grain)));
    return { source, order: orders.length > 1 ? order : undefined, grain, dates, clocks, subtotals };
  });
}

/** A log in UTC goes by Slovak days. Any other clock is the visitor's own, and keeps its days. */
export function stampsOf(dates: Dating['dates'], clocks: Dating['clocks']): (Stamp | undefined)[] {
  const inUtc = clocks.every(({ offset }) => !offset);
  const daysOf = remembering((date: DateMeaning) => {
    const period = periodOf(date);
    return period && stampOf(period);
  });
  return dates.map((date, at) => {
    const [days, { minute, offset }] = [date && daysOf(date), clocks[at]!];
    if (!days || minute === undefined) return days;
    const time = days.time + minute - (offset ?? 0);
    if (!inUtc || offset === undefined) return { from: days.from, to: days.to, minute, time };
    const local = inSlovakTime({ day: days.from, minute }, offset);
    const to = days.to === days.from ? local.day : inSlovakTime({ day: days.to, minute }, offset).day;
    return { from: local.day, to, minute: local.minute, time };
  });
}
