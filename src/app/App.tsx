import { type ReactNode, useLayoutEffect, useState } from 'react';
import type { Prices } from '../catalogue/published.ts';
import { type FieldTexts, fieldTextsOf } from '../state/form/fieldTexts.ts';
import { LinkForm } from '../state/form/LinkForm.tsx';
import { SettledLink } from '../state/form/SettledLink.tsx';
import { parseQuery } from '../state/link/query.ts';
import { dayInBratislava, TodayContext, useClockDay } from '../state/today.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { PricesProvider } from './prices/PricesProvider.tsx';
import { FormKeeper } from './shell/FormKeeper.tsx';
import { Shell } from './shell/Shell.tsx';
import { LOADING_STATE } from './start/showLoading.ts';
import { TakeOver } from './start/TakeOver.tsx';

interface Props {
  /** The query that the visit starts with. */
  search: string;
  prices: Prices;
  /** Text that was in the fields before the app reloaded itself. It wins over the link. */
  typed?: Partial<FieldTexts>;
}

export function App({ search, prices, typed }: Props): ReactNode {
  const [{ link, ignored }] = useState(() => parseQuery(search));
  useLayoutEffect(() => {
    for (const standIn of document.querySelectorAll(`${LOADING_STATE}, [data-unsupported]`)) standIn.remove();
  }, []);
  return (
    <TodayContext value={useClockDay(dayInBratislava())}>
      <ErrorBoundary>
        <PricesProvider first={prices}>
          <LinkForm initial={{ ...fieldTextsOf(link), ...typed }}>
            <SettledLink>
              <Shell ignored={ignored} />
            </SettledLink>
            <FormKeeper />
            <TakeOver />
          </LinkForm>
        </PricesProvider>
      </ErrorBoundary>
    </TodayContext>
  );
}
