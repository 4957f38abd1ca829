/** Reads a form's texts by a table of its fields. */
import { readDay } from '../date.ts';
import { type NumberRule, readNumber } from '../number.ts';
import { plain } from '../plain.ts';
import type { Problem } from '../reading.ts';
import type { Texts } from './draft.ts';

/** Why a value is refused, besides the reasons that every field shares. */
type Conflict =
  | { code: 'bad-choice'; choices: readonly string[] }
  | { code: 'before-start' | 'after-end' | 'same-month' | 'low-above-high' | 'not-large' | 'thousands-or-decimals' }
  | { code: 'error-cell' }
  | { code: 'after-last-day'; lastDay: string };

export type FieldProblem = Problem | Conflict;

export interface Field {
  kind: 'number' | 'day' | 'text' | 'choice' | 'flag';
  rule?: NumberRule;
  choices?: readonly string[];
  optional?: boolean;
  /** What an empty field means. */
  fallback?: string;
}

export const MAX_NAME_LENGTH = 60;

export const number = (rule: NumberRule): Field => ({ kind: 'number', rule });
export const choice = (choices: readonly string[]): Field => ({ kind: 'choice', choices, fallback: choices[0] });
export const optional = (field: Field): Field & { optional: true } => ({ ...field, optional: true });
export const DAY: Field = { kind: 'day' };
export const TEXT: Field = { kind: 'text' };
export const FLAG: Field = { ...choice(['0', '1']), kind: 'flag' };

export function readField(text: string, { kind, rule, choices }: Field): { value?: string; problem?: FieldProblem } {
  if (choices) {
    const value = choices.find((known) => plain(known) === plain(text));
    return value ? { value } : { problem: { code: 'bad-choice', choices } };
  }
  if (kind === 'day') return readDay(text);
  if (!rule) return text.length > MAX_NAME_LENGTH ? { problem: { code: 'too-long' } } : { value: text.trim() };
  const { value, problem } = readNumber(text, rule);
  return { value: value?.toFixed(), problem };
}

export type Problems = Partial<Record<string, FieldProblem>>;

export type Values<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { optional: true } ? string | undefined : string;
};

export interface FieldsReading<Fields> {
  values: Partial<Values<Fields>>;
  problems: Problems;
}

export function readFields<Fields extends Record<string, Field>>(texts: Texts, fields: Fields): FieldsReading<Fields> {
  const values: Record<string, string | undefined> = {};
  const problems: Problems = {};
  for (const [name, field] of Object.entries(fields)) {
    const text = texts[name]?.trim() || field.fallback;
    if (!text && field.optional) continue;
    const { value, problem } = text
      ? readField(text, field)
      : ({ problem: { code: 'empty' } } as ReturnType<typeof readField>);
    if (problem) problems[name] = problem;
    else values[name] = value;
  }
  return { values: values as Partial<Values<Fields>>, problems };
}

/** All the values, once no field has a problem. */
export function completed<Fields>({ values, problems }: FieldsReading<Fields>): Values<Fields> | undefined {
  return Object.keys(problems).length === 0 ? (values as Values<Fields>) : undefined;
}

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
    const { value, problem } = readField(text, field);
    if (problem) faults.push({ field: name, at, problem });
    else series[at] = value!;
  }
  return { series, faults };
}
