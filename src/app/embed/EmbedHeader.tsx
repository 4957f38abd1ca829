import { type ReactNode, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { useHeightReports } from '../../state/embed/host.ts';
import { useParameters } from '../../state/form/LinkForm.tsx';
import { Note } from '../../ui/Note.tsx';

/** Stands in for the site's header on a host's page, and tells the host the page's height. */
export function EmbedHeader(): ReactNode {
  const t = useMessages(siteMessages);
  const { view = 'compare', events } = useParameters('view', 'events');
  const [home] = useState(view);
  useHeightReports();
  return (
    (events === '1' || view !== home) && (
      <aside aria-label="Plynomer" className="page space-y-3 pt-4 compact:pt-2">
        {events === '1' && <Note>{t.hostIsTold}</Note>}
        {view !== home && <ViewLink view={home}>← {t.views[home]}</ViewLink>}
      </aside>
    )
  );
}
