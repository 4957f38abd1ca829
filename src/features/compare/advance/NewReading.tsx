import { type ReactNode, useEffect, useRef, useState } from 'react';
import { addDays } from '../../../engine/basics/calendar.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { KWH_RULE } from '../../../input/consumption.ts';
import { readNumber } from '../../../input/number.ts';
import type { Problem } from '../../../input/reading.ts';
import { useParameters, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { METER_RULE } from '../../../state/link/advanceParameters.ts';
import { useToday } from '../../../state/today.ts';
import { useDraft } from '../../../ui/drafts.ts';
import { NumberField } from '../../../ui/form/fields.tsx';
import type { Plan } from './forecast.ts';
import { advanceMessages } from './messages/advance.ts';
import type { SavedReadings } from './useSavedReadings.ts';

/** Today's figure in one field, kept as the earlier ones are. Those stay until it is known to fit them. */
export function NewReading({ plan: { year, soFar }, saved }: { plan: Plan; saved: SavedReadings }): ReactNode {
  const { reading: t, faults } = useMessages(advanceMessages);
  const format = useFormat();
  const today = useToday();
  const setTexts = useSetTexts();
  const { yearReading, soFarReading, soFarKwh } = useParameters('yearReading', 'soFarReading', 'soFarKwh');
  const [text, setText] = useDraft('advance-reading', '');
  const [problem, setProblem] = useState<Problem | string>();
  const [added, setAdded] = useState(false);
  const status = useRef<HTMLParagraphElement>(null);

  // The field that had the focus is gone by now.
  useEffect(() => status.current?.focus(), [added]);

  if (soFar?.on === today) {
    return (
      added && (
        <p ref={status} tabIndex={-1} role="status" className="text-sm outline-none">
          {t.added}
        </p>
      )
    );
  }
  const byStates = yearReading !== undefined && (soFarReading !== undefined || soFarKwh === undefined);
  const toSaved = !byStates && saved.inUse && saved.inM3;
  const last = byStates ? (soFarReading ?? yearReading) : soFarKwh;
  if (last === undefined || today <= year.from || today > addDays(year.to, 1)) return null;
  const unit = byStates || toSaved ? 'm³' : 'kWh';

  /** Gives the reason if the figure is refused. */
  function keep(value: Decimal): string | undefined {
    if (toSaved) return saved.add(value) ? undefined : t.misfit;
    const earlier = new Decimal(last!);
    if (value.lt(earlier))
      return byStates
        ? faults['meter-fell']({ code: 'meter-fell', earlier })
        : t.lessKwh(format.quantity(earlier, unit));
    setTexts({ [byStates ? 'soFarReading' : 'soFarKwh']: format.typed(value), soFarOn: today });
    return undefined;
  }

  function add(): void {
    const { value, problem: unreadable } = readNumber(text, unit === 'm³' ? METER_RULE : KWH_RULE);
    const refusal = value ? keep(value) : unreadable;
    setProblem(refusal);
    if (refusal) return;
    setText('');
    setAdded(true);
  }

  return (
    <div
      className="space-y-2 print:hidden"
      onKeyDown={({ key, target }) => key === 'Enter' && target instanceof HTMLInputElement && add()}
    >
      <NumberField
        name="newReading"
        label={unit === 'm³' ? t.today : t.todayKwh}
        unit={unit}
        value={text}
        problem={problem}
        hint={t.last(format.day(soFar?.on ?? year.from), toSaved ? undefined : format.quantity(last, unit))}
        onChange={(typed) => {
          setText(typed);
          setProblem(undefined);
        }}
      />
      <button type="button" className="button" onClick={add}>
        {t.add}
      </button>
    </div>
  );
}
