/** Step 2: which column dates the rows, and what day or period each row is of. */
import {
  addDays,
  addMonths,
  type Day,
  dayCount,
  isDay,
  lastDayOf,
  monthOf,
  type Period,
  yearOf,
} from '../../../engine/basics/calendar.ts';
import { splitTime } from '../../date.ts';
import { plain } from '../../plain.ts';
import { type Column, count, type Table } from './findTables.ts';
import { type DateParts, DAY_ORDERS, type DayOrder, type Label, readLabel, twoDigits } from './labels.ts';
import type { Inquiry, Option } from './statement.ts';
import { DATE, DAY, END, HOUR, MONTH, PAPERWORK_DATE, START, USAGE, YEAR } from './words.ts';

/** A single day has it as both ends. `to` is as written, so it may be the next period's first day. */
export interface Stamp extends Period {
  minute?: number;
}

export interface Dates {
  /** The columns that it was read from. */
  columns: Column[];
  grain: 'day' | 'month' | 'period';
  /** One for each row of the table. None where the cell cannot be read. */
  stamps: (Stamp | undefined)[];
  /** No year is written anywhere, so the latest that fits was taken. */
  yearless: boolean;
}

/** One column, or a "from" and a "to". */
export type DateSource = [Column, Column?];

export const MINUTES_A_DAY = 1440;

export const daysBetween = (from: Day, to: Day): number => dayCount({ from, to }) - 1;

export const byTime = (a: Stamp, b: Stamp): number =>
  Number(a.from > b.from) - Number(a.from < b.from) || (a.minute ?? 0) - (b.minute ?? 0);

const mostly = (cells: readonly string[], test: (cell: string) => unknown): boolean =>
  count(cells, (cell) => cell && test(cell)) * 2 > count(cells, Boolean);

const isYearColumn = ({ words, cells }: Column): boolean =>
  (words === '' || YEAR.test(words)) &&
  mostly(cells, (cell) => /^(20\d\d|\d\d)$/.test(cell) && (words || cell.length > 2));

/** Bare numbers are dates or months only under such a heading, or when they look the part. */
function datesRows(column: Column, { columns }: Table): boolean {
  const { holds, words, cells } = column;
  if (holds !== 'figures' || columns.length < 2) return holds === 'labels';
  const titled = DATE.test(words) && !DAY.test(words) && !USAGE.test(words) && !/kwh|m3|\//.test(words);
  if (titled) return mostly(cells, readLabel);
  if (column !== columns[0] || columns.some((other) => other.holds === 'labels' || DATE.test(other.words)))
    return false;
  const counting = cells.length === 12 && cells.every((cell, at) => Number(cell) === at + 1);
  return counting || YEAR.test(words) || cells.every((cell) => /^(4\d{4}|20[12]\d[01]\d[0-3]\d)$/.test(cell));
}

/** Each row's "to" is about the next row's "from", whichever way the table runs. */
function chained(from: Column, to: Column): boolean {
  const near = (end = '', start = ''): boolean => {
    const [a, b] = [end, start].map((cell) => partsIn(readLabel(cell), 'dmy'));
    return Boolean(a && b) && [0, 1].some((gap) => addDays(firstDay(a!), gap) === firstDay(b!));
  };
  const links = count(
    to.cells,
    (cell, at) => cell !== from.cells[at] && (near(cell, from.cells[at + 1]) || near(cell, from.cells[at - 1])),
  );
  return links * 2 >= to.cells.length;
}

export function dateSources(table: Table): DateSource[] {
  const columns = table.columns.filter((column) => datesRows(column, table));
  const sources: DateSource[] = [];
  for (let at = 0; at < columns.length; at++) {
    const [from, to] = [columns[at]!, columns[at + 1]];
    const headed = to && START.test(from.words) && END.test(to.words);
    const paired = headed || (to?.index === from.index + 1 && (to.words === from.words || chained(from, to)));
    sources.push(paired ? [from, columns[++at]!] : [from]);
  }
  return sources;
}

export const sourceOption = ([from, to]: DateSource): Option => ({
  value: String(from.index),
  name: to?.heading && to.heading !== from.heading ? `${from.heading} – ${to.heading}` : from.heading,
  sample: from.cells.find(Boolean),
});

/** The sources that can be meant for a column of figures. Tables side by side each have theirs on the left. */
export function likelySources(all: readonly DateSource[], table: Table, figures?: Column): DateSource[] {
  const narrowed = (sources: readonly DateSource[], test: (source: DateSource) => unknown): DateSource[] =>
    sources.some(test) ? sources.filter(test) : [...sources];
  const isBeside = ([{ index }]: DateSource): boolean =>
    !all.some(([other]) => other.index > index && other.index < figures!.index && apart(index, other.index)) &&
    index < figures!.index;
  const apart = (left: number, right: number): boolean =>
    table.columns.some(({ index, holds }) => holds === 'figures' && index > left && index < right);
  const namesDays = ([{ cells }]: DateSource): boolean => mostly(cells, (cell) => partsIn(readLabel(cell), 'dmy')?.day);

  let sources = narrowed(all, ([{ words }]) => !PAPERWORK_DATE.test(words));
  if (sources.length > 1 && figures) sources = narrowed(sources, isBeside);
  if (sources.length > 1) sources = narrowed(sources, ([, to]) => to);
  if (sources.length > 1) sources = narrowed(sources, (it) => namesDays(it) !== USAGE.test(figures?.words ?? ''));
  const days = sources.map(([{ cells }]) => sources.length > 1 && cells.map((cell) => splitTime(cell).date).join());
  return sources.filter((_, at) => days.indexOf(days[at]!) === at);
}

