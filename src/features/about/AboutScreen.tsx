import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { queryClient } from '../../catalogue/queryClient.ts';
import { fetchSiteOwner, isIndependent } from '../../catalogue/siteOwner.ts';
import type { Catalogue, Text } from '../../engine/basics/catalogue.ts';
import { newestListDay, offersOf } from '../../engine/prices/offer.ts';
import { distinctSuppliers } from '../../engine/prices/suppliers.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { useAsksAboutAid } from '../../state/fields/aid/useAidDay.ts';
import { useParameters } from '../../state/form/LinkForm.tsx';
import { dayInBratislava } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Definitions } from '../../ui/Definitions.tsx';
import { NamedFigure } from '../../ui/Facts.tsx';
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

/** An offer whose lists name no supplier goes by its own name. An estimate is nobody's offer. */
function suppliersOf(catalogue: Catalogue): Text[] {
  return offersOf(catalogue).flatMap(({ lists }) => {
    const { kind, name } = lists.at(-1)!;
    return lists.findLast(({ supplier }) => supplier)?.supplier ?? (kind === 'estimate' ? [] : name);
  });
}

export default function AboutScreen(): ReactNode {
  const t = useMessages(aboutMessages);
  const site = useMessages(siteMessages);
  const { loading } = useMessages(terms);
  const format = useFormat();
  const catalogue = useCatalogue();
  const { embed, events } = useParameters('embed', 'events');
  const asksAboutAid = useAsksAboutAid();
  const { data: owner, isLoading } = useQuery({ queryKey: ['site'], queryFn: fetchSiteOwner }, queryClient);
  const suppliers = suppliersOf(catalogue).map(format.text);
  const independence = owner && isIndependent(owner, catalogue.lists) ? ` ${site.independent}` : '';
  const published = dayInBratislava(new Date(catalogue.publishedAt));
  const unsaid = (text: string): string => (isLoading ? loading : owner ? text : t.ownerUnreadable);
  return (
    <div className="max-w-3xl space-y-4">
      <h1>{site.views.about}</h1>
      <Definitions
        entries={[
          [t.operator, owner?.operator || unsaid(t.noOperator)],
          [t.financing, owner?.financedBy || unsaid(t.noFinancing)],
          [t.suppliers, `${t.suppliersText(distinctSuppliers(suppliers).join(', '))} ${site.binding}${independence}`],
          [t.order, asksAboutAid ? `${t.orderText} ${t.orderWithAid}` : t.orderText],
          [
            t.updated,
            `${site.pricesAsOf(format.day(newestListDay(catalogue)))} ${t.updatedText(format.day(published))}`,
          ],
          [t.privacy, embed === '1' && events === '1' ? `${t.privacyText} ${site.hostIsTold}` : t.privacyText],
          [
            t.kept,
            <>
              {t.keptText} {t.erase} <ViewLink view="my-data">{site.views['my-data']}</ViewLink>. {t.eraseAll}
            </>,
          ],
          [t.access, `${t.tested} ${t.notTested}`],
          [
            t.version,
            <>
              Plynomer{' '}
              <NamedFigure name="version" value={PLYNOMER_VERSION}>
                {PLYNOMER_VERSION}
              </NamedFigure>
              . {t.licence}{' '}
              <a href="notices.txt" target="_blank" className="link">
                {t.notices}
              </a>
            </>,
          ],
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
