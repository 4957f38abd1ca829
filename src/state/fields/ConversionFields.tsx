import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { NumberField } from '../../ui/form/fields.tsx';
import { conversionOf } from '../form/fieldTexts.ts';
import { useField, useParameters } from '../form/LinkForm.tsx';
import { TownField } from './TownField.tsx';

/** What turns m³ into kWh, as cells of a grid. */
export function ConversionFields(): ReactNode {
  const t = useMessages(fieldMessages);
  const format = useFormat();
  const ifEmpty = conversionOf(useParameters('town'));
  return (
    <>
      <TownField />
      <NumberField
        {...useField('correction')}
        label={t.correction}
        hint={t.correctionHint}
        placeholder={format.number(ifEmpty.correction, 3)}
      />
      <NumberField
        {...useField('calorific')}
        label={t.calorific}
        hint={t.calorificHint}
        unit="kWh/m³"
        placeholder={format.number(ifEmpty.calorificValue)}
      />
    </>
  );
}
