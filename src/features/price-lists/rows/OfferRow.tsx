import { type ReactNode, useState } from 'react';
import { yearOf } from '../../../engine/basics/calendar.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { useParameters } from '../../../state/form/LinkForm.tsx';
import { usePrinting } from '../../../ui/hooks/usePrinting.ts';
import { Versions } from '../list/Versions.tsx';
import { priceListMessages } from '../messages/screen.ts';
import { useBringIntoSight } from '../useBringIntoSight.ts';
import { OwnPrice } from './OwnPrice.tsx';
import type { Quotes } from './useQuotes.ts';

/** Whose offer it is, who can have it, and how old its prices are. */
function Facts({ quote }: { quote: Quote }): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const { list, standing, referenceReason, freshness } = quote;
  const { supplier, rules } = list;
  const network = quote.bill ? quote.notices.find((notice) => notice.code === 'network-added') : undefined;
  const unlessNamed = (fact = ''): string => (format.text(list.name).includes(fact) ? '' : fact);
  const facts = [
    unlessNamed(supplier),
    list.kind === 'estimate' ? unlessNamed(t.facts.estimate) : list.regulated && t.facts.regulated,
    standing === 'available' && quote.aided && list.kind === 'regular' && t.facts.aided,
    quote.certainty === 'upper-bound' && t.facts.unaided,
    standing === 'emergency' && t.facts.emergency,
    referenceReason === 'other-customer' && t.onlyFor[list.schedules[0]!.customer],
    referenceReason && referenceReason !== 'other-customer' && t.notTheirs[referenceReason],
    rules?.minimumTerm && t.facts.term(rules.minimumTerm.months),
    freshness !== 'undated' && t.facts.from(format.day(list.validFrom)),
    network?.outdated && t.facts.networkOf(yearOf(network.validFrom)),
  ];
  return (
    <span className="block text-xs text-muted">
      {facts.filter(Boolean).join(', ')}
      {freshness === 'may-be-outdated' && <span className="text-warning">, {names.freshness[freshness]}</span>}
    </span>
  );
}

interface Props extends Omit<Quotes, 'quotes'> {
  quote: Quote;
  startsOpen?: boolean;
  /** What stands under the row, open or not. */
  children?: ReactNode;
}

/** One short row, which opens into the offer's whole lists. The link's `offer` opens it and brings it into sight. */
export function OfferRow({ quote, scenario, knowsTariff, startsOpen = false, children }: Props): ReactNode {
  const format = useFormat();
  const linked = useParameters('offer').offer === quote.offer.id;
  const [chosen, setChosen] = useState(startsOpen || linked);
  const printing = usePrinting();
  const summary = useBringIntoSight(linked);
  return (
    <article data-price-list={quote.offer.id}>
      <details
        className="fold"
        open={chosen || printing}
        onToggle={({ currentTarget }) => printing || setChosen(currentTarget.open)}
      >
        <summary ref={summary} className="scroll-mt-2">
          <div className="grid min-w-0 flex-1 gap-x-6 font-normal wrap-anywhere text-ink md:grid-cols-2">
            <h3 className="min-w-0 text-sm text-accent">{format.text(quote.list.name)}</h3>
            <div className="min-w-0 self-center md:row-span-2">
              {knowsTariff && <OwnPrice {...{ quote, scenario }} />}
            </div>
            <Facts quote={quote} />
          </div>
        </summary>
        {(chosen || printing) && <Versions quote={quote} />}
      </details>
      {children}
    </article>
  );
}
