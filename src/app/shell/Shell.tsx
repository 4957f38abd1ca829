import { type ReactNode, Suspense, useEffect, useRef } from 'react';
import CompareScreen from '../../features/compare/CompareScreen.tsx';
import { LanguageContext } from '../../i18n/language.ts';
import { scrollToStart } from '../../state/embed/host.ts';
import { useLink, useParameters } from '../../state/form/LinkForm.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { useFocusKeeper } from '../../ui/hooks/useFocusKeeper.ts';
import { EmbedFooter } from '../embed/EmbedFooter.tsx';
import { EmbedHeader } from '../embed/EmbedHeader.tsx';
import { PricesNotice } from '../prices/PricesNotice.tsx';
import { StaleNotice } from '../prices/StaleNotice.tsx';
import { StatusBar } from '../pwa/StatusBar.tsx';
import { Footer } from './Footer.tsx';
import { Header } from './Header.tsx';
import { IgnoredNotice } from './IgnoredNotice.tsx';
import { Main } from './Main.tsx';
import { ScreenLoading } from './ScreenLoading.tsx';
import { SCREENS } from './screens.ts';
import { useAppearance } from './useAppearance.ts';
import { useSearchTags } from './useSearchTags.ts';

/** A screen that failed gets another try with any change of the link. */
function ScreenBoundary({ children }: { children: ReactNode }): ReactNode {
  return <ErrorBoundary resetKey={useLink().link}>{children}</ErrorBoundary>;
}

export function Shell({ ignored }: { ignored: string[] }): ReactNode {
  const { view = 'compare', lang = 'sk', embed } = useParameters('view', 'lang', 'embed');
  const embedded = embed === '1';
  const OtherScreen = view !== 'compare' && SCREENS[view];
  const main = useRef<HTMLElement>(null);
  const shownView = useRef(view);
  useAppearance();
  useSearchTags();
  useFocusKeeper();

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
        <StaleNotice />
        <IgnoredNotice pairs={ignored} />
        <ScreenBoundary>
          {OtherScreen ? (
            <Suspense key={view} fallback={<ScreenLoading />}>
              <OtherScreen />
            </Suspense>
          ) : (
            // With no Suspense around it, the loading state stays until all that the totals need has come.
            <CompareScreen />
          )}
        </ScreenBoundary>
      </Main>
      {embedded ? <EmbedFooter /> : <Footer />}
      <StatusBar embedded={embedded} />
    </LanguageContext>
  );
}
