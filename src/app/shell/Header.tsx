import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { useSetTexts } from '../../state/form/LinkForm.tsx';
import type { View } from '../../state/link/parameters.ts';
import { shellMessages } from '../messages.ts';

const MENU: View[] = ['compare', 'last-resort', 'bill-check', 'price-lists'];

export function Header(): ReactNode {
  const t = useMessages(shellMessages);
  const site = useMessages(siteMessages);
  const other = useFormat().language === 'sk' ? 'en' : 'sk';
  const setTexts = useSetTexts();
  return (
    <header className="border-b border-line bg-surface">
      <div className="page flex flex-wrap items-center gap-x-[12px] sm:gap-x-8">
        <button
          type="button"
          onClick={() => document.querySelector('main')?.focus()}
          className="sr-only focus:not-sr-only"
        >
          {t.skip}
        </button>
        <p className="flex items-center gap-[8px] py-2 text-xl font-bold tracking-tight">
          <img src="icon.svg" alt="" width={28} height={28} />
          Plynomer
        </p>
        <nav
          aria-label={t.mainMenu}
          className="order-last flex w-full flex-wrap justify-between gap-x-[12px] sm:justify-start sm:gap-x-6 md:order-none md:w-auto print:hidden"
        >
          {MENU.map((view) => (
            <ViewLink key={view} view={view} className="tab">
              {view === 'compare' ? t.compareTab : site.views[view]}
            </ViewLink>
          ))}
        </nav>
        <button
          type="button"
          lang={other}
          onClick={() => setTexts({ lang: other })}
          className="link ml-auto min-h-11 text-sm print:hidden"
        >
          {t.otherLanguage}
        </button>
      </div>
    </header>
  );
}
