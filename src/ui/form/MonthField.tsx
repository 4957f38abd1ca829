import type { ReactNode } from 'react';
import { type Month, yearOf } from '../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { type FieldProps, SelectField } from './fields.tsx';

interface Props extends FieldProps<Month> {
  years: [first: number, last: number];
}

/** Two lists, because Firefox and desktop Safari have no month input. */
export function MonthField({ label, value, onChange, years: [first, last] }: Props): ReactNode {
  const t = useMessages(terms);
  const format = useFormat();
  const [year = '', month = ''] = value.split('-');
  const months = Array.from({ length: 12 }, (_, index) => ({
    value: String(index + 1).padStart(2, '0'),
    label: format.monthName(index),
  }));
  const years = [...new Set([...Array.from({ length: last - first + 1 }, (_, index) => first + index), yearOf(value)])]
    .sort((a, b) => b - a)
    .map((option) => ({ value: String(option), label: String(option) }));
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 text-sm font-medium">{label}</legend>
      <div className="flex flex-wrap gap-2 *:grow *:basis-20 *:first:basis-32">
        <SelectField
          hideLabel
          label={t.month}
          value={month}
          options={months}
          onChange={(next) => onChange(`${year}-${next}`)}
        />
        <SelectField
          hideLabel
          label={t.year}
          value={year}
          options={years}
          onChange={(next) => onChange(`${next}-${month}`)}
        />
      </div>
    </fieldset>
  );
}
