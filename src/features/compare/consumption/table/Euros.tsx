import { type ReactNode, Suspense } from 'react';
import { useMessages } from '../../../../i18n/language.ts';
import { terms } from '../../../../i18n/messages/terms.ts';
import { lazyPart } from '../../../../ui/lazyPart.tsx';
import { choiceMessages } from '../../messages/consumptionTable.ts';

const KwhFromAdvance = lazyPart(async () => ({
  default: (await import('../../advance/KwhFromAdvance.tsx')).KwhFromAdvance,
}));

/** Where a table of payments leads: to the rough kWh from an advance. */
export function Euros(): ReactNode {
  const t = useMessages(choiceMessages);
  const { loading } = useMessages(terms);
  return (
    <div className="space-y-2 rounded-xl bg-sunken p-3">
      <p role="status">{t.fromEuros}</p>
      <Suspense fallback={<p className="text-muted">{loading}</p>}>
        <KwhFromAdvance />
      </Suspense>
    </div>
  );
}
