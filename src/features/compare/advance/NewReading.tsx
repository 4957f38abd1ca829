import { type ReactNode, useEffect, useRef, useState } from 'react';
import { addDays, isDay, type Period } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { readNumber } from '../../../input/number.ts';
import type { Problem } from '../../../input/reading.ts';
import { METER_RULE } from '../../../state/link/advanceParameters.ts';
import { useToday } from '../../../state/today.ts';
import { useDraft } from '../../../ui/drafts.ts';
import { DateField } from '../../../ui/form/DateField.tsx';
import { NumberField } from '../../../ui/form/fields.tsx';
import { readingFaults, readingMessages } from './messages/reading.ts';
import type { YearReadings } from './useReadings.ts';

type Field = 'first' | 'later' | 'day';

/** Today's state of the meter in one field. Until the year's first is known, that is asked for too, and the day. */
export function NewReading({ year, readings: { meter, add } }: { year: Period; readings: YearReadings }): ReactNode {
  const t = useMessages(readingMessages);
  const faults = useMessages(readingFaults);
  const format = useFormat();
  const today = useToday();
  const [later, setLater] = useDraft('advance-reading', '');
  const [first, setFirst] = useDraft('advance-first-reading', '');
  const isOver = today > year.to;
  const usualDay = isOver ? addDays(year.to, 1) : today;
  const [typedDay, setDay] = useState<string>();
  const [problems, setProblems] = useState<Partial<Record<Field, Problem | string>>>({});
  const [added, setAdded] = useState(false);
  const status = useRef<HTMLParagraphElement>(null);

  // The field that had the focus is gone by now.
  useEffect(() => status.current?.focus(), [added]);

  if (today < year.from) return null;
  if (meter && meter.latest.day >= usualDay) {
    return (
      added && (
        <p ref={status} tabIndex={-1} role="status" className="text-sm outline-none">
          {t.added}
        </p>
      )
    );
  }

  const day = (!meter && typedDay) || usualDay;
  function submit(): void {
    const start = meter ? undefined : readNumber(first, METER_RULE);
    // On the year's first day there is only the one reading.
    const state = start && later.trim() === '' ? undefined : readNumber(later, METER_RULE);
    if (start?.problem || state?.problem || !isDay(day))
      return setProblems({ first: start?.problem, later: state?.problem });
    const fault = add({
      yearReading: start?.value.toFixed(),
      soFarReading: state?.value.toFixed(),
      soFarOn: state && day,
    });
    const message = fault && (fault.code === 'misfit' ? t.misfit : word(faults, fault));
    setProblems({ [!meter && fault?.code.startsWith('reading') ? 'day' : 'later']: message });
    if (fault) return;
    for (const clear of [setFirst, setLater]) clear('');
    setAdded(true);
  }

  const bound = (field: Field, value: string, set: (text: string) => void) => ({
    value,
    problem: problems[field],
    onChange(text: string): void {
      set(text);
      setProblems({});
    },
  });

  return (
    <div
      className="space-y-2 print:hidden"
      onKeyDown={({ key, target }) => key === 'Enter' && target instanceof HTMLInputElement && submit()}
    >
      {!meter && (
        <NumberField
          name="yearReading"
          label={t.first}
          unit="m³"
          hint={t.firstHint}
          {...bound('first', first, setFirst)}
        />
      )}
      <NumberField
        name="newReading"
        label={!meter ? t.later : isOver ? t.last : t.today}
        unit="m³"
        hint={meter && t.latest(format.quantity(meter.latest.value, 'm³'), format.day(meter.latest.day))}
        {...bound('later', later, setLater)}
      />
      {!meter && <DateField name="soFarOn" label={t.day} {...bound('day', typedDay ?? usualDay, setDay)} />}
      <button type="button" className="button" onClick={submit}>
        {t.add}
      </button>
    </div>
  );
}
