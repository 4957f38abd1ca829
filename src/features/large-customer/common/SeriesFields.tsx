import type { ReactNode } from 'react';
import { isDay } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import type { Texts } from '../../../input/large/draft.ts';
import { SERIES_FIELDS, type SeriesName } from '../../../input/large/fieldRules.ts';
import { asFlag, bind, type Form } from '../../../ui/form/binding.ts';
import { CheckField, NumberField } from '../../../ui/form/fields.tsx';
import { largeFields } from '../messages/labels.ts';
import { largeProblems } from '../messages/problems.ts';

interface Props {
  name: SeriesName;
  /** Months or days. */
  dates: readonly string[];
  texts: Texts | undefined;
  setTexts: Form['setTexts'];
  labelOf?: (date: string) => string;
}

/** One field for each month or day of a series. */
export function SeriesFields({ name, dates, texts = {}, setTexts, labelOf }: Props): ReactNode {
  const { label, hint } = useMessages(largeFields)[name];
  const wording = useMessages(largeProblems);
  const format = useFormat();
  const field = SERIES_FIELDS[name];
  const problems = dates.map((date) => {
    const problem = texts[date]?.trim() ? field.read(texts[date]).problem : undefined;
    return [date, problem && word(wording, problem)];
  });
  const form: Form<string, string> = { texts, problems: Object.fromEntries(problems), setTexts };
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="font-medium">{field.rule?.unit ? `${label}, ${field.rule.unit}` : label}</legend>
      {hint && <p className="text-sm text-muted">{hint}</p>}
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(7.5rem,100%),1fr))] gap-3">
        {dates.map((date) => {
          const bound = { ...bind(form, date), name: `${name}-${date}` };
          const title = (labelOf ?? (isDay(date) ? format.day : format.month))(date);
          return field.kind === 'flag' ? (
            <CheckField key={date} label={title} {...asFlag(bound, '')} />
          ) : (
            <NumberField key={date} label={title} {...bound} />
          );
        })}
      </div>
    </fieldset>
  );
}
