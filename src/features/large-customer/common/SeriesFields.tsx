import type { ReactNode } from 'react';
import { isDay } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { largeFields } from '../messages/labels.ts';
import { largeProblems } from '../messages/problems.ts';
import type { Texts } from '../../../input/large/draft.ts';
import { readField } from '../../../input/large/readFields.ts';
import { SERIES_FIELDS, type SeriesName } from '../../../input/large/fieldRules.ts';
import { CheckField, NumberField } from '../../../ui/form/fields.tsx';

interface Props {
  name: SeriesName;
  /** Months or days. */
  dates: readonly string[];
  texts: Texts | undefined;
  onChange: (date: string, text: string) => void;
  labelOf?: (date: string) => string;
}

/** One field for each month or day of a series. */
export function SeriesFields({ name, dates, texts, onChange, labelOf }: Props): ReactNode {
  const { label, hint } = useMessages(largeFields)[name];
  const wording = useMessages(largeProblems);
  const format = useFormat();
  const field = SERIES_FIELDS[name];
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="font-medium">{field.rule?.unit ? `${label}, ${field.rule.unit}` : label}</legend>
      {hint && <p className="text-sm text-muted">{hint}</p>}
      <div className="grid grid-cols-[repeat(auto-fill,minmax(7.5rem,1fr))] gap-3">
        {dates.map((date) => {
          const value = texts?.[date] ?? '';
          const props = {
            name: `${name}-${date}`,
            label: (labelOf ?? (isDay(date) ? format.day : format.month))(date),
          };
          if (field.kind === 'flag')
            return (
              <CheckField
                key={date}
                {...props}
                value={value === '1'}
                onChange={(on) => onChange(date, on ? '1' : '')}
              />
            );
          const problem = value.trim() ? readField(value, field).problem : undefined;
          return (
            <NumberField
              key={date}
              {...props}
              value={value}
              problem={problem && word(wording, problem)}
              onChange={(text) => onChange(date, text)}
            />
          );
        })}
      </div>
    </fieldset>
  );
}