const partsIn = (label: Label | undefined, order: DayOrder): DateParts | undefined =>
  label?.meanings.any ?? label?.meanings[order];

const firstDay = ({ year = 2000, month, day = 1 }: DateParts): Day => `${year}-${twoDigits(month)}-${twoDigits(day)}`;

/** One order for the whole column: that in which the fewest dates are impossible, still to come or out of turn. */
function orderOf(labels: readonly (Label | undefined)[], cells: readonly string[], inquiry: Inquiry): DayOrder {
  if (labels.every((label) => !label || label.meanings.any)) return 'dmy';
  const readings = DAY_ORDERS.map((order) => {
    const days = labels.flatMap((label) => (partsIn(label, order) ? firstDay(partsIn(label, order)!) : []));
    const steps = [count(days, (day, at) => day < days[at - 1]!), count(days, (day, at) => day > days[at - 1]!)];
    const remote = days.some((day) => Math.abs(yearOf(day) - yearOf(inquiry.today)) > 15);
    const faults = 2 * (count(labels, Boolean) - days.length) + Math.min(...steps) + Number(remote);
    return { order, days, faults };
  });
  const fewest = Math.min(...readings.map(({ faults }) => faults));
  const best = readings.filter(({ faults, days }) => faults === fewest && days.length > 0);
  const [first = readings[0]!] = best;
  const dotted = labels.every((label) => !label || label.meanings.any || label.dotted);
  if (dotted && readings[0]!.faults <= fewest + 2) return 'dmy';
  const rivals = best.filter((it) => it === first || it.days.join() !== first.days.join());
  if (rivals.length < 2) return first.order;
  const differ = (label: Label | undefined): boolean =>
    new Set(rivals.map(({ order }) => partsIn(label, order) && firstDay(partsIn(label, order)!))).size ===
      rivals.length && rivals.every(({ order }) => partsIn(label, order));
  const at = Math.max(0, labels.findIndex(differ));
  const options = rivals.map(({ order, days }) => {
    const parts = partsIn(labels[at], order);
    return { value: order, sample: parts ? firstDay(parts) : days[0] };
  });
  return inquiry.settle({ topic: 'dayOrder', options, text: cells[at] }) as DayOrder;
}

/** The year that the table writes beside a row, or on a line of its own above it. */
function writtenYears(table: Table, labels: Column): (number | undefined)[] {
  const years = table.columns.find(
    (column) => column !== labels && isYearColumn(column) && (column.words || column.index < labels.index),
  );
  let above: number | undefined;
  return table.rows.map(({ cells }, at) => {
    const filled = cells.filter(Boolean);
    const alone = filled.length === 1 && /^(?:rok |year )?(20\d\d):?$/.exec(plain(filled[0]!))?.[1];
    if (alone) return void (above = Number(alone));
    const beside = years?.cells[at] ?? '';
    const year = /^(20)?\d\d$/.test(beside) ? 2000 + Number(beside.slice(-2)) : above;
    above = undefined;
    return year;
  });
}

/** Gives every date a year: its own, the one last written, or the title's. It turns where the months start again. */
function fillYears(parts: (DateParts | undefined)[], table: Table, labels: Column, today: Day): boolean {
  const dated = parts.flatMap((part) => part ?? []);
  if (dated.every(({ year }) => year)) return false;
  writtenYears(table, labels).forEach((year, at) => parts[at] && (parts[at].year ??= year));
  const steps = dated.slice(1).map(({ month }, at) => (month - dated[at]!.month + 12) % 12);
  const way = count(steps, (step) => step > 6) > count(steps, (step) => step > 0 && step <= 6) ? -1 : 1;
  let turns = 0;
  const turned = dated.map(({ month }, at) =>
    at > 0 && (month - dated[at - 1]!.month) * way < 0 ? (turns += way) : turns,
  );
  // Twelve months in no order are still one year.
  if (Math.abs(turns) > 1 && new Set(dated.map(({ month }) => month)).size === dated.length) turned.fill(0);

  const first = dated.findIndex(({ year }) => year);
  const around = [...table.columns.map(({ words }) => words), table.title].join(' ');
  const titled = [...around.matchAll(/(?:^|[^\d.-])(20\d\d)(?![\d]|-\d\d-)/g)].map(([, year]) => Number(year));
  const [least, most] = [Math.min(...new Set(turned)), Math.max(...new Set(turned))];
  const last = dated[way > 0 ? dated.length - 1 : 0]!;
  const passed = firstDay({ ...last, year: yearOf(today) }) <= (last.day ? today : addDays(`${monthOf(today)}-01`, -1));
  const latest = yearOf(today) - (passed ? 0 : 1) - most;
  const fromTitle = titled.length > 0 ? Math.min(Math.min(...titled) - least, yearOf(today) - most) : undefined;
  let base = first >= 0 ? dated[first]!.year! - turned[first]! : (fromTitle ?? latest);
  dated.forEach((part, at) => {
    if (part.year) base = part.year - turned[at]!;
    else part.year = base + turned[at]!;
  });
  return first < 0 && fromTitle === undefined;
}

