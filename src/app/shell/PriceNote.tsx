import type { ReactNode } from 'react';
import { newestListDay } from '../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { NamedFigure } from '../../ui/Facts.tsx';

/** How new the prices in use are, and whose list is binding. */
export function PriceNote(): ReactNode {
  const t = useMessages(siteMessages);
  const format = useFormat();
  const asOf = newestListDay(useCatalogue());
  return (
    <>
      <NamedFigure name="prices-as-of" value={asOf}>
        {t.pricesAsOf(format.day(asOf))}
      </NamedFigure>{' '}
      {t.binding}
    </>
  );
}
