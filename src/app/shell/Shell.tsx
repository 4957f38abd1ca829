import { type ReactNode, Suspense, use, useEffect, useRef } from 'react';
import CompareScreen from '../../features/compare/CompareScreen.tsx';
import { LanguageContext } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { scrollToStart } from '../../state/embed/host.ts';
import { useLink, useParameters } from '../../state/form/LinkForm.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { EmbedFrame } from '../embed/EmbedFrame.tsx';
import { StatusBar } from '../pwa/StatusBar.tsx';
import { loadEnglish } from '../start/english.ts';
import { Footer } from './Footer.tsx';
import { Header } from './Header.tsx';
import { IgnoredNotice } from './IgnoredNotice.tsx';
import { loadScreen } from './screens.ts';
import { useAppearance } from './useAppearance.ts';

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
  if (lang === 'en') use(loadEnglish());
  const site = siteMessages[lang];
  const main = useRef<HTMLElement>(null);
  const shownView = useRef(view);
  useAppearance();

  useEffect(() => {
    if (shownView.current === view) return;
    shownView.current = view;
    main.current?.focus({ preventScroll: true });
    scrollToStart();
  }, [view]);

  const content = (
    <main
      ref={main}
      tabIndex={-1}
      aria-label={site.views[view]}
      className={`page space-y-4 py-3 outline-none compact:space-y-2 compact:py-2 ${embedded ? '' : 'min-h-screen sm:py-4 print:min-h-0'}`}
    >
      <IgnoredNotice pairs={ignored} />
      <ScreenBoundary>
        {view === 'compare' ? (
          // With no boundary around it, the whole first page hydrates in one go.
          <CompareScreen />
        ) : (
          <Suspense key={view} fallback={<p className="text-muted">{terms[lang].loading}</p>}>
            <OtherScreen view={view} />
          </Suspense>
        )}
      </ScreenBoundary>
    </main>
  );
  return (
    <LanguageContext value={lang}>
      {embedded ? (
        <EmbedFrame>{content}</EmbedFrame>
      ) : (
        <>
          <Header />
          {content}
          <Footer />
        </>
      )}
      <StatusBar embedded={embedded} />
    </LanguageContext>
  );
}
