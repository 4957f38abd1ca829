import type { ReactNode } from 'react';
import { isFault } from '../../../engine/consumption/meterReadings.ts';
import { useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { measurementMessages, ownConsumptionMessages } from '../messages/ownConsumption.ts';
import type { RowReading } from '../../../input/measurements/readSheets.ts';
import type { ReadingRow } from '../../../input/measurements/sheets.ts';
import type { Problem } from '../../../input/reading.ts';
import { NumberField, optionsOf, SelectField, TextField } from '../../../ui/form/fields.tsx';

interface Props {
  name: string;
  row: ReadingRow;
  reading: RowReading;
  onChange: (change: Partial<ReadingRow>) => void;
  onRemove: () => void;
}

/** A field that is still to be filled in is not scolded; the result names its row. */
const unlessEmpty = (problem?: Problem): Problem | undefined => (problem?.code === 'empty' ? undefined : problem);

export function ReadingFields({ name, row, reading, onChange, onRemove }: Props): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const buttons = useMessages(actionMessages);
  const wording = useMessages(measurementMessages);
  const { dateProblem, valueProblem, remark } = reading;
  const said = remark && word(wording, remark);
  return (
    <div role="group" aria-label={name} className="grid grid-cols-[1fr_1fr_auto] gap-x-1.5 gap-y-1 [&_input]:px-2">
      <TextField
        hideLabel
        label={t.date}
        placeholder={t.dateExample}
        value={row.date}
        onChange={(date) => onChange({ date })}
        problem={dateProblem?.code === 'future' ? t.future : unlessEmpty(dateProblem)}
      />
      <NumberField
        hideLabel
        label={t.value}
        value={row.value}
        onChange={(value) => onChange({ value })}
        problem={unlessEmpty(valueProblem)}
      />
      <button
        type="button"
        className="button h-11 w-8 px-0"
        aria-label={`${buttons.remove}: ${name}`}
        onClick={onRemove}
      >
        ×
      </button>
      {(remark ?? row.event) && (
        <div className="col-span-full pb-1 pl-3">
          <SelectField<keyof typeof t.events>
            hideLabel
            label={t.event}
            value={
              row.event ?? (remark?.code === 'rolled-over' ? 'rollover' : remark?.code === 'replaced' ? 'replaced' : '')
            }
            onChange={(event) => onChange({ event: event || undefined })}
            options={optionsOf(t.events)}
            hint={said}
            problem={remark && isFault(remark) ? said : undefined}
          />
        </div>
      )}
    </div>
  );
}
