import type { ReactNode, Ref } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { useParameters } from '../../state/form/LinkForm.tsx';

/** The part of the page that holds a screen. An embed takes its height from its content alone. */
export function Main({ ref, children }: { ref?: Ref<HTMLElement>; children: ReactNode }): ReactNode {
  const { views } = useMessages(siteMessages);
  const { view = 'compare', embed } = useParameters('view', 'embed');
  return (
    <main
      ref={ref}
      tabIndex={-1}
      aria-label={views[view]}
      className={`page space-y-4 py-3 outline-none compact:space-y-2 compact:py-2 ${embed === '1' ? '' : 'min-h-screen sm:py-4 print:min-h-0'}`}
    >
      {children}
    </main>
  );
}
