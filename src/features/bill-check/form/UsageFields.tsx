import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { ConversionFields } from '../../../state/fields/ConversionFields.tsx';
import { useField, useLink } from '../../../state/form/LinkForm.tsx';
import { NumberField, optionsOf, Segmented } from '../../../ui/form/fields.tsx';
import { billCheckMessages } from '../messages/screen.ts';
import { readsMeter } from '../request.ts';
import { type CheckState, messageFor } from '../useCheck.ts';

export function UsageFields({ state }: { state: CheckState }): ReactNode {
  const t = useMessages(billCheckMessages);
  const { link, setTexts } = useLink();
  const meter = readsMeter(link);
  const [used, start, end] = [useField('usedKwh'), useField('readingStart'), useField('readingEnd')];
  return (
    <>
      <Segmented
        name="metering"
        label={t.metering}
        options={optionsOf(t.meterings)}
        value={meter ? 'meter' : 'kwh'}
        onChange={(metering) => setTexts({ metering })}
      />
      {meter ? (
        <div className="grid gap-3 lg:grid-cols-2">
          <NumberField {...start} label={t.fields.readingStart} unit="m³" />
          <NumberField
            {...end}
            label={t.fields.readingEnd}
            unit="m³"
            problem={end.problem ?? messageFor(state, 'readings-fall')}
          />
          <ConversionFields />
        </div>
      ) : (
        <NumberField {...used} label={t.fields.usedKwh} hint={used.value ? undefined : t.usedHint} unit="kWh" />
      )}
    </>
  );
}
