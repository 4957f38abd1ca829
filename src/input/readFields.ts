/** Reads any form's texts by a table of its fields: the link's, an invoice's copy, or a large customer's draft. */
import { type NumberRule, readNumber } from './number.ts';
import type { Problem } from './reading.ts';

export interface Field<Refusal = Problem> {
  /** From what was typed to its plain spelling. */
  read: (text: string) => { value?: string; problem?: Refusal };
  /** For a number. */
  rule?: NumberRule;
  optional?: boolean;
  /** What an empty field means. */
  fallback?: string;
}

export function numberField(rule: NumberRule): Field {
  function read(text: string): ReturnType<Field['read']> {
    const { value, problem } = readNumber(text, rule);
    return { value: value?.toFixed(), problem };
  }
  return { read, rule };
}

export const optional = <Of>(field: Of): Of & { optional: true } => ({ ...field, optional: true });

export type Values<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { optional: true } ? string | undefined : string;
};

type RefusalOf<Fields> = Fields[keyof Fields] extends Field<infer Refusal> ? Refusal | Problem : never;

export interface FieldsReading<Fields> {
  values: Partial<Values<Fields>>;
  problems: Partial<Record<string, RefusalOf<Fields>>>;
}

export function readFields<Fields extends Record<string, Field<unknown>>>(
  texts: Partial<Record<string, string>>,
  fields: Fields,
): FieldsReading<Fields> {
  const values: Record<string, string | undefined> = {};
  const problems: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(fields)) {
    const text = texts[name]?.trim() || field.fallback;
    if (!text && field.optional) continue;
    const { value, problem } = text ? field.read(text) : { value: undefined, problem: { code: 'empty' } };
    if (problem) problems[name] = problem;
    else values[name] = value;
  }
  return { values, problems } as FieldsReading<Fields>;
}

/** All the values, once no field has a problem. */
export function completed<Fields>({ values, problems }: FieldsReading<Fields>): Values<Fields> | undefined {
  return Object.keys(problems).length === 0 ? (values as Values<Fields>) : undefined;
}
