import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { largeChoices, largeFields } from '../messages/labels.ts';
import { largeProblems } from '../messages/problems.ts';
import type { Texts } from '../../../input/large/draft.ts';
import { type Field, MAX_NAME_LENGTH, type Problems } from '../../../input/large/readFields.ts';
import type { FieldName } from '../../../input/large/fieldRules.ts';
import { CheckField, NumberField, SelectField, TextField } from '../../../ui/form/fields.tsx';

export interface Form<Name extends FieldName> {
  fields: Record<Name, Field>;
  texts: Texts;
  problems: Problems;
  onChange: (name: Name, text: string) => void;
}

interface Props<Name extends FieldName> {
  form: Form<Name>;
  names: readonly NoInfer<Name>[];
}

/** A field that is only empty is not marked: the result says what is still needed. */
export function DraftFields<Name extends FieldName>({ form, names }: Props<Name>): ReactNode {
  const labels = useMessages(largeFields);
  const choiceLabels = useMessages(largeChoices);
  const wording = useMessages(largeProblems);

  function control(name: Name): ReactNode {
    const { kind, rule, choices, fallback } = form.fields[name];
    const problem = form.problems[name];
    const value = form.texts[name] ?? '';
    const props = {
      ...labels[name],
      name,
      value,
      onChange: (text: string) => form.onChange(name, text),
      problem: problem && problem.code !== 'empty' ? word(wording, problem) : undefined,
    };
    if (kind === 'flag')
      return <CheckField {...props} value={value === '1'} onChange={(on) => props.onChange(on ? '1' : '0')} />;
    if (choices) {
      const options = choices.map((choice) => ({ value: choice, label: choiceLabels[name]?.[choice] ?? choice }));
      return <SelectField {...props} value={value || fallback!} options={options} />;
    }
    if (rule) return <NumberField {...props} unit={rule.unit} placeholder={fallback} />;
    return <TextField {...props} type={kind === 'day' ? 'date' : 'text'} maxLength={MAX_NAME_LENGTH} />;
  }

  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(min(14rem,100%),1fr))] gap-x-4 gap-y-3">
      {names.map((name) => (
        <div key={name} className={form.fields[name].kind === 'flag' ? 'col-span-full' : undefined}>
          {control(name)}
        </div>
      ))}
    </div>
  );
}
