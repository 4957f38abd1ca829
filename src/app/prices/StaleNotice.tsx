import type { ReactNode } from 'react';
import { staleYear } from '../../engine/prices/offer.ts';
import { useMessages } from '../../i18n/language.ts';
import { useToday } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Note } from '../../ui/Note.tsx';
import { shellMessages } from '../messages.ts';

/** Stands above every screen of a site whose prices nobody keeps up. */
export function StaleNotice(): ReactNode {
  const t = useMessages(shellMessages).prices;
  const year = staleYear(useCatalogue(), useToday());
  if (year === undefined) return null;
  return (
    <div data-warning="prices-stale">
      <Note tone="warning">
        <strong>{t.stale(year)}</strong> {t.staleAdvice}
      </Note>
    </div>
  );
}
