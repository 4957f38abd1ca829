import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { queryClient } from '../../catalogue/queryClient.ts';
import { fetchSiteOwner, isIndependent } from '../../catalogue/siteOwner.ts';
import { newestListDay } from '../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { useLink } from '../../state/form/LinkForm.tsx';
import { dayInBratislava } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Definitions } from '../../ui/Definitions.tsx';
import { aboutMessages } from './messages/screen.ts';

function Contact({ contact }: { contact: string }): ReactNode {
  const href = /^https?:\/\//.test(contact) ? contact : /^[^\s:]+@\S+$/.test(contact) && `mailto:${contact}`;
  if (!href) return contact;
  return (
    <a href={href} target="_blank" rel="noreferrer" className="link">
      {contact}
    </a>
  );
}

export default function AboutScreen(): ReactNode {
  const t = useMessages(aboutMessages);
  const site = useMessages(siteMessages);
  const { loading } = useMessages(terms);
  const format = useFormat();
  const catalogue = useCatalogue();
  const { embed, events } = useLink().link;
  const { data: owner, isLoading } = useQuery({ queryKey: ['site'], queryFn: fetchSiteOwner }, queryClient);
  const suppliers = [...new Set(catalogue.lists.flatMap((list) => list.supplier ?? []))];
  const independence = owner && isIndependent(owner, suppliers) ? ` ${site.independent}` : '';
  const published = dayInBratislava(new Date(catalogue.publishedAt));
  const unsaid = (text: string): string => (isLoading ? loading : owner ? text : t.ownerUnreadable);
  return (
    <div className="max-w-3xl space-y-4">
      <h1>{site.views.about}</h1>
      <Definitions
        entries={[
          [t.operator, owner?.operator || unsaid(t.noOperator)],
          [t.financing, owner?.financedBy || unsaid(t.noFinancing)],
          [t.suppliers, `${t.suppliersText(suppliers.join(', '))} ${site.binding}${independence}`],
          [t.order, t.orderText],
          [
            t.updated,
            `${site.pricesAsOf(format.day(newestListDay(catalogue)))} ${t.updatedText(format.day(published))}`,
          ],
          [t.privacy, embed === '1' && events === '1' ? `${t.privacyText} ${site.hostIsTold}` : t.privacyText],
          [
            t.error,
            <>
              {t.errorText} {owner?.contact ? <Contact contact={owner.contact} /> : t.noContact}
            </>,
          ],
        ]}
      />
    </div>
  );
}
