import type { ReactNode } from 'react';
import { aidWorth } from '../../engine/comparison/verdict.ts';
import type { Scenario } from '../../engine/consumption/scenario.ts';
import { type Offer, offersOf } from '../../engine/prices/offer.ts';
import { quoteOffer } from '../../engine/prices/quote.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { aidEndsMessages } from '../../i18n/messages/aidEnds.ts';
import { Note } from '../../ui/Note.tsx';
import { useLink } from '../form/LinkForm.tsx';
import { useCatalogue } from '../useCatalogue.ts';

/** Warns a household that has aid, or has not said, while any of its own `offers` is not marked as regulated. */
export function AidEnds({ scenario, offers }: { scenario: Scenario; offers: readonly Offer[] }): ReactNode {
  const t = useMessages(aidEndsMessages);
  const format = useFormat();
  const catalogue = useCatalogue();
  const answer = useLink().link.protected;
  const unregulated = offers.some(({ own, regulated }) => own && !regulated);
  if (scenario.customer !== 'household' || answer === '0' || !unregulated) return null;

  const unaided = { ...scenario, protected: false };
  const worth = aidWorth(offersOf(catalogue).map((offer) => quoteOffer(catalogue.taxes, offer, unaided)));
  return (
    <div data-warning="aid-ends" data-value={worth?.atLeast.toFixed(2)}>
      <Note tone="warning">
        <strong>{answer ? t.ends : t.endsIfAny}</strong>{' '}
        {worth && t.worth[worth.against](format.atLeast(worth.atLeast))} {t.mark}
      </Note>
    </div>
  );
}
