/** Fields that several screens share, each tied to its link parameter. */
import { type ReactNode, Suspense } from 'react';
import { PROFILE_NAMES } from '../../engine/basics/catalogue.ts';
import { groupOf, standardBands } from '../../engine/consumption/bands.ts';
import { useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { CheckField, type FieldProps, SelectField } from '../../ui/form/fields.tsx';
import { lazyPart } from '../../ui/lazyPart.tsx';
import { useField, useFlag, useParameters } from '../form/LinkForm.tsx';

export { CustomerField, ProtectedField } from './customerFields.tsx';

type Choice = Pick<FieldProps, 'name' | 'value' | 'onChange'>;

/** With `personal`, choosing no model means the visitor's own months. */
export function ProfileSelect({ personal, ...choice }: Choice & { personal?: boolean }): ReactNode {
  const t = useMessages(fieldMessages);
  const options = [
    { value: '', label: personal ? t.profiles.own : t.profiles.auto },
    ...PROFILE_NAMES.map((value) => ({ value, label: t.profiles[value] })),
  ];
  const hint = personal && !choice.value ? undefined : t.profileHint;
  return <SelectField {...choice} label={t.profile} hint={hint} options={options} />;
}

export function ProfileField(): ReactNode {
  return <ProfileSelect {...useField('profile')} personal={useParameters('months').months !== undefined} />;
}

export function TariffSelect(choice: Choice): ReactNode {
  const t = useMessages(fieldMessages);
  const bands = standardBands(useParameters('customer').customer ?? 'household');
  const options = [
    { value: '', label: t.matchingTariff },
    ...bands.map(({ tariff }) => ({ value: String(groupOf(tariff)), label: tariff })),
  ];
  return <SelectField {...choice} label={t.tariff} hint={t.tariffHint} options={options} />;
}

export function TariffField(): ReactNode {
  return <TariffSelect {...useField('tariff')} />;
}

/** Shows for businesses only: households never pay excise. */
export function ExciseField(): ReactNode {
  const t = useMessages(fieldMessages);
  const field = useFlag('exciseExempt');
  return useParameters('customer').customer === 'business' && <CheckField {...field} label={t.exciseExempt} />;
}

const LinkRateFields = lazyPart(() => import('./RateFields.tsx'));

/** The link's own offer, as cells of a grid. */
export function OwnRateFields(): ReactNode {
  return (
    <Suspense>
      <LinkRateFields />
    </Suspense>
  );
}
