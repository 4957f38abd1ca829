import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../messages/screen.ts';
import { basisOf } from './basisText.ts';
import { OfferCard } from './OfferCard.tsx';
import type { Result } from './result.ts';

export function Offers({ result }: { result: Result }): ReactNode {
  const t = useMessages(compareMessages);
  const columns = result.quotes.length % 4 === 0 ? 'lg:grid-cols-4' : 'lg:grid-cols-3';
  return (
    <section className="space-y-3">
      <div>
        <h2>{t.offers}</h2>
        <p className="text-sm text-muted">{basisOf(result)}</p>
      </div>
      <div className={`grid gap-3 has-open:items-start sm:grid-cols-2 print:grid-cols-2 ${columns}`}>
        {result.quotes.map((quote) => (
          <OfferCard key={quote.offer.id} quote={quote} result={result} />
        ))}
      </div>
    </section>
  );
}
