import type { ReactNode } from 'react';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import type { Spelling } from '../../../input/measurements/diaries.ts';
import { numberMeanings } from '../../../input/number.ts';
import { optionsOf, SelectField } from '../../../ui/form/fields.tsx';
import { Question } from '../../../ui/Question.tsx';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';

interface Props {
  spelling: Spelling;
  onChange: (change: Partial<Spelling>) => void;
}

type Words = (typeof ownConsumptionMessages)['sk'];

function meaningsOf(number: string, t: Words, format: Format): Record<'thousands' | 'decimal', string> {
  const [decimal, thousands] = numberMeanings(number);
  return { thousands: t.marks.thousands(thousands!.plain), decimal: t.marks.decimal(format.number(decimal!.plain, 3)) };
}

export function UnitField({ spelling: { unit }, onChange }: Props): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  return (
    <div className="max-w-40">
      <SelectField
        label={t.unit}
        value={unit}
        options={optionsOf(t.units)}
        onChange={(next) => onChange({ unit: next })}
      />
    </div>
  );
}

/** "1.234" is a thousand times more one way than the other, so it is never guessed. */
export function MarksField({ number, spelling: { marks }, onChange }: Props & { number: string }): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const options = optionsOf(meaningsOf(number, t, useFormat()));
  const answers = options.map(({ value, label }) => ({ label, give: () => onChange({ marks: value }) }));
  return marks ? (
    <SelectField
      label={t.ambiguous(number)}
      value={marks}
      options={options}
      onChange={(it) => onChange({ marks: it })}
    />
  ) : (
    <Question name="marks" text={t.ambiguous(number)} answers={answers} />
  );
}
