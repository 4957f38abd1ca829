/** The long form that every layout is turned into: named series of (period, figure). */
import type { Period } from '../../../../engine/basics/calendar.ts';
import type { DayOrder } from '../../../dates/spellings.ts';
import type { GasUnit } from '../../units.ts';
import type { FigureKind, Quote, TableRemark } from '../findings.ts';
import type { Cell } from '../layout/cells.ts';
import type { Grain, Stamp } from '../layout/dates.ts';

/** A figure's cell, and what its row says. */
export interface Entry {
  cell: Cell;
  /** The date, as written. */
  label: string;
  /** The number without what stands beside it, or the whole of a cell that is none. Empty for a blank or a gap. */
  text: string;
  /** A float, which serves only as evidence. */
  value?: number;
  /** The words beside the figure and in its row, for matching. */
  note: string;
}

export interface Point extends Entry {
  stamp: Stamp;
  /** The first reading of a meter that took another's place. */
  newMeter?: boolean;
}

/** A figure whose row has no date that can be read. */
export interface Undated extends Entry {
  /** The dates of the figures on either side of it, in order of time. */
  earlier?: Stamp;
  later?: Stamp;
  /** No empty line or other undated row parts it from the dated ones. */
  adjoins: boolean;
}

/** A total that the table prints, and the rows that it is of. */
export interface PrintedTotal extends Period, Quote {
  /** By how much it exceeds them: 0 where it agrees. */
  excess: number;
}

/** What the figures are of. `unknown` may be gas. `part`: of a total that the table prints. */
export type Subject = 'gas' | 'unknown' | 'part' | 'other-utility' | 'money' | 'other-quantity' | 'foreign-unit';

/** What the series beside it can show of a series. */
export interface Facts {
  kind?: FigureKind;
  shownUnit?: GasUnit;
  /** It is the energy of a volume beside it. */
  billed?: boolean;
  /** Which end of its period a row's date is, or its reading was taken at. */
  edge?: 'start' | 'end';
  /** Beside closing readings: the opening ones. */
  opening?: Series;
  /** Beside readings: their differences, in the same unit. */
  differences?: Series;
  /** It says again what another series says better. */
  echo?: boolean;
  /** Its own, without those that only a formula made. */
  points?: Point[];
}

export interface Series extends Facts {
  /** The table's own words for it. */
  name: string;
  headings: Cell[];
  /** Those of its column and its rows, for matching. */
  words: string;
  /** Those of its titles and its sheet. */
  context: string;
  /** The heading of its dates. */
  dateWords: string;
  subject: Subject;
  /** The table names no year, so those of its dates are ours. */
  yearless?: boolean;
  /** As written in its cells, in its heading or beside it. */
  unit?: GasUnit;
  /** One that a title or the corner cell names, and so may be another column's. */
  nearbyUnit?: GasUnit;
  grain: Grain;
  order?: DayOrder;
  /** In order of time, blanks included. */
  points: Point[];
  undated: Undated[];
  totals: PrintedTotal[];
  /** Rows whose date is out of turn, with the date of the row beside them. */
  misplaced: { point: Point; beside: Stamp }[];
  remarks: TableRemark[];
  /** The series that it is the sum of. */
  parts?: readonly Series[];
}

/** The series that tell of the same gas, such as readings and their differences. */
export type Group = readonly Series[];

export const unitOf = ({ unit, shownUnit }: Series): GasUnit | undefined => unit ?? shownUnit;

export type Valued = Point & { value: number };

export const valuedIn = ({ points }: Series): Valued[] =>
  points.filter((point): point is Valued => point.value !== undefined);

export const byTime = (a: Point, b: Point): number => a.stamp.time - b.stamp.time;

export const quoteDate = ({ cell, label }: Entry): Quote => ({ line: cell.row.line, text: label || cell.text });
export const quoteFigure = ({ cell }: Entry): Quote => ({ line: cell.row.line, text: cell.text });

/** Rows that are left out are counted in one remark, which names the first. */
export const passedOver = (quotes: readonly Quote[]): TableRemark[] =>
  quotes[0] ? [{ code: 'passed-over', count: quotes.length, ...quotes[0] }] : [];
