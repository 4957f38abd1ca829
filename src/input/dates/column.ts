/** Lets a column choose among the meanings of its dates: one order of day, month and year serves for all. */
import { type Day, yearOf } from '../../engine/basics/calendar.ts';
import type { DateText } from './meanings.ts';
import { DAY_ORDERS, type DateMeaning, type DayOrder, firstDayIn } from './spellings.ts';

/** What counts against an order. An unusual one has to be better by more than one impossible date. */
const FAULTS = { impossibleDate: 2, outOfTurn: 1, remoteYear: 1, notFirstOfMonth: 1, unusual: 2.5 };
const REMOTE_YEARS = 15;
/** Fewer first days than this may be chance. */
const FEWEST_MONTHS = 3;

export interface ColumnHints {
  /** Years far from it are unlikely. */
  today?: Day;
  /** The dates are not expected to run one way. */
  unsorted?: boolean;
  /** The rows are of months, which a spreadsheet writes as their first days. */
  monthly?: boolean;
}

export interface DateColumn {
  order: DayOrder;
  /** One for each text. None where it is no date in this order. */
  dates: (DateMeaning | undefined)[];
}

export const meaningIn = ({ meanings }: DateText, order: DayOrder): DateMeaning | undefined =>
  meanings.find((meaning) => (meaning.order ?? order) === order);

function faultsOf(dates: readonly DateMeaning[], written: number, { today, unsorted, monthly }: ColumnHints): number {
  const days = dates.map(firstDayIn);
  const steps = (goes: (day: Day, before: Day) => boolean): number =>
    days.filter((day, at) => at > 0 && goes(day, days[at - 1]!)).length;
  const outOfTurn = Math.min(
    steps((day, before) => day < before),
    steps((day, before) => day > before),
  );
  const remote = today && dates.some(({ year }) => year && Math.abs(year - yearOf(today)) > REMOTE_YEARS);
  const notFirst = monthly && dates.length >= FEWEST_MONTHS && dates.some(({ day = 1 }) => day !== 1);
  return (
    FAULTS.impossibleDate * (written - dates.length) +
    (unsorted ? 0 : FAULTS.outOfTurn * outOfTurn) +
    (remote ? FAULTS.remoteYear : 0) +
    (notFirst ? FAULTS.notFirstOfMonth : 0) +
    (dates.some(({ unusual }) => unusual) ? FAULTS.unusual : 0)
  );
}

/** The best readings of a column. There is always one; several differ in their dates, and only the visitor can choose. */
export function readDateColumn(texts: readonly DateText[], hints: ColumnHints = {}): DateColumn[] {
  const inOrder = (order: DayOrder): DateColumn => ({ order, dates: texts.map((text) => meaningIn(text, order)) });
  if (!texts.some(({ meanings }) => meanings.some(({ order }) => order))) return [inOrder('dmy')];
  const written = texts.filter(({ meanings }) => meanings.length > 0).length;
  const readings = DAY_ORDERS.map(inOrder).flatMap((column) => {
    const dates = column.dates.filter((date) => date !== undefined);
    const days = column.dates.map((date) => date && firstDayIn(date) + (date.until ? firstDayIn(date.until) : ''));
    return dates.length > 0 ? { column, days: days.join(), faults: faultsOf(dates, written, hints) } : [];
  });
  const fewest = Math.min(...readings.map(({ faults }) => faults));
  const best = readings.filter(({ faults }) => faults === fewest);
  return best.filter(({ days }, at) => best.findIndex((it) => it.days === days) === at).map(({ column }) => column);
}
