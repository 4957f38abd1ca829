import type { ReactNode } from 'react';
import { type Day, isDay } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import type { Bound } from '../../../ui/form/binding.ts';
import { DateField } from '../../../ui/form/DateField.tsx';
import { Question } from '../../../ui/Question.tsx';
import { importMessages } from '../messages/importing.ts';

/** The list's first day. Where the document has several, they are offered and none is chosen. */
export function ValidFromField({ days, field }: { days: readonly Day[]; field: Bound<Day> }): ReactNode {
  const t = useMessages(importMessages);
  const format = useFormat();
  const question = days.length > 1 ? t.whichDay : t.noDay;
  const answers = days.map((day) => ({ label: format.day(day), give: () => field.onChange(day) }));
  return (
    <Question name={isDay(field.value) ? undefined : 'valid-from'} answers={days.length > 1 ? answers : []}>
      <DateField {...field} label={t.validFrom} problem={field.value ? field.problem : question} />
    </Question>
  );
}