/** Slovak clocks are two hours ahead of UTC from the last Sunday of March to that of October, else one. */
function inSlovakTime(day: Day, minute: number): [Day, number] {
  const lastSunday = (last: Day): Day => addDays(last, -new Date(last).getUTCDay());
  const month = day.slice(5, 7);
  const changed = (month === '03' || month === '10') && day >= lastSunday(`${monthOf(day)}-31`);
  const summer = month === '03' ? changed : month > '03' && month <= '10' && !changed;
  const local = minute + (summer ? 120 : 60);
  return local < MINUTES_A_DAY ? [day, local] : [addDays(day, 1), local - MINUTES_A_DAY];
}

function stampOf(parts: DateParts | undefined, minute?: number, utc?: boolean): Stamp | undefined {
  const first = parts && firstDay(parts);
  if (!first || !isDay(first)) return undefined;
  if (!parts.day) return { from: first, to: lastDayOf(addMonths(monthOf(first), (parts.months ?? 1) - 1)) };
  const [day, local] = utc && minute !== undefined ? inSlovakTime(first, minute) : [first, minute];
  return { from: day, to: day, minute: local };
}

const isTime = (cell: string): boolean => /^\d\d?:\d\d/.test(cell);

export function readDates(table: Table, [from, to]: DateSource, inquiry: Inquiry): Dates {
  const others = table.columns.filter((column) => column !== from && column !== to);
  const times = others.find(({ words, cells }) => HOUR.test(words) || mostly(cells, isTime));
  const days = others.find(({ words, holds }) => DAY.test(words) && holds === 'figures');
  const minuteAt = (cell = ''): number | undefined =>
    isTime(cell) ? splitTime(cell).minute : cell === '' ? undefined : parseInt(cell, 10) * 60;

  // Beside a column of times, a day may be written only once.
  let above = '';
  const cells = from.cells.map((cell, at) => (above = cell || (times?.cells[at] ? above : '')));
  const bareFits = from.holds === 'figures';
  const labels = cells
    .map(readLabel)
    .map((label) => (label?.bare && !bareFits && !label.meanings.any?.day ? undefined : label));
  const ends = labels.map((label, at) => (to ? readLabel(to.cells[at]!) : label?.until));
  const order = orderOf(
    [...labels, ...ends].flatMap((_, at) => (at % 2 ? ends[at >> 1] : labels[at >> 1])),
    cells.flatMap((cell, at) => [cell, to?.cells[at] ?? cell]),
    inquiry,
  );

  const copy = (label: Label | undefined): DateParts | undefined =>
    partsIn(label, order) && { ...partsIn(label, order)! };
  const [starts, closes] = [labels.map(copy), ends.map(copy)];
  starts.forEach((start, at) => {
    const close = closes[at];
    if (start && days) start.day ??= Number(days.cells[at]);
    if (start && close?.year) start.year ??= close.year - Number(start.month > close.month);
  });
  const yearless = fillYears(starts, table, from, inquiry.today);
  const ranged = count(closes, Boolean) * 2 > count(starts, Boolean);
  const daily = count(starts, (start) => start?.day) * 2 >= count(starts, Boolean);
  const long = count(starts, (start) => start?.months) * 2 > count(starts, Boolean);

  let stamps = starts.map((start, at) => {
    if (!start || Boolean(start.day) !== daily || Boolean(start.months) !== long) return undefined;
    const stamp = stampOf(start, labels[at]!.minute ?? minuteAt(times?.cells[at]), labels[at]!.utc);
    if (!ranged || !stamp) return stamp;
    const close = closes[at];
    if (close) close.year ??= start.year! + Number(close.month < start.month);
    const end = stampOf(close, ends[at]?.minute, ends[at]?.utc);
    return end && { ...stamp, to: end.to };
  });

  let grain: Dates['grain'] = ranged || long ? 'period' : daily ? 'day' : 'month';
  const read = stamps.flatMap((stamp) => stamp ?? []);
  // Hours from–to are dated by their start alone. A spreadsheet keeps a month as one of its days.
  if (ranged && count(read, (stamp) => stamp.from === stamp.to) * 2 > read.length) {
    [grain, stamps] = ['day', stamps.map((stamp) => stamp && { ...stamp, to: stamp.from })];
  }
  const years = others.filter((column) => isYearColumn(column) && (column.words || column.index < from.index));
  return { columns: [from, to, times, days, ...years].flatMap((it) => it ?? []), grain, stamps, yearless };
}

/** Whether the rows are of months, even if each is written as a day. */
export const namesMonths = ({ grain, columns }: Dates): boolean => grain === 'month' || MONTH.test(columns[0]!.words);
