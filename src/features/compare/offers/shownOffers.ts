import { useState } from 'react';
import { isAided, isAverage } from '../../../engine/comparison/verdict.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { asksForRegulatedPrice, type Result } from '../result/result.ts';

/** An archive and another customer's estimate are one press away, unless the verdict speaks of them. */
function isFolded(quote: Quote, result: Result): boolean {
  if (result.whole || quote.offer.own || quote === result.current || quote === result.verdict.quote) return false;
  if (isAided(quote) && result.aidUnknown) return false;
  if (isAverage(quote) && quote.bill && asksForRegulatedPrice(result)) return false;
  return quote.standing === 'reference' && (quote.freshness === 'archive' || quote.list.kind === 'estimate');
}

export interface ShownOffers {
  inChart: (quote: Quote, result: Result) => boolean;
  /** A row stays when its line is switched off. */
  inList: (quote: Quote, result: Result) => boolean;
  switchTo: (on: boolean, quotes: readonly Quote[]) => void;
}

export function useShownOffers(): ShownOffers {
  const [chosen, setChosen] = useState<Record<string, boolean>>({});
  return {
    inChart: (quote, result) => chosen[quote.offer.id] ?? !isFolded(quote, result),
    inList: (quote, result) => chosen[quote.offer.id] || !isFolded(quote, result),
    switchTo: (on, quotes) =>
      setChosen({ ...chosen, ...Object.fromEntries(quotes.map(({ offer }) => [offer.id, on])) }),
  };
}
