import { type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { LanguageContext } from '../../i18n/language.ts';
import { shellMessages } from '../../i18n/messages/site.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { useKeptDraft } from '../../ui/drafts.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { Note } from '../../ui/Note.tsx';
import { EmbedFrame } from '../embed/EmbedFrame.tsx';
import { useLink } from '../../state/form/LinkForm.tsx';
import { StatusBar } from '../pwa/StatusBar.tsx';
import { useEarlyInput } from '../start/useEarlyInput.ts';
import { datesDraftOf } from '../../state/controls/ViewLink.tsx';
import { Footer } from './Footer.tsx';
import { Header } from './Header.tsx';
import { SCREENS } from './screens.ts';
import { useAppearance } from './useAppearance.ts';

export const FORM_DRAFT = 'form';

export function Shell({ ignored }: { ignored: string[] }): ReactNode {
  const { link, texts } = useLink();
  const { view = 'compare', lang = 'sk' } = link;
  const embedded = link.embed === '1';
  const t = shellMessages[lang];
  const [dismissed, setDismissed] = useState(false);
  const main = useRef<HTMLElement>(null);
  const shownView = useRef(view);
  useAppearance(link);
  useEarlyInput();
  useKeptDraft(FORM_DRAFT, texts);
  useKeptDraft(datesDraftOf(view), { from: link.from, to: link.to });

  useEffect(() => {
    if (shownView.current === view) return;
    shownView.current = view;
    main.current?.focus({ preventScroll: true });
    // In a frame this scrolls the host to where the new screen starts.
    document.body.scrollIntoView();
  }, [view]);

  const Screen = SCREENS[view];
  const content = (
    <main
      ref={main}
      tabIndex={-1}
      aria-label={t.views[view]}
      className={`page space-y-5 py-4 outline-none ${embedded ? '' : 'min-h-screen sm:py-8 print:min-h-0'}`}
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
        {view === 'compare' ? (
          // With no boundary around it, the whole first page hydrates in one go.
          <Screen />
        ) : (
          <Suspense key={view} fallback={<p className="text-muted">{terms[lang].loading}</p>}>
            <Screen />
          </Suspense>
        )}
      </ErrorBoundary>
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
