/** What a diary does not take: gaps of a logger, and figures whose row has no date. */
import type { Day } from '../../../../engine/basics/calendar.ts';
import type { TableRemark } from '../findings.ts';
import { passedOver, quoteDate, quoteFigure, type Series, type Undated, valuedIn } from '../series/series.ts';
import { DASH } from '../words.ts';
import { MOST_ROWS, MOST_UNREAD_ROWS } from './draft.ts';

/** A figure this many times beyond all the others is not one of them. */
const OUT_OF_RANGE = 2;

/** Whether a row stands where a dated one would, and so more likely has a mistyped date than a note. */
function isMistyped(row: Undated, series: Series, ofCounter: boolean): boolean {
  const hasDigits = /\d/.test(row.label);
  if (row.earlier && row.later) return !ofCounter || hasDigits || series.grain === 'month' || row.label === '';
  if (!row.adjoins || !(hasDigits || (series.grain === 'month' && /^\S+$/.test(row.label)))) return false;
  const { value = NaN } = row;
  const values = valuedIn(series).map((point) => point.value);
  const isBeyond = values.every((it) => value > it * OUT_OF_RANGE) || values.every((it) => value * OUT_OF_RANGE < it);
  return !isBeyond || /^[\d\W]+$/.test(row.label);
}

export interface LeftOver {
  /** The visitor has to correct them, or leave them out. */
  faulty: Undated[];
  remarks: TableRemark[];
}

/** Whatever lies before the first day that is used holds nothing back, and needs no word. */
export function leftOver(series: Series, undated: readonly Undated[], from: Day, ofCounter: boolean): LeftOver {
  const recent = undated.filter(({ later }) => !later || later.from > from);
  const faulty = recent.slice(-MOST_ROWS).filter((row) => isMistyped(row, series, ofCounter));
  const gaps = series.points.filter(({ text, cell, stamp }) => !text && cell.text && stamp.to >= from);
  const quotes = [
    ...gaps.filter(({ cell }) => !DASH.test(cell.text)).map(quoteFigure),
    ...recent.filter((row) => !faulty.includes(row)).map(quoteDate),
  ];
  return { faulty: faulty.slice(0, MOST_UNREAD_ROWS), remarks: passedOver(quotes) };
}
