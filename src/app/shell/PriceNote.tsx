import type { ReactNode } from 'react';
import { newestListDay } from '../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { shellMessages } from '../../i18n/messages/site.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';

/** How new the prices in use are, and whose list is binding. */
export function PriceNote(): ReactNode {
  const t = useMessages(shellMessages);
  const format = useFormat();
  const asOf = newestListDay(useCatalogue());
  return (
    <>
      <span data-figure="prices-as-of" data-value={asOf}>
        {t.pricesAsOf(format.day(asOf))}
      </span>{' '}
      {t.independent}
    </>
  );
}
