import { useMemo } from 'react';
import { compare } from '../../../engine/comparison/compare.ts';
import type { Scenario } from '../../../engine/consumption/scenario.ts';
import type { Offer } from '../../../engine/prices/offer.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { buyerOf, scenarioInputOf } from '../../../state/form/scenario.ts';
import { importedLists } from '../../../state/saved/importedLists.ts';
import { useStore } from '../../../state/saved/store.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';

export interface Quotes {
  /** Ours and the visitor's imported ones, in the comparison's order. */
  quotes: Quote[];
  scenario: Scenario;
  /** While the consumption is refused, the offers are listed without a tariff. */
  knowsTariff: boolean;
}

export function useQuotes(): Quotes {
  const catalogue = useCatalogue();
  const today = useToday();
  const form = useLink();
  const { data: lists } = useStore(importedLists);
  return useMemo(() => {
    const input = scenarioInputOf(form, today);
    const buyer = input ?? { ...buyerOf(form.link, today), yearlyKwh: 0 };
    // This screen shows lists as they are published, each on one day.
    const published = { ...buyer, dpiRate: undefined, prices: buyer.prices === 'history' ? undefined : buyer.prices };
    const imported = lists.map((list): Offer => ({ id: list.offer, lists: [list], own: 'imported' }));
    const { quotes, scenario } = compare(catalogue, published, imported);
    return { quotes, scenario, knowsTariff: Boolean(input) };
  }, [catalogue, form, lists, today]);
}
