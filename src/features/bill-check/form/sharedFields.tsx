/** What both checks ask for: the period, the meter, and the amounts. */
import type { ReactNode } from 'react';
import type { Period } from '../../../engine/basics/calendar.ts';
import { useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import type { MeterField } from '../../../input/invoice/transcript.ts';
import { DayField } from '../../../state/fields/DayField.tsx';
import { useField } from '../../../state/form/LinkForm.tsx';
import { type FieldProps, NumberField } from '../../../ui/form/fields.tsx';
import { billCheckMessages } from '../messages/screen.ts';

/** Fields side by side where they have room, at any size of text. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,9.5rem),1fr))] gap-3">{children}</div>;
}

interface PeriodProps {
  /** What the check counts with while an end is missing. */
  fallback?: Period;
  refusals?: Partial<Period>;
}

export function PeriodFields({ fallback, refusals }: PeriodProps): ReactNode {
  const { fields } = useMessages(billCheckMessages);
  return (
    <FieldRow>
      {(['from', 'to'] as const).map((end) => (
        <DayField key={end} name={end} label={fields[end]} fallback={fallback?.[end]} refusal={refusals?.[end]} />
      ))}
    </FieldRow>
  );
}

const METER_UNITS: Partial<Record<MeterField, string>> = {
  start: 'm³',
  end: 'm³',
  m3: 'm³',
  calorific: 'kWh/m³',
  kwh: 'kWh',
};

/** One conversion of m³ to kWh. Each check binds the fields that it uses, in their order. */
export type MeterBindings = Partial<Record<MeterField, Omit<FieldProps, 'label'> & { placeholder?: string }>>;

export function MeterFields({ fields }: { fields: MeterBindings }): ReactNode {
  const t = useMessages(billCheckMessages);
  const { correction, calorific } = useMessages(fieldMessages);
  const labels = {
    start: t.fields.readingStart,
    end: t.fields.readingEnd,
    m3: t.m3,
    correction,
    calorific,
    kwh: t.meterKwh,
  };
  return (
    <div className="grid gap-3 lg:grid-cols-2">
      {(Object.keys(fields) as MeterField[]).map((name) => (
        <NumberField key={name} {...fields[name]!} label={labels[name]} unit={METER_UNITS[name]} />
      ))}
    </div>
  );
}

export type AmountName =
  | 'usedKwh'
  | 'billed'
  | 'advances'
  | 'payments'
  | 'billedNet'
  | 'billedVat'
  | 'billedOther'
  | 'billedBalance'
  | 'restNet'
  | 'restVat'
  | 'printedYearKwh'
  | 'nextAdvance';

/** With no `hint`, it has its usual one. */
export function AmountField({ name, hint }: { name: AmountName; hint?: ReactNode }): ReactNode {
  const { fields, hints } = useMessages(billCheckMessages);
  return (
    <NumberField
      {...useField(name)}
      label={fields[name]}
      unit={name.endsWith('Kwh') ? 'kWh' : '€'}
      signed={name === 'billedOther'}
      hint={hint ?? (hints as Partial<Record<AmountName, string>>)[name]}
    />
  );
}
