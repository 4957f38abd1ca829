import { type ReactNode, useLayoutEffect } from 'react';
import type { Prices } from '../catalogue/published.ts';
import { type FieldTexts, fieldTextsOf } from '../state/form/fieldTexts.ts';
import { LinkForm } from '../state/form/LinkForm.tsx';
import type { ParsedQuery } from '../state/link/query.ts';
import { dayInBratislava, TodayContext, useClockDay } from '../state/today.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { PricesProvider } from './prices/PricesProvider.tsx';
import { FormKeeper } from './shell/FormKeeper.tsx';
import { Shell } from './shell/Shell.tsx';
import { LOADING_STATE } from './start/showLoading.ts';
import { TakeOver } from './start/TakeOver.tsx';

/** The link is the one that the visit starts with. */
interface Props extends ParsedQuery {
  prices: Prices;
  /** Text that was in the fields before the app reloaded itself. It wins over the link. */
  typed?: Partial<FieldTexts>;
}

export function App({ link, ignored, prices, typed }: Props): ReactNode {
  useLayoutEffect(() => {
    for (const standIn of document.querySelectorAll(`${LOADING_STATE}, #introduction, [data-unsupported]`))
      standIn.remove();
  }, []);
  return (
    <TodayContext value={useClockDay(dayInBratislava())}>
      <ErrorBoundary>
        <PricesProvider first={prices}>
          <LinkForm initial={{ ...fieldTextsOf(link), ...typed }}>
            <Shell ignored={ignored} />
            <FormKeeper />
            <TakeOver />
          </LinkForm>
        </PricesProvider>
      </ErrorBoundary>
    </TodayContext>
  );
}
