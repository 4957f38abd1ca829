import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { Independence } from '../shell/Independence.tsx';
import { PriceNote } from '../shell/PriceNote.tsx';

/** Stands in for the site's footer on a host's page. */
export function EmbedFooter(): ReactNode {
  const t = useMessages(siteMessages);
  return (
    <p role="contentinfo" className="page pb-4 text-sm text-muted compact:pb-2 compact:text-xs">
      <PriceNote /> <ViewLink view="about">{t.views.about}</ViewLink> <Independence />
    </p>
  );
}
