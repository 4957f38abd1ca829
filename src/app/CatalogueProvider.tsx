import { createContext, type ReactNode, useEffect, useState } from 'react';
import { bundledCatalogue } from '../catalogue/bundled.ts';
import type Revalidation from '../catalogue/Revalidation.tsx';
import { CatalogueContext } from '../state/useCatalogue.ts';

/** Whether the site's own catalogue has come, or failed to. Until then an offer that we lack may yet be in it. */
export const AnsweredContext = createContext(false);

/** The bundled prices paint first. The code that looks for newer ones comes afterwards, and may fail to. */
export function CatalogueProvider({ children }: { children: ReactNode }): ReactNode {
  const [catalogue, setCatalogue] = useState(bundledCatalogue);
  const [loaded, setLoaded] = useState<{ default: typeof Revalidation }>();
  const [answered, setAnswered] = useState(false);
  useEffect(() => {
    // In a task of its own, so as not to lengthen the one that makes the page live.
    setTimeout(() => import('../catalogue/Revalidation.tsx').then(setLoaded, console.warn));
  }, []);
  return (
    <CatalogueContext value={catalogue}>
      <AnsweredContext value={answered}>{children}</AnsweredContext>
      {loaded && <loaded.default onCatalogue={setCatalogue} onAnswer={setAnswered} />}
    </CatalogueContext>
  );
}
