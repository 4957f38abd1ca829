import { lazy, type ReactNode, Suspense, use, useEffect, useRef } from 'react';
import CompareScreen from '../../features/compare/CompareScreen.tsx';
import { LanguageContext } from '../../i18n/language.ts';
import { scrollToStart } from '../../state/embed/host.ts';
import { useLink, useParameters } from '../../state/form/LinkForm.tsx';
import { AfterPaint } from '../../ui/AfterPaint.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { EmbedHeader } from '../embed/EmbedHeader.tsx';
import { PricesNotice } from '../prices/PricesNotice.tsx';
import { StatusBar } from '../pwa/StatusBar.tsx';
import { Header } from './Header.tsx';
import { IgnoredNotice } from './IgnoredNotice.tsx';
import { Main } from './Main.tsx';
import { ScreenLoading } from './ScreenLoading.tsx';
import { loadScreen } from './screens.ts';
import { useAppearance } from './useAppearance.ts';

const PageEnd = lazy(() => import('./PageEnd.tsx'));

/** A screen that failed gets another try with any change of the link. */
function ScreenBoundary({ children }: { children: ReactNode }): ReactNode {
  return <ErrorBoundary resetKey={useLink().link}>{children}</ErrorBoundary>;
}

function OtherScreen({ view }: { view: keyof typeof loadScreen }): ReactNode {
  const { default: Screen } = use(loadScreen[view]());
  return <Screen />;
}

export function Shell({ ignored }: { ignored: string[] }): ReactNode {
  const { view = 'compare', lang = 'sk', embed } = useParameters('view', 'lang', 'embed');
  const embedded = embed === '1';
  const main = useRef<HTMLElement>(null);
  const shownView = useRef(view);
  useAppearance();

  useEffect(() => {
    if (shownView.current === view) return;
    shownView.current = view;
    main.current?.focus({ preventScroll: true });
    scrollToStart();
  }, [view]);

  return (
    <LanguageContext value={lang}>
      {embedded ? <EmbedHeader /> : <Header />}
      <Main ref={main}>
        <PricesNotice />
        <IgnoredNotice pairs={ignored} />
        <ScreenBoundary>
          {view === 'compare' ? (
            // With no Suspense around it, the loading state stays until all that the totals need has come.
            <CompareScreen />
          ) : (
            <Suspense key={view} fallback={<ScreenLoading />}>
              <OtherScreen view={view} />
            </Suspense>
          )}
        </ScreenBoundary>
      </Main>
      <AfterPaint>
        <PageEnd embedded={embedded} />
      </AfterPaint>
      <StatusBar embedded={embedded} />
    </LanguageContext>
  );
}
