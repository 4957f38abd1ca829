import type { ReactNode } from 'react';
import type { Decimal } from '../../../engine/basics/money.ts';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { useMessages } from '../../../i18n/language.ts';
import { useKeptOffer } from '../../../state/useOwnOffers.ts';
import { type Answer, Question } from '../../../ui/Question.tsx';
import { verdictMessages } from '../messages/verdict.ts';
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
  const kept = useKeptOffer(quote.offer.id);
  const low = quote.bill[shown];
  const high = quote.withNetwork!.bill[shown];
  const answer = (ownTrader: '0' | '1', label: string, total: Decimal): Answer => ({
    label: (
      <>
        {label}: <strong className="tabular-nums">{format.money(total)}</strong>
      </>
    ),
    className: 'grow basis-24 flex-wrap gap-x-1 px-2 compact:min-h-8 compact:text-xs print:inline-flex',
    give({ currentTarget }) {
      // The question goes away, and the answer above it is what comes next.
      currentTarget.closest('section')?.focus();
      kept?.change({ ownTrader });
    },
  });
  return (
    <Question
      name="network"
      data-warning="network-missing"
      data-low={low.toFixed(2)}
      data-high={high.toFixed(2)}
      text={quote.question}
      answers={[answer('0', t.included, low), answer('1', t.onTop, high)]}
      quiet
    />
  );
}
