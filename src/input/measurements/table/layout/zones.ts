/** Which columns date the rows. Tables that stand side by side each have their own, and make a zone each. */
import { readDateText } from '../../../dates/meanings.ts';
import { firstDayIn } from '../../../dates/spellings.ts';
import { unitsIn } from '../../units.ts';
import { count, mostly, preferring, present } from '../lists.ts';
import { daysBetween, MONTHS_A_YEAR } from '../time.ts';
import { COUNTER, DATE, DAY, END, GAP, HOUR, PAPERWORK_DATE, START, USAGE, wordsOf, YEAR } from '../words.ts';
import type { Block, Column } from './blocks.ts';
import { type Cell, countsMonths, isYearCell, yearIn } from './cells.ts';

/** The columns that together say when a row is of. */
export interface DateSource {
  from: Column;
  to?: Column;
  year?: Column;
  day?: Column;
  time?: Column;
}

export interface Zone {
  block: Block;
  /** Several where the table does not say which is meant. None where it has no dates. */
  sources: DateSource[];
  figures: Column[];
  texts: Column[];
}

type Role = 'date' | 'year' | 'day' | 'time' | 'figure' | 'text';

const FEWEST_NUMBERED_MONTHS = 6;
/** Excel's days, 20260131, and seconds since 1970. */
const COUNTED_DATE = /^(4\d{4}|20[12]\d[01]\d[0-3]\d|1[4-9]\d{8}(\d{3})?)$/;
/** Enough rows to tell what a column holds. */
const SAMPLE = 200;

const writtenIn = (cells: readonly Cell[]): Cell[] =>
  cells.filter(({ text, is }) => text && (is !== 'word' || !GAP.test(text.toLowerCase())));
const meaningOf = ({ text, date }: Cell): ReturnType<typeof readDateText>['meanings'][0] | undefined =>
  (date ?? readDateText(text)).meanings[0];

function roleOf({ words, cells, headings }: Column, mostDates: number): Role {
  const written = writtenIn(cells);
  const [dates, figures] = [count(written, ({ is }) => is === 'date'), count(written, ({ is }) => is === 'figure')];
  const own = wordsOf(headings[0]?.text ?? '');
  const sample = written.slice(0, SAMPLE);
  if (YEAR.test(own) && mostly(sample, ({ text }) => yearIn(text) ?? /^\d\d$/.test(text))) return 'year';
  if (dates > figures && (dates * 2 >= written.length || dates === mostDates)) return 'date';
  if (HOUR.test(own) || mostly(sample, ({ text }) => /^\d\d?:\d\d/.test(text))) return 'time';
  if (DAY.test(own) && mostly(sample, ({ text }) => /^\d\d?\.?$/.test(text))) return 'day';
  const headsDates = DATE.test(own) && !USAGE.test(own) && !/\/|\bza\b|\bper\b/.test(own) && !unitsIn(words).length;
  if (headsDates && mostly(sample, meaningOf)) return 'date';
  return figures > 1 || (figures === 1 && written.length <= 2) ? 'figure' : 'text';
}

/** Bare numbers date the rows if they look the part, and nothing else does. */
function looksLikeDates({ cells, words }: Column, first: boolean): boolean {
  const texts = cells.filter(({ is }) => is !== 'word' && is !== 'blank').map(({ text }) => text);
  if (texts.length >= (words ? MONTHS_A_YEAR : FEWEST_NUMBERED_MONTHS) && countsMonths(texts)) return true;
  return first && !COUNTER.test(words) && texts.length > 0 && texts.every((text) => COUNTED_DATE.test(text));
}

function rolesOf({ columns }: Block): Role[] {
  const dates = columns.map(({ cells }) => count(cells, ({ is }) => is === 'date'));
  const roles = columns.map((column) => roleOf(column, Math.max(...dates)));
  if (!roles.includes('date') && columns.length > 1) {
    const bare = columns.findIndex((column, at) => at < 2 && looksLikeDates(column, at === 0));
    const stand = bare < 0 ? roles.indexOf('year') : bare;
    if (stand >= 0) roles[stand] = 'date';
  }
  return roles.map((role, at) => {
    const { words, cells } = columns[at]!;
    const leadsDates = role === 'figure' && !words && roles[at + 1] === 'date' && roles[at - 1] !== 'date';
    return leadsDates && writtenIn(cells).every(isYearCell) ? 'year' : role;
  });
}

