import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { optionsOf, SelectField } from '../../../ui/form/fields.tsx';
import { importMessages } from '../messages/importing.ts';

interface Props<Value extends string> {
  label: string;
  hint?: string;
  labels: Record<Value, string>;
  value: Value | undefined;
  /** What stands in the field while there is no value. */
  blank?: string;
  onChange: (value: Value) => void;
}

/** A question with no answer chosen in advance. */
export function Choice<Value extends string>({ labels, value, blank, onChange, ...field }: Props<Value>): ReactNode {
  const { choose } = useMessages(importMessages);
  return (
    <SelectField<Value | ''>
      {...field}
      value={value ?? ''}
      options={[...(value ? [] : [{ value: '' as const, label: blank ?? choose }]), ...optionsOf(labels)]}
      onChange={(chosen) => chosen && onChange(chosen)}
    />
  );
}
