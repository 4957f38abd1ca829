import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { bundledCatalogue } from '../catalogue/bundled.ts';
import type { Catalogue } from '../engine/basics/catalogue.ts';
import { CatalogueContext } from '../state/useCatalogue.ts';

type Revalidation = ComponentType<{ onCatalogue: (catalogue: Catalogue) => void }>;

/** The bundled prices paint first. The code that looks for newer ones comes afterwards, and may fail to. */
export function CatalogueProvider({ children }: { children: ReactNode }): ReactNode {
  const [catalogue, setCatalogue] = useState(bundledCatalogue);
  const [loaded, setLoaded] = useState<{ default: Revalidation }>();
  useEffect(() => {
    // In a task of its own, so as not to lengthen the one that makes the page live.
    setTimeout(() => import('../catalogue/Revalidation.tsx').then(setLoaded, console.warn));
  }, []);
  return (
    <CatalogueContext value={catalogue}>
      {children}
      {loaded && <loaded.default onCatalogue={setCatalogue} />}
    </CatalogueContext>
  );
}