/** Each row's "to" is about the next row's "from", whichever way the table runs. */
function chained(from: Column, to: Column): boolean {
  function meets(end: Cell, start?: Cell): boolean {
    const [last, first] = [meaningOf(end), start && meaningOf(start)];
    return Boolean(last && first) && [0, 1].includes(daysBetween(firstDayIn(last!), firstDayIn(first!)));
  }
  const ends = to.cells.slice(0, SAMPLE);
  const links = count(
    ends,
    (end, at) =>
      end.text !== from.cells[at]!.text && (meets(end, from.cells[at + 1]) || meets(end, from.cells[at - 1])),
  );
  return links * 2 >= ends.length;
}

const headPeriod = (from: Column, to: Column): boolean => START.test(from.words) && END.test(to.words);

function pairsOf(dates: readonly Column[]): DateSource[] {
  const [from, to, ...rest] = dates;
  if (!from) return [];
  if (to && headPeriod(to, from) && !headPeriod(from, to)) return [{ from: to, to: from }, ...pairsOf(rest)];
  const paired =
    (to && headPeriod(from, to)) || (to?.index === from.index + 1 && (to.words === from.words || chained(from, to)));
  return paired ? [{ from, to }, ...pairsOf(rest)] : [{ from }, ...pairsOf(dates.slice(1))];
}

/** A period says more than one date. Of a day and a month, a reading goes by the day, and usage by the month. */
function sourcesOf(dates: readonly Column[], figures: readonly Column[]): readonly DateSource[] {
  const ofUsage = figures.some(({ words }) => USAGE.test(words)) && !figures.some(({ words }) => COUNTER.test(words));
  const namesDays = ({ from }: DateSource): boolean =>
    mostly(writtenIn(from.cells).slice(0, SAMPLE), (cell) => meaningOf(cell)?.day);
  const ofGas = preferring(pairsOf(dates), ({ from }) => !PAPERWORK_DATE.test(from.words));
  const ofPeriods = preferring(ofGas, ({ to }) => to);
  return preferring(ofPeriods, (source) => namesDays(source) !== ofUsage);
}

const isTable = (roles: readonly Role[]): boolean => roles.includes('date') && roles.includes('figure');

export function zonesOf(block: Block): Zone[] {
  const roles = rolesOf(block);
  const groups: { column: Column; role: Role }[][] = [[]];
  block.columns.forEach((column, at) => {
    const [role, group] = [roles[at]!, groups.at(-1)!];
    const dates = group.find((it) => it.role === 'date')?.column;
    const closesPeriod = dates && (headPeriod(dates, column) || headPeriod(column, dates));
    const dating = role === 'date' || (role === 'year' && roles[at + 1] === 'date');
    const opens = dating && !closesPeriod && !PAPERWORK_DATE.test(column.words) && roles.includes('figure', at);
    const figuresFollowDates = dates && group.some((it) => it.role === 'figure' && it.column.index > dates.index);
    const afterGap = at > 0 && column.index > block.columns[at - 1]!.index + 1;
    const standsApart = afterGap && isTable(group.map((it) => it.role)) && isTable(roles.slice(at));
    if ((opens && figuresFollowDates) || (standsApart && !figuresFollowDates)) groups.push([]);
    groups.at(-1)!.push({ column, role });
  });
  return groups.map((group) => {
    const having = (role: Role): Column[] => present(group.map((it) => (it.role === role ? it.column : undefined)));
    const [[year], [day], [time]] = [having('year'), having('day'), having('time')];
    const figures = having('figure');
    const sources = sourcesOf(having('date'), figures).map((source) => ({ ...source, year, day, time }));
    return { block, sources, figures, texts: having('text') };
  });
}
