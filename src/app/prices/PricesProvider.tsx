import { createContext, type ReactNode, useEffect, useMemo, useState } from 'react';
import { type Prices, samePrices } from '../../catalogue/published.ts';
import type Revalidation from '../../catalogue/Revalidation.tsx';
import type { Catalogue } from '../../engine/basics/catalogue.ts';
import { CatalogueContext } from '../../state/useCatalogue.ts';

interface PricesStatus {
  source: Prices['source'];
  /** Given when the site has other prices than those in use. It moves to them. */
  update?: () => void;
}

export const PricesStatusContext = createContext<PricesStatus>({ source: 'site' });

/** Totals never change by themselves: prices that come after the start wait until the visitor takes them. */
export function PricesProvider({ first, children }: { first: Prices; children: ReactNode }): ReactNode {
  const [inUse, setInUse] = useState(first.catalogue);
  const [reply, setReply] = useState<Catalogue>();
  const status = useMemo((): PricesStatus => {
    if (!reply) return { source: first.source };
    return { source: 'site', update: samePrices(reply, inUse) ? undefined : () => setInUse(reply) };
  }, [first, reply, inUse]);

  const [loaded, setLoaded] = useState<{ default: typeof Revalidation }>();
  useEffect(() => {
    // In a task of its own, so as not to lengthen the one that makes the page live.
    setTimeout(() => import('../../catalogue/Revalidation.tsx').then(setLoaded, console.warn));
  }, []);

  return (
    <CatalogueContext value={inUse}>
      <PricesStatusContext value={status}>{children}</PricesStatusContext>
      {loaded && <loaded.default answered={first.source === 'site'} onReply={setReply} />}
    </CatalogueContext>
  );
}
