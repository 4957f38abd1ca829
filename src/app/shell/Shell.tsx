import { type ReactNode, Suspense, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { LanguageContext } from '../../i18n/language.ts';
import { shellMessages } from '../../i18n/messages/shell.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { Note } from '../../ui/Note.tsx';
import { useLink } from '../form/LinkForm.tsx';
import { Footer } from './Footer.tsx';
import { Header } from './Header.tsx';
import { SCREENS } from './screens.ts';

export function Shell({ ignored }: { ignored: string[] }): ReactNode {
  const { link } = useLink();
  const { view = 'compare', lang = 'sk', theme = 'auto' } = link;
  const t = shellMessages[lang];
  const [dismissed, setDismissed] = useState(false);
  const main = useRef<HTMLElement>(null);
  const shownView = useRef(view);

  useLayoutEffect(() => {
    document.documentElement.lang = lang;
    document.documentElement.dataset.theme = theme;
    document.title = `${t.views[view]} – Plynomer`;
  }, [lang, theme, view, t]);

  useEffect(() => {
    if (shownView.current === view) return;
    shownView.current = view;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [view]);

  const Screen = SCREENS[view];
  return (
    <LanguageContext value={lang}>
      <Header />
      <main
        ref={main}
        tabIndex={-1}
        aria-label={t.views[view]}
        className="page min-h-screen space-y-5 py-4 outline-none sm:py-8 print:min-h-0"
      >
        {ignored.length > 0 && !dismissed && (
          <Note tone="warning" role="alert">
            {t.ignored(ignored.join(', '))}{' '}
            <button type="button" className="link" onClick={() => setDismissed(true)}>
              {terms[lang].close}
            </button>
          </Note>
        )}
        <ErrorBoundary resetKey={link}>
          <Suspense key={view} fallback={<p className="text-muted">{terms[lang].loading}</p>}>
            <Screen />
          </Suspense>
        </ErrorBoundary>
      </main>
      <Footer />
    </LanguageContext>
  );
}
