import type { ReactNode } from 'react';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { useMessages } from '../../../i18n/language.ts';
import { Note } from '../../../ui/Note.tsx';
import { verdictMessages } from '../messages/verdict.ts';
import { useChangeOffer } from '../own/useChangeOffer.ts';
import type { Result } from '../result/result.ts';

/** Asked before a suspiciously low price is called cheap. Each answer shows the total that it leads to. */
export function NetworkQuestion({
  quote,
  result: { format, shown },
}: {
  quote: PricedQuote & { question: string };
  result: Result;
}): ReactNode {
  const t = useMessages(verdictMessages).network;
  const change = useChangeOffer();
  const answers = [
    { ownTrader: '0', label: t.included, total: quote.bill[shown] },
    { ownTrader: '1', label: t.onTop, total: quote.withNetwork!.bill[shown] },
  ] as const;
  return (
    <div
      data-warning="network-missing"
      data-question="network"
      data-low={answers[0].total.toFixed(2)}
      data-high={answers[1].total.toFixed(2)}
    >
      <Note tone="warning">
        <p>{quote.question}</p>
        <div className="mt-1 flex flex-wrap gap-x-2 gap-y-1">
          {answers.map(({ ownTrader, label, total }) => (
            <button
              key={ownTrader}
              type="button"
              className="button grow basis-24 flex-wrap gap-x-1 px-2 compact:min-h-8 compact:text-xs print:inline-flex"
              onClick={({ currentTarget }) => {
                // The question goes away, and the answer above it is what comes next.
                currentTarget.closest('section')?.focus();
                change(quote.offer.id, { ownTrader });
              }}
            >
              {label}: <strong className="tabular-nums">{format.money(total)}</strong>
            </button>
          ))}
        </div>
      </Note>
    </div>
  );
}
