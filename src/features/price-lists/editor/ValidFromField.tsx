import type { ReactNode } from 'react';
import type { Day } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { importMessages } from '../messages/importing.ts';
import { TextField } from '../../../ui/form/fields.tsx';
import type { Bind } from './asPrinted.ts';

/** The list's first day. Where the document has several, they are offered and none is chosen. */
export function DayField({ days, field }: { days: readonly Day[]; field: ReturnType<Bind> }): ReactNode {
  const t = useMessages(importMessages);
  const format = useFormat();
  const question = days.length > 1 ? t.whichDay : t.noDay;
  return (
    <div className="space-y-2">
      <TextField {...field} type="date" label={t.validFrom} problem={field.value ? field.problem : question} />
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
