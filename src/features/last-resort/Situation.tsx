import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { ConsumptionField } from '../../state/fields/ConsumptionField.tsx';
import { DayField } from '../../state/fields/DayField.tsx';
import {
  CustomerField,
  ExciseField,
  ProfileField,
  ProtectedField,
  TariffField,
} from '../../state/fields/pricingFields.tsx';
import { TownFold } from '../../state/fields/TownFold.tsx';
import { useLink } from '../../state/form/LinkForm.tsx';
import { useToday } from '../../state/today.ts';
import { Fold } from '../../ui/Fold.tsx';
import { lastResortMessages } from './messages/screen.ts';
import type { Refusal } from './useOutlook.ts';

export function Situation({ refusal }: { refusal?: Refusal }): ReactNode {
  const t = useMessages(lastResortMessages);
  const today = useToday();
  const { texts } = useLink();
  const when = (...codes: string[]): string | undefined =>
    refusal && codes.includes(refusal.code) ? refusal.message : undefined;
  return (
    <div className="card space-y-3 pb-1 sm:pb-2 print:hidden">
      <CustomerField />
      <DayField name="from" label={t.from} hint={t.fromHint} fallback={today} refusal={when('before-first-list')} />
      <ConsumptionField />
      <TownFold />
      <ProtectedField />
      <Fold title={t.more} openWhen={Boolean(texts.to)}>
        <DayField name="to" label={t.to} refusal={when('ends-before-start', 'over-six-months')} />
        <TariffField />
        <ProfileField />
        <ExciseField />
      </Fold>
    </div>
  );
}
