import type { ReactNode } from 'react';
import type { Quote } from '../../../engine/prices/quote.ts';
import { useMessages } from '../../../i18n/language.ts';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { DpiRateField } from '../../../state/fields/DpiRateField.tsx';
import { CheckField } from '../../../ui/form/fields.tsx';
import { compareMessages } from '../messages/screen.ts';
import { Explanation } from './Explanation.tsx';
import { OfferTerms } from './OfferTerms.tsx';
import type { ShownOffers } from './shownOffers.ts';

/** What an opened row adds to its remarks. */
export default function OfferDetails({ quote, offers }: { quote: Quote; offers: ShownOffers }): ReactNode {
  const t = useMessages(compareMessages).card;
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
      {quote.bill && <Explanation quote={quote} result={offers.result} />}
    </>
  );
}
