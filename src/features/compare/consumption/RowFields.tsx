import type { ReactNode } from 'react';
import { isFault } from '../../../engine/consumption/meterReadings.ts';
import { useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { problemMessages } from '../../../i18n/messages/problems.ts';
import { word } from '../../../i18n/wording.ts';
import type { RowReading } from '../../../input/measurements/readDiary.ts';
import type { DiaryRow } from '../../../input/measurements/diaries.ts';
import { DateField } from '../../../ui/form/DateField.tsx';
import { NumberField, optionsOf, SelectField } from '../../../ui/form/fields.tsx';
import { ownConsumptionMessages, rowMessages } from '../messages/ownConsumption.ts';

/** The fields of a row wrap where a large text leaves them no room. Their headings wrap alike. */
export const COLUMNS = {
  readings: 'flex flex-wrap gap-1.5 *:min-w-0 *:flex-[1_1_9ch] *:first:flex-[1_1_calc(10ch+3.25rem)] [&_input]:pl-2',
  // Two dates and an amount leave no room for the calendars.
  periods:
    'flex flex-wrap gap-1 *:min-w-0 *:flex-[1_1_calc(9ch+0.75rem)] *:nth-3:flex-[1_1_5ch] [&_input]:px-1 [&_input+button]:hidden',
};
/** It reaches over the button that removes a row. */
export const LAST_HEADING = {
  readings: 'last:basis-[calc(9ch+2.375rem)]!',
  periods: 'last:basis-[calc(5ch+2.25rem)]!',
};

interface Props {
  kind: keyof typeof COLUMNS;
  name: string;
  row: DiaryRow;
  reading: RowReading;
  onChange: (change: Partial<DiaryRow>) => void;
  onRemove: () => void;
}

export function RowFields({ kind, name, row, reading, onChange, onRemove }: Props): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const buttons = useMessages(actionMessages);
  const wording = { ...useMessages(problemMessages), ...useMessages(rowMessages) };
  const { dateProblem, toProblem, valueProblem, remark } = reading;
  const said = remark && word(wording, remark);
  const periods = kind === 'periods';
  /** A field that is still to be filled in is not scolded; the result names its row. */
  const unlessEmpty = (problem: RowReading['dateProblem']): string | undefined =>
    problem && problem.code !== 'empty' ? word(wording, problem) : undefined;
  return (
    <div role="group" aria-label={name} className={COLUMNS[kind]}>
      <DateField
        hideLabel
        label={periods ? t.from : t.date}
        value={row.date}
        onChange={(date) => onChange({ date })}
        problem={unlessEmpty(dateProblem)}
      />
      {periods && (
        <DateField
          hideLabel
          label={t.to}
          value={row.to ?? ''}
          onChange={(to) => onChange({ to })}
          problem={unlessEmpty(toProblem)}
        />
      )}
      <NumberField
        hideLabel
        label={periods ? t.used : t.value}
        value={row.value}
        onChange={(value) => onChange({ value })}
        problem={unlessEmpty(valueProblem)}
      />
      <button
        type="button"
        className="button h-11 w-8 flex-none! px-0"
        aria-label={`${buttons.remove}: ${name}`}
        onClick={onRemove}
      >
        ×
      </button>
      {(remark ?? row.event) && (
        <div className="basis-full! pb-1 pl-3">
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
