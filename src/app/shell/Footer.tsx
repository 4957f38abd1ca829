import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { useField } from '../../state/form/LinkForm.tsx';
import type { View } from '../../state/link/parameters.ts';
import { optionsOf, SelectField } from '../../ui/form/fields.tsx';
import { shellMessages } from '../messages.ts';
import { Independence } from './Independence.tsx';
import { PriceNote } from './PriceNote.tsx';

const MENU: View[] = ['method', 'large-customer', 'my-data', 'embed', 'about'];

export function Footer(): ReactNode {
  const t = useMessages(shellMessages);
  const site = useMessages(siteMessages);
  const theme = useField('theme');
  return (
    <footer className="page flex flex-wrap justify-between gap-6 border-t border-line py-6 text-sm">
      <div className="max-w-2xl min-w-0 space-y-2">
        <nav aria-label={t.moreMenu} className="flex flex-wrap gap-x-5 print:hidden">
          {MENU.map((view) => (
            <ViewLink key={view} view={view} className="link py-2">
              {site.views[view]}
            </ViewLink>
          ))}
        </nav>
        <p className="text-muted">
          <PriceNote /> {t.private} <Independence />
        </p>
      </div>
      <div className="min-w-0 print:hidden">
        <SelectField {...theme} value={theme.value || 'auto'} label={t.theme} options={optionsOf(site.themes)} />
      </div>
    </footer>
  );
}
