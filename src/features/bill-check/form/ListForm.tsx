import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { ConsumptionField } from '../../../state/fields/ConsumptionField.tsx';
import { CustomerField, ExciseField, ProfileField, ProtectedField } from '../../../state/fields/pricingFields.tsx';
import { TownFold } from '../../../state/fields/TownFold.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { billCheckMessages } from '../messages/screen.ts';
import { readsMeter } from '../request.ts';
import { type CheckState, messageFor } from '../useCheck.ts';
import { ListFields } from './ListFields.tsx';
import { AmountField, PeriodFields } from './sharedFields.tsx';
import { SpecialFields } from './SpecialFields.tsx';
import { UsageFields } from './UsageFields.tsx';

function CustomerFold(): ReactNode {
  const t = useMessages(billCheckMessages);
  const { link, problems } = useLink();
  const meter = readsMeter(link);
  const conversionAsked = !meter && Boolean(problems.correction ?? problems.calorific ?? link.open === 'town');
  return (
    <Fold title={t.who} openWhen={problems.kwh !== undefined || conversionAsked}>
      <CustomerField />
      <ProtectedField />
      <ExciseField />
      <ProfileField />
      {/* Metered gas takes the place of the yearly figure. */}
      {(!(meter || link.usedKwh) || problems.kwh) && <ConsumptionField />}
      {!meter && <TownFold />}
    </Fold>
  );
}

export function ListForm({ state }: { state: CheckState }): ReactNode {
  return (
    <div className="card space-y-3 pb-1 sm:pb-2 print:hidden">
      <ListFields state={state} />
      <PeriodFields
        fallback={state.period}
        refusals={{ from: messageFor(state, 'not-in-force'), to: messageFor(state, 'ends-before-start') }}
      />
      <UsageFields state={state} />
      <div className="grid gap-3 lg:grid-cols-2">
        <AmountField name="billed" />
        <AmountField name="advances" />
      </div>
      <div>
        <CustomerFold />
        <SpecialFields state={state} />
      </div>
    </div>
  );
}
