import { type ReactNode, useLayoutEffect, useState } from 'react';
import type { Day } from '../engine/basics/calendar.ts';
import { type FieldTexts, fieldTextsOf } from '../state/form/fieldTexts.ts';
import { LinkForm } from '../state/form/LinkForm.tsx';
import { parseQuery } from '../state/link/query.ts';
import { TodayContext, useClockDay } from '../state/today.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { CatalogueProvider } from './CatalogueProvider.tsx';
import { FormKeeper } from './shell/FormKeeper.tsx';
import { Shell } from './shell/Shell.tsx';

interface Props {
  search: string;
  /** The date of the first render; the clock takes over from there. */
  today: Day;
  /** Text that was in the fields before this start. It wins over the link. */
  typed?: Partial<FieldTexts>;
  /** Called once the first render is done. */
  onStart?: () => void;
}

export function App({ search, today, typed, onStart }: Props): ReactNode {
  const [{ link, ignored }] = useState(() => parseQuery(search));
  useLayoutEffect(() => {
    document.querySelector('[data-unsupported]')?.remove();
    onStart?.();
  }, [onStart]);
  return (
    <TodayContext value={useClockDay(today)}>
      <ErrorBoundary>
        <CatalogueProvider>
          <LinkForm initial={{ ...fieldTextsOf(link), ...typed }}>
            <Shell ignored={ignored} />
            <FormKeeper />
          </LinkForm>
        </CatalogueProvider>
      </ErrorBoundary>
    </TodayContext>
  );
}
