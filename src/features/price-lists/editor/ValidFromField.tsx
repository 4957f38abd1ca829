import type { ReactNode } from 'react';
import { type Day, isDay } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import type { Bound } from '../../../ui/form/binding.ts';
import { DateField } from '../../../ui/form/DateField.tsx';
import { importMessages } from '../messages/importing.ts';

/** The list's first day. Where the document has several, they are offered and none is chosen. */
export function ValidFromField({ days, field }: { days: readonly Day[]; field: Bound<Day> }): ReactNode {
  const t = useMessages(importMessages);
  const format = useFormat();
  const question = days.length > 1 ? t.whichDay : t.noDay;
  return (
    <div data-question={isDay(field.value) ? undefined : 'valid-from'} className="space-y-2">
      <DateField {...field} label={t.validFrom} problem={field.value ? field.problem : question} />
      {days.length > 1 && (
        <div className="flex flex-wrap gap-2">
          {days.map((day) => (
            <button key={day} type="button" className="button" onClick={() => field.onChange(day)}>
              {format.day(day)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
