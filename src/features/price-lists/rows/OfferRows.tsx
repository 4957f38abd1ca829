import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Quote } from '../../../engine/prices/quote.ts';
import { useMessages } from '../../../i18n/language.ts';
import { useParameters } from '../../../state/form/LinkForm.tsx';
import { priceListMessages } from '../messages/screen.ts';

interface Props {
  title: string;
  quotes: readonly Quote[];
  /** How many rows stand before "show more". */
  limit: number;
  rowOf: (quote: Quote) => ReactNode;
}

/** A card of rows that stays short, however many offers there are. */
export function OfferRows({ title, quotes, limit, rowOf }: Props): ReactNode {
  const t = useMessages(priceListMessages);
  const { offer: linked } = useParameters('offer');
  const [showsAll, setShowsAll] = useState(false);
  const rows = useRef<HTMLUListElement>(null);
  const isHidden = ({ offer }: Quote, index: number): boolean => !showsAll && index >= limit && offer.id !== linked;
  const hidden = quotes.filter(isHidden).length;

  // The button is gone once it is pressed, so the keyboard goes on from the first row that it brought.
  useEffect(() => {
    if (showsAll) rows.current?.children[limit]?.querySelector('summary')?.focus();
  }, [showsAll, limit]);

  if (quotes.length === 0) return null;
  return (
    <section className="card pb-2">
      <h2 className="text-lg">{title}</h2>
      <ul ref={rows} className="divide-y divide-line">
        {quotes.map((quote, index) => (
          <li key={quote.offer.id} className={isHidden(quote, index) ? 'hidden print:block' : undefined}>
            {rowOf(quote)}
          </li>
        ))}
      </ul>
      {hidden > 0 && (
        <button type="button" className="button my-2" onClick={() => setShowsAll(true)}>
          {t.showMore(hidden)}
        </button>
      )}
    </section>
  );
}
