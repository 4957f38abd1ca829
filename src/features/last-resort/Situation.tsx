import type { ReactNode } from 'react';
import { holdsStartingList } from '../../engine/lastResort/lastResort.ts';
import { useMessages } from '../../i18n/language.ts';
import { ConsumptionField } from '../../state/fields/ConsumptionField.tsx';
import { DayField } from '../../state/fields/DayField.tsx';
import { DpiRateField } from '../../state/fields/DpiRateField.tsx';
import {
  CustomerField,
  ExciseField,
  ProfileField,
  ProtectedField,
  TariffField,
} from '../../state/fields/pricingFields.tsx';
import { TownFold } from '../../state/fields/TownFold.tsx';
import { useLinkPart, useParameters } from '../../state/form/LinkForm.tsx';
import { useToday } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Fold } from '../../ui/Fold.tsx';
import { lastResortMessages } from './messages/screen.ts';
import type { Refusal } from './useOutlook.ts';

const HEADING_ID = 'situation';

/** On a phone the form is below the answer, out of sight. */
export function goToSituation(): void {
  const heading = document.getElementById(HEADING_ID)!;
  heading.scrollIntoView();
  heading.focus();
}

export function Situation({ refusal }: { refusal?: Refusal }): ReactNode {
  const t = useMessages(lastResortMessages);
  const today = useToday();
  const { from = today, customer = 'household' } = useParameters('from', 'customer');
  const refused = useLinkPart(({ problems }) => ({ to: Boolean(problems.to), rate: Boolean(problems.dpiRate) }));
  const rateNeeded = !holdsStartingList(useCatalogue(), customer, from);
  const when = (...codes: string[]): string | undefined =>
    refusal && codes.includes(refusal.code) ? refusal.message : undefined;
  const lastDayRefusal = when('ends-before-start', 'over-six-months');
  return (
    <div className="card space-y-3 pb-1 sm:pb-2 print:hidden">
      <h2 id={HEADING_ID} tabIndex={-1} className="max-md:sr-only">
        {t.situation}
      </h2>
      <CustomerField />
      <DayField name="from" label={t.from} hint={t.fromHint} fallback={today} refusal={when('before-first-list')} />
      <ConsumptionField />
      <TownFold />
      <ProtectedField />
      {rateNeeded && <DpiRateField />}
      <Fold title={t.more} openWhen={refused.to || lastDayRefusal !== undefined || (refused.rate && !rateNeeded)}>
        <DayField name="to" label={t.to} refusal={lastDayRefusal} />
        {!rateNeeded && <DpiRateField />}
        <TariffField />
        <ProfileField />
        <ExciseField />
      </Fold>
    </div>
  );
}
