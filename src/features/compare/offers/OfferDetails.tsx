import { lazy, type ReactNode, Suspense } from 'react';
import type { Quote } from '../../../engine/prices/quote.ts';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { DpiRateField } from '../../../state/fields/DpiRateField.tsx';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.tsx';
import { CheckField } from '../../../ui/form/fields.tsx';
import { compareMessages } from '../messages/screen.ts';
import { OfferTerms } from './OfferTerms.tsx';
import type { ShownOffers } from './shownOffers.ts';

const Explanation = lazy(() => import('./Explanation.tsx'));

/** What an opened row adds to its remarks. */
export function OfferDetails({ quote, offers }: { quote: Quote; offers: ShownOffers }): ReactNode {
  const t = useMessages(compareMessages).card;
  const { loading } = useMessages(terms);
  return (
    <>
      {!offers.all && <OfferTerms quote={quote} />}
      <div className="space-y-2 print:hidden">
        {quote.standing === 'emergency' && (
          <>
            <DpiRateField />
            <p>
              <ViewLink view="last-resort">{t.toLastResort}</ViewLink>
            </p>
          </>
        )}
        <CheckField
          label={t.inChart}
          value={offers.drawn.includes(quote)}
          onChange={(on) => offers.draw(quote.offer.id, on)}
        />
      </div>
      {quote.bill && (
        <ErrorBoundary>
          <Suspense fallback={<p className="text-muted">{loading}</p>}>
            <Explanation quote={quote} result={offers.result} />
          </Suspense>
        </ErrorBoundary>
      )}
    </>
  );
}
