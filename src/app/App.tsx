import { type ReactNode, useState } from 'react';
import type { Day } from '../engine/basics/calendar.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { CatalogueProvider } from './CatalogueProvider.tsx';
import { TodayContext } from '../state/useCatalogue.ts';
import { LinkForm } from '../state/form/LinkForm.tsx';
import { type Texts, textsOf } from '../state/form/fieldTexts.ts';
import { parseQuery } from '../state/link/query.ts';
import { Shell } from './shell/Shell.tsx';
import { useClockDay } from '../state/today.ts';

interface Props {
  search: string;
  /** The date of the first render; the clock takes over from there. */
  today: Day;
  /** Text that was in the fields before this start. It wins over the link. */
  typed?: Partial<Texts>;
}

export function App({ search, today, typed }: Props): ReactNode {
  const [{ link, ignored }] = useState(() => parseQuery(search));
  return (
    <TodayContext value={useClockDay(today)}>
      <ErrorBoundary>
        <CatalogueProvider>
          <LinkForm initial={{ ...textsOf(link), ...typed }}>
            <Shell ignored={ignored} />
          </LinkForm>
        </CatalogueProvider>
      </ErrorBoundary>
    </TodayContext>
  );
}
