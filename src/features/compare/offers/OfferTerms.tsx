import type { ReactNode } from 'react';
import type { Quote } from '../../../engine/prices/quote.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { compareMessages } from '../messages/screen.ts';

/** Who sells an offer, on what terms, and where its list is. What the list does not say is not guessed. */
export function OfferTerms({ quote }: { quote: Quote }): ReactNode {
  const t = useMessages(compareMessages).card;
  const format = useFormat();
  const { offer, list } = quote;
  if (offer.own === 'typed') return null;
  const regulation = quote.regulated ? 'yes' : list.regulated === false ? 'no' : 'unknown';
  const months = list.rules?.minimumTerm?.months;
  const sold = list.kind === 'regular' && !list.archive;
  const facts = [list.supplier, sold && t.regulated[regulation], sold && (months ? t.term(months) : t.noTerm)];
  const link = (
    <>
      {t.toList}
      <span className="sr-only">: {format.text(list.name)}</span>
    </>
  );
  const className = 'link inline-block py-1 print:hidden';
  return (
    <p className="-mt-1.5 mb-2 text-xs text-muted">
      {facts.filter(Boolean).map((fact) => `${fact} · `)}
      {list.source.url ? (
        <a href={list.source.url} target="_blank" rel="noreferrer" className={className}>
          {link}
        </a>
      ) : (
        <ViewLink view="price-lists" carry={{ offer: offer.id }} className={className}>
          {link}
        </ViewLink>
      )}
    </p>
  );
}
