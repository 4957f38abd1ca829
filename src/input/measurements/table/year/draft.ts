/** A series on its way to a diary. Where a step can go two ways, the draft forks, and each way ends as a choice. */
import { addDays, type Day, type Period, yearEnding } from '../../../../engine/basics/calendar.ts';
import type { Decimal } from '../../../../engine/basics/money.ts';
import { writeAmount } from '../../column.ts';
import type { Spelling } from '../../diaries.ts';
import type { Filled, TableProblem, TableRemark, Trait } from '../findings.ts';
import { stampOf } from '../layout/dates.ts';
import type { Entry, Point, Series } from '../series/series.ts';

/** None where the text is blank or no number. */
export type Amounted<T extends Entry = Point> = T & { amount?: Decimal };

export interface Draft {
  series: Series;
  today: Day;
  marks: Spelling['marks'];
  /** Gives a figure of this series, or of one beside it, its amount. */
  read: <T extends Entry>(entry: T) => Amounted<T>;
  rows: Amounted[];
  traits: Trait[];
  remarks: TableRemark[];
  plausible: boolean;
}

/** A draft that became a diary, but for its unit. */
export interface Written extends Draft {
  kind: Filled['kind'];
  diary: Omit<Filled['diary'], 'unit'>;
  /** The days whose figures it uses. */
  used: Period;
}

export type Outcome = Written | TableProblem;

/** A year of days fits in a diary. A longer table is cut down to what is used. */
export const MOST_ROWS = 400;
/** Of rows that cannot be read, the diary gets this many to name. */
export const MOST_UNREAD_ROWS = 20;

export const withRows = (draft: Draft, rows: Amounted[], ...remarks: TableRemark[]): Draft => ({
  ...draft,
  rows,
  remarks: [...draft.remarks, ...remarks],
});

export const forked = (draft: Draft, trait: Trait, plausible: boolean): Draft => ({
  ...draft,
  traits: [...draft.traits, trait],
  plausible: draft.plausible && plausible,
});

export const during = (row: Amounted, from: Day, to: Day): Amounted => ({ ...row, stamp: stampOf({ from, to }) });

export const withAmount = (row: Amounted, amount: Decimal): Amounted => ({ ...row, amount, text: writeAmount(amount) });

/** The first day of the twelve months that end before `day`. */
export const yearBefore = (day: Day): Day => yearEnding(addDays(day, -1)).from;
