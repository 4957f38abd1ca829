import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import type { FieldName } from '../../../input/large/fieldRules.ts';
import { type Field, type FieldProblem, MAX_NAME_LENGTH } from '../../../input/large/fieldKinds.ts';
import { asFlag, bind, type Form } from '../../../ui/form/binding.ts';
import { DateField } from '../../../ui/form/DateField.tsx';
import { CheckField, NumberField, SelectField, TextField } from '../../../ui/form/fields.tsx';
import { largeChoices, largeFields } from '../messages/labels.ts';
import { largeProblems } from '../messages/problems.ts';

/** A form whose controls follow from a table of its fields. */
export interface DraftForm<Name extends FieldName> extends Form<string, FieldProblem> {
  fields: Record<Name, Field>;
}

interface Props<Name extends FieldName> {
  form: DraftForm<Name>;
  names: readonly NoInfer<Name>[];
}

/** A field that is only empty is not marked: the result says what is still needed. */
export function DraftFields<Name extends FieldName>({ form, names }: Props<Name>): ReactNode {
  const labels = useMessages(largeFields);
  const choiceLabels = useMessages(largeChoices);
  const wording = useMessages(largeProblems);

  function control(name: Name): ReactNode {
    const { kind, rule, choices, fallback } = form.fields[name];
    const { problem, ...field } = bind(form, name);
    const message = problem && problem.code !== 'empty' ? word(wording, problem) : undefined;
    const props = { ...labels[name], ...field, problem: message };
    if (kind === 'flag') return <CheckField {...labels[name]} {...asFlag(field)} />;
    if (kind === 'day') return <DateField {...props} />;
    if (choices) {
      const options = choices.map((choice) => ({ value: choice, label: choiceLabels[name]?.[choice] ?? choice }));
      return <SelectField {...props} value={field.value || fallback!} options={options} />;
    }
    if (rule) return <NumberField {...props} unit={rule.unit} placeholder={fallback} signed={Number(rule.min) < 0} />;
    return <TextField {...props} maxLength={MAX_NAME_LENGTH} />;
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
