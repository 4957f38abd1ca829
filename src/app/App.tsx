import { type ReactNode, useState } from 'react';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { TodayContext } from './environment.ts';
import { LinkForm } from './form/LinkForm.tsx';
import { textsOf } from './form/texts.ts';
import { parseQuery } from './link/query.ts';
import { Shell } from './shell/Shell.tsx';
import { useClockDay } from './today.ts';

export function App({ search }: { search: string }): ReactNode {
  const [{ link, ignored }] = useState(() => parseQuery(search));
  return (
    <TodayContext value={useClockDay()}>
      <ErrorBoundary>
        <LinkForm initial={textsOf(link)}>
          <Shell ignored={ignored} />
        </LinkForm>
      </ErrorBoundary>
    </TodayContext>
  );
}
