/** The kinds of field in the large-customer forms, and their faults. */
import { readDay } from '../date.ts';
import type { NumberRule } from '../number.ts';
import { plain } from '../plain.ts';
import { type Field as FormField, numberField } from '../readFields.ts';
import type { Problem } from '../reading.ts';
import type { Texts } from './draft.ts';

/** Why a value is refused, besides the reasons that every field shares. */
type Conflict =
  | { code: 'bad-choice'; choices: readonly string[] }
  | { code: 'before-start' | 'after-end' | 'same-month' | 'low-above-high' | 'not-large' | 'thousands-or-decimals' }
  | { code: 'error-cell' }
  | { code: 'after-last-day'; lastDay: string };

export type FieldProblem = Problem | Conflict;

/** Its kind chooses its control, and how a table spells it. */
export interface Field extends FormField<FieldProblem> {
  kind: 'number' | 'day' | 'text' | 'choice' | 'flag';
  choices?: readonly string[];
}

export const MAX_NAME_LENGTH = 60;

export const number = (rule: NumberRule): Field => ({ kind: 'number', ...numberField(rule) });

export function choice(choices: readonly string[]): Field {
  const read: Field['read'] = (text) => {
    const value = choices.find((known) => plain(known) === plain(text));
    return value ? { value } : { problem: { code: 'bad-choice', choices } };
  };
  return { kind: 'choice', choices, fallback: choices[0], read };
}

export const DAY: Field = { kind: 'day', read: readDay };
export const TEXT: Field = {
  kind: 'text',
  read: (text) => (text.length > MAX_NAME_LENGTH ? { problem: { code: 'too-long' } } : { value: text.trim() }),
};
export const FLAG: Field = { ...choice(['0', '1']), kind: 'flag' };

export type Problems = Partial<Record<string, FieldProblem>>;

/** One field that is refused or still empty. `at` is a month or a day of a series. */
export interface Fault {
  field: string;
  problem: FieldProblem;
  point?: string;
  at?: string;
}

export function faultsOf(problems: Problems): Fault[] {
  return Object.entries(problems).map(([field, problem]) => ({ field, problem: problem! }));
}

/** Empty cells are left out: they are gaps, not faults. */
export function readSeries(texts: Texts, name: string, field: Field): { series: Texts; faults: Fault[] } {
  const series: Texts = {};
  const faults: Fault[] = [];
  for (const [at, text] of Object.entries(texts)) {
    if (!text.trim()) continue;
    const { value, problem } = field.read(text);
    if (problem) faults.push({ field: name, at, problem });
    else series[at] = value!;
  }
  return { series, faults };
}
