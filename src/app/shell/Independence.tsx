import { type ReactNode, useEffect, useState } from 'react';
import type { PriceList } from '../../engine/basics/catalogue.ts';
import { useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';

async function askOwner(lists: readonly PriceList[]): Promise<boolean> {
  const { fetchSiteOwner, isIndependent } = await import('../../catalogue/siteOwner.ts');
  return isIndependent(await fetchSiteOwner(), lists);
}

/** Claimed only once `site.json` allows it. Otherwise it keeps its room, so that the answer moves nothing. */
export function Independence(): ReactNode {
  const t = useMessages(siteMessages);
  const { lists } = useCatalogue();
  const [independent, setIndependent] = useState(false);
  useEffect(() => {
    let wanted = true;
    const answer = (found: boolean): void => void (wanted && setIndependent(found));
    askOwner(lists).then(answer, () => answer(false));
    return () => void (wanted = false);
  }, [lists]);
  if (independent) return t.independent;
  return <span aria-hidden data-room={t.independent} className="invisible after:content-[attr(data-room)]" />;
}
