import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { DayField } from '../../../state/fields/DayField.tsx';
import { ConversionFold } from '../../../state/fields/TownFold.tsx';
import { useField, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { useToday } from '../../../state/today.ts';
import type { Bound } from '../../../ui/form/binding.ts';
import { NumberField } from '../../../ui/form/fields.tsx';
import type { Plan } from './forecast.ts';
import { advanceMessages } from './messages/advance.ts';
import type { SavedReadings } from './useSavedReadings.ts';

const PAIR = 'grid grid-cols-[repeat(auto-fit,minmax(min(12rem,100%),1fr))] gap-3';

function TakeSaved({ saved: { found, inUse, take } }: { saved: SavedReadings }): ReactNode {
  const t = useMessages(advanceMessages).saved;
  const format = useFormat();
  if (found === 'none') return null;
  if (typeof found === 'string' || inUse) {
    return <p className="text-sm text-muted">{typeof found === 'string' ? t[found] : t.inUse}</p>;
  }
  return (
    <button type="button" className="button" onClick={() => take(found)}>
      {t.take(format.quantity(found.kwh, 'kWh'), format.day(found.on))}
    </button>
  );
}

/** The billing year, and what it has taken so far. */
export function YearFields({ plan: { year, count, fault }, saved }: { plan: Plan; saved: SavedReadings }): ReactNode {
  const { fields: t, faults } = useMessages(advanceMessages);
  const today = useToday();
  const setTexts = useSetTexts();
  const [first, later, kwh, day] = [
    useField('yearReading'),
    useField('soFarReading'),
    useField('soFarKwh'),
    useField('soFarOn'),
  ];
  const refusal = fault && word(faults, fault);
  const fell = fault?.code === 'meter-fell';

  /** The day goes into the link with its figure, or tomorrow the link would mean something else. */
  const dated = (field: Bound<string>): Bound<string> => ({
    ...field,
    onChange(text) {
      const typedDay = day.value === today ? '' : day.value;
      setTexts({ [field.name]: text, soFarOn: typedDay || (text && today) });
    },
  });

  return (
    <>
      <div className={PAIR}>
        <DayField name="yearFrom" label={t.yearFrom} hint={t.yearFromHint} fallback={year.from} />
        <NumberField {...useField('advanceCount')} label={t.advanceCount} placeholder={String(count)} />
      </div>
      <TakeSaved saved={saved} />
      <div className={PAIR}>
        <NumberField
          {...first}
          label={t.yearReading}
          unit="m³"
          hint={later.value && !first.value ? t.needsFirst : t.yearReadingHint}
        />
        <NumberField
          {...dated(later)}
          label={t.soFarReading}
          unit="m³"
          problem={later.problem ?? (fell ? refusal : undefined)}
        />
        <NumberField
          {...dated(kwh)}
          label={t.soFarKwh}
          unit="kWh"
          hint={first.value && later.value && kwh.value ? t.statesWin : undefined}
        />
        <DayField name="soFarOn" label={t.soFarOn} fallback={today} refusal={fell ? undefined : refusal} />
      </div>
      {(first.value || later.value || (typeof saved.found === 'object' && saved.inM3)) && <ConversionFold />}
    </>
  );
}
