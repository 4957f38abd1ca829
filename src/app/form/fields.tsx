/** Fields that several screens share, each tied to its link parameter. */
import type { ReactNode } from 'react';
import { groupOf, standardBands } from '../../engine/bands.ts';
import { PROFILE_NAMES } from '../../engine/catalogue.ts';
import { DEFAULT_CONVERSION } from '../../engine/volume.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fields.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { CheckField, NumberField, optionsOf, Segmented, SelectField } from '../../ui/fields.tsx';
import { useField, useFlag, useLink } from './LinkForm.tsx';

export function CustomerField(): ReactNode {
  const { link, setTexts } = useLink();
  return (
    <Segmented
      name="customer"
      label={useMessages(fieldMessages).customer}
      options={optionsOf(useMessages(terms).customer)}
      value={link.customer ?? 'household'}
      // Protection has other grounds for a household than for a business, so it does not carry over.
      onChange={(customer) => setTexts({ customer, protected: '' })}
    />
  );
}

export function ProtectedField(): ReactNode {
  const t = useMessages(fieldMessages);
  const { customer = 'household' } = useLink().link;
  return <CheckField {...useFlag('protected')} label={t.protected[customer]} hint={t.protectedHint[customer]} />;
}

export function ProfileField(): ReactNode {
  const t = useMessages(fieldMessages);
  const options = [
    { value: '', label: t.profiles.auto },
    ...PROFILE_NAMES.map((value) => ({ value, label: t.profiles[value] })),
  ];
  return <SelectField {...useField('profile')} label={t.profile} hint={t.profileHint} options={options} />;
}

export function TariffField(): ReactNode {
  const t = useMessages(fieldMessages);
  const bands = standardBands(useLink().link.customer ?? 'household');
  const options = [
    { value: '', label: t.matchingTariff },
    ...bands.map(({ tariff }) => ({ value: String(groupOf(tariff)), label: tariff })),
  ];
  return <SelectField {...useField('tariff')} label={t.tariff} hint={t.tariffHint} options={options} />;
}

export function ConversionFields(): ReactNode {
  const t = useMessages(fieldMessages);
  const format = useFormat();
  return (
    <>
      <NumberField
        {...useField('correction')}
        label={t.correction}
        hint={t.correctionHint}
        placeholder={format.number(DEFAULT_CONVERSION.correction, 3)}
      />
      <NumberField
        {...useField('calorific')}
        label={t.calorific}
        hint={t.calorificHint}
        unit="kWh/m³"
        placeholder={format.number(DEFAULT_CONVERSION.calorificValue)}
      />
    </>
  );
}

/** Shows for businesses only: households never pay excise. */
export function ExciseField(): ReactNode {
  const t = useMessages(fieldMessages);
  const field = useFlag('exciseExempt');
  return useLink().link.customer === 'business' && <CheckField {...field} label={t.exciseExempt} />;
}

export function OwnRateFields(): ReactNode {
  const t = useMessages(fieldMessages);
  return (
    <>
      <NumberField {...useField('ownFixed')} label={t.ownFixed} unit={t.perMonth} />
      <NumberField {...useField('ownRate')} label={t.ownRate} unit="€/kWh" />
    </>
  );
}
