import type { ReactNode } from 'react';
import { offersOf } from '../../engine/prices/offer.ts';
import { useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { ImportCard } from './import/ImportCard.tsx';
import { priceListMessages } from './messages/screen.ts';
import { OfferLists } from './OfferLists.tsx';
import { SavedLists } from './saved/SavedLists.tsx';

export default function PriceListsScreen(): ReactNode {
  const t = useMessages(priceListMessages);
  const newestFirst = offersOf(useCatalogue()).sort((a, b) =>
    a.lists.at(-1)!.validFrom < b.lists.at(-1)!.validFrom ? 1 : -1,
  );
  return (
    <>
      <h1>{useMessages(siteMessages).views['price-lists']}</h1>
      <p className="text-muted">{t.intro}</p>
      <ImportCard />
      <SavedLists />
      {newestFirst.map((offer) => (
        <OfferLists key={offer.id} offer={offer} />
      ))}
    </>
  );
}
