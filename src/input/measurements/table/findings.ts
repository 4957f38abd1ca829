/** What the reader says of a table: the years that it can give, and whether one of them is beyond doubt. */
import type { Diaries, DiaryChange } from '../diaries.ts';
import type { GasUnit } from '../units.ts';

export type TableProblem =
  | { code: 'no-figures' | 'no-dates' | 'nothing-yet' | 'one-reading' | 'money' }
  | { code: 'not-twelve'; count: number }
  | { code: 'foreign-unit' | 'other-utility'; text: string }
  | ({ code: 'repeated' | 'unread-dates' } & Quote);

/** A cell of the visitor's table. */
export interface Quote {
  line: number;
  text: string;
}

/** What the visitor has to see before the year counts. */
export type Doubt = ({ code: 'misplaced' | 'planned' | 'total-differs' } & Quote) | { code: 'maybe-not-gas' };

/** What was assumed or left out. */
export type TableRemark =
  | Doubt
  | { code: 'no-unit' | 'from-january' | 'latest-year' | 'no-year' | 'summed' | 'to-come' | 'running-month' }
  | { code: 'opening-derived' | 'rate' | 'total-agrees' | 'zeros-restored' }
  | ({ code: 'passed-over'; count: number } & Quote)
  | ({ code: 'placed' } & Quote)
  | { code: 'unused'; names: string[] }
  | { code: 'part-days'; count: number };

export const isDoubt = (remark: TableRemark): remark is Doubt =>
  ['misplaced', 'planned', 'total-differs', 'maybe-not-gas'].includes(remark.code);

/** `running`: a total that starts anew each day, month or year. */
export type FigureKind = 'counter' | 'usage' | 'running';

/** Which way a choice goes, where the same cells can be read in several. */
export type Trait =
  | 'dmy'
  | 'mdy'
  | 'ymd'
  | 'decimal'
  | 'thousands'
  | 'dated-by-start'
  | 'dated-by-end'
  | 'meter-from-zero'
  | 'gaps-complete'
  | 'gaps-estimated'
  | 'running-omitted'
  | 'running-kept';

export interface Filled {
  kind: Diaries['kind'];
  diary: DiaryChange & { unit: GasUnit };
}

/** More choices at once would be no help to anyone. */
export const MOST_OFFERED = 3;

/** One way to read the table. */
export interface Choice {
  /** The same whenever the same table is read. */
  id: string;
  /** The table's own words for the figures. */
  name: string;
  /** Only where another sheet has figures of the same name. */
  sheet?: string;
  /** The marks of its cells in the excerpts. A sum of columns has several. */
  marks: number[];
  figures: FigureKind;
  traits: Trait[];
  filled: Filled;
  remarks: TableRemark[];
  /** It is among the few likeliest that could be the gas. The others serve to correct the reader. */
  plausible: boolean;
}

export interface ExcerptCell {
  text: string;
  mark?: number;
}

/** A workbook's sheet or a text, shortened. `null` stands for the rows or columns that are left out. */
export interface Excerpt {
  name?: string;
  /** Which of each row's cells says what the row is. */
  labelAt: number;
  rows: ({ line: number; cells: (ExcerptCell | null)[] } | null)[];
}

export interface Findings {
  /** The plausible ones first. None if there is a problem. */
  choices: Choice[];
  /** Nothing else in the table could be the gas, so the first choice holds unasked. */
  settled: boolean;
  excerpts: Excerpt[];
  problem?: TableProblem;
}
