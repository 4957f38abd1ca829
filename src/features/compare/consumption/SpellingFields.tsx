import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';
import { UNIT_SYMBOLS } from '../../../input/consumption.ts';
import type { Spelling } from '../../../input/measurements/sheets.ts';
import { optionsOf, SelectField } from '../../../ui/form/fields.tsx';
import { Note } from '../../../ui/Note.tsx';

interface Props {
  spelling: Spelling;
  onChange: (change: Partial<Spelling>) => void;
}

export function UnitField({ spelling: { unit }, onChange }: Props): ReactNode {
  const label = useMessages(ownConsumptionMessages).unit;
  return (
    <div className="max-w-40">
      <SelectField
        label={label}
        value={unit}
        options={optionsOf(UNIT_SYMBOLS)}
        onChange={(next) => onChange({ unit: next })}
      />
    </div>
  );
}

/** "1.234" is a thousand times more one way than the other, so it is never guessed. */
export function MarksQuestion({ number, spelling, onChange }: Props & { number: string }): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const format = useFormat();
  const meanings = { decimal: format.number(number.replace(',', '.'), 3), thousands: number.replace(/\D/, '') };
  return (
    <Note tone={spelling.marks ? 'info' : 'warning'}>
      <p>{t.ambiguous(number)}</p>
      {(['thousands', 'decimal'] as const).map((marks) => (
        <button
          key={marks}
          type="button"
          aria-pressed={spelling.marks === marks}
          className={`button mt-2 mr-2 ${spelling.marks === marks ? 'button-primary' : ''}`}
          onClick={() => onChange({ marks })}
        >
          {t.marks[marks](meanings[marks])}
        </button>
      ))}
    </Note>
  );
}
