import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { TownField } from '../../../state/fields/TownField.tsx';
import { conversionOf } from '../../../state/form/fieldTexts.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { bind } from '../../../ui/form/binding.ts';
import { optionsOf, Segmented } from '../../../ui/form/fields.tsx';
import { billCheckMessages } from '../messages/screen.ts';
import { readsMeter } from '../request.ts';
import { type CheckState, messageFor } from '../useCheck.ts';
import { AmountField, MeterFields } from './sharedFields.tsx';

function Readings({ state }: { state: CheckState }): ReactNode {
  const t = useMessages(fieldMessages);
  const format = useFormat();
  const form = useLink();
  const ifEmpty = conversionOf({ town: form.link.town });
  const end = bind(form, 'readingEnd');
  return (
    <>
      <MeterFields
        fields={{
          start: bind(form, 'readingStart'),
          end: { ...end, problem: end.problem ?? messageFor(state, 'readings-fall') },
          correction: {
            ...bind(form, 'correction'),
            hint: t.correctionHint,
            placeholder: format.number(ifEmpty.correction, 3),
          },
          calorific: {
            ...bind(form, 'calorific'),
            hint: t.calorificHint,
            placeholder: format.number(ifEmpty.calorificValue),
          },
        }}
      />
      <TownField />
    </>
  );
}

export function UsageFields({ state }: { state: CheckState }): ReactNode {
  const t = useMessages(billCheckMessages);
  const { link, texts, setTexts } = useLink();
  const meter = readsMeter(link);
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
        <Readings state={state} />
      ) : (
        <AmountField name="usedKwh" hint={texts.usedKwh ? undefined : t.usedHint} />
      )}
    </>
  );
}
