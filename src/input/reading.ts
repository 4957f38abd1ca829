import type { Day } from '../engine/basics/calendar.ts';

/** Why a text was refused. `i18n/messages/problems.ts` words it. */
export type Problem =
  | { code: 'empty' | 'negative' | 'not-a-number' | 'bad-grouping' | 'not-whole' | 'bad-date' | 'too-long' }
  | { code: 'short-year' | 'unfinished-date' | 'no-town-table' }
  | { code: 'ambiguous-date'; days: [Day, Day] }
  | { code: 'unknown-unit'; unit: string }
  | { code: 'too-many-decimals'; decimals: number }
  | { code: 'too-large' | 'too-small'; limit: string; unit?: string };

export type Reading<T> = { value: T; problem?: undefined } | { value?: undefined; problem: Problem };
