/** The one way to tie a control to a form, wherever the form keeps its texts: in the link, a store or a draft. */
import type { Problem } from '../../input/reading.ts';

export interface Form<Name extends string = string, Refusal = Problem> {
  /** As typed. */
  texts: Partial<Record<Name, string>>;
  problems: Partial<Record<Name, Refusal>>;
  /** Writes into the fields that it is given, and leaves the others. */
  setTexts: (texts: Record<Name, string>) => void;
}

/** Props for a control. */
export interface Bound<Value, Refusal = Problem> {
  name: string;
  value: Value;
  onChange: (value: Value) => void;
  problem?: Refusal;
}

/** `untouched` stands in a field for which the form has no text yet. */
export function bind<Name extends string, Refusal>(
  { texts, problems, setTexts }: Form<Name, Refusal>,
  name: NoInfer<Name>,
  untouched = '',
): Bound<string, Refusal> {
  return {
    name,
    value: texts[name] ?? untouched,
    problem: problems[name],
    onChange: (text) => setTexts({ [name]: text } as Record<Name, string>),
  };
}

/** For a checkbox. Its text is '1' when ticked, and otherwise `off`. */
export function asFlag({ name, value, onChange }: Bound<string, unknown>, off: '0' | '' = '0'): Bound<boolean> {
  return { name, value: value === '1', onChange: (on) => onChange(on ? '1' : off) };
}
