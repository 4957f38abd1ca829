import { type ReactNode, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { useHeightReports } from '../../state/embed/host.ts';
import { useParameters } from '../../state/form/LinkForm.tsx';
import { Note } from '../../ui/Note.tsx';
import { Independence } from '../shell/Independence.tsx';
import { PriceNote } from '../shell/PriceNote.tsx';

/** Stands in for the site's header and footer on a host's page. */
export function EmbedFrame({ children }: { children: ReactNode }): ReactNode {
  const t = useMessages(siteMessages);
  const { view = 'compare', events } = useParameters('view', 'events');
  const [home] = useState(view);
  useHeightReports();
  return (
    <>
      {(events === '1' || view !== home) && (
        <aside aria-label="Plynomer" className="page space-y-3 pt-4 compact:pt-2">
          {events === '1' && <Note>{t.hostIsTold}</Note>}
          {view !== home && <ViewLink view={home}>← {t.views[home]}</ViewLink>}
        </aside>
      )}
      {children}
      <p role="contentinfo" className="page pb-4 text-sm text-muted compact:pb-2 compact:text-xs">
        <PriceNote /> <ViewLink view="about">{t.views.about}</ViewLink> <Independence />
      </p>
    </>
  );
}
