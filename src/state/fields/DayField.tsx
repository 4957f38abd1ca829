import { type ReactNode, useState } from 'react';
import type { Day } from '../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { dayMessages } from '../../i18n/messages/days.ts';
import { DateField } from '../../ui/form/DateField.tsx';
import { useField } from '../form/LinkForm.tsx';
import type { ParameterName } from '../link/parameters.ts';

interface Props {
  name: ParameterName;
  label: string;
  hint?: string;
  /** What the screen counts with while the parameter is missing. */
  fallback?: Day;
  /** Why a well-formed day does not fit the other fields. */
  refusal?: string;
}

/** A date tied to a link parameter. The fallback fills it until the first edit, so that it can be emptied. */
export function DayField({ name, label, hint, fallback, refusal }: Props): ReactNode {
  const t = useMessages(dayMessages);
  const format = useFormat();
  const field = useField(name);
  const [edited, setEdited] = useState(false);
  return (
    <DateField
      name={name}
      label={label}
      value={field.value || (edited ? '' : (fallback ?? ''))}
      hint={fallback && edited && !field.value ? t.meanwhile(format.day(fallback)) : hint}
      problem={field.problem ?? refusal}
      onChange={(text) => {
        setEdited(true);
        field.onChange(text);
      }}
    />
  );
}
