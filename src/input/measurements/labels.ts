/** What names a row: a day, a month of a year, or just a month. */
import { type Day, monthIndexOf, yearOf } from '../../engine/basics/calendar.ts';
import { monthNumberOf, readDay, readMonth } from '../date.ts';

export interface MonthLabel {
  /** 0 for January. */
  index: number;
  year?: number;
}

export function readMonthLabel(text: string): MonthLabel | undefined {
  const number = /^(0?[1-9]|1[0-2])\.?$/.test(text) ? parseInt(text, 10) : monthNumberOf(text);
  if (number) return { index: number - 1 };
  const month = readMonth(text).value;
  return month ? { index: monthIndexOf(month), year: yearOf(month) } : undefined;
}

/** A date that is not clear counts too, so that its row is reported and not skipped. */
export function isLabel(text: string): boolean {
  const code = readMonth(text).problem?.code;
  return code === 'ambiguous-date' || code === 'short-year' || readMonthLabel(text) !== undefined;
}

/** Reads dates together: a 15/03/2026 among them says what 01/02/2026 means. */
export function readDays(texts: readonly string[]): (Day | undefined)[] {
  const parts = texts.map((text) => /^(\d\d?) ?[/-] ?(\d\d?) ?[/-]/.exec(text));
  const [dayFirst, monthFirst] = [1, 2].map((at) => parts.some((part) => Number(part?.[at]) > 12));
  return texts.map((text) => {
    const { value, problem } = readDay(text);
    return problem?.code === 'ambiguous-date' && dayFirst !== monthFirst ? problem.days[dayFirst ? 0 : 1] : value;
  });
}
