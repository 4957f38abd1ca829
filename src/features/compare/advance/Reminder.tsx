import type { ReactNode } from 'react';
import { MONTHS_A_YEAR } from '../../../engine/advance/billingYear.ts';
import { addMonths, firstDayOf, monthOf } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import type { Link } from '../../../state/link/parameters.ts';
import { toQuery } from '../../../state/link/query.ts';
import { useCurrentId } from '../../../state/offers/currentOffer.ts';
import { shareLink } from '../../../state/offers/sharedOffers.ts';
import { savedOffers } from '../../../state/saved/savedOffers.ts';
import { useToday } from '../../../state/today.ts';
import { DownloadButton } from '../../../ui/files/DownloadButton.tsx';
import { reminderMessages } from './messages/keeping.ts';

/**
 * The first of each of the next twelve months. Its link carries `figures`, since the browser that opens it may hold
 * nothing: they were typed in an embed, or Safari has erased them.
 */
export function Reminder({ figures }: { figures: Link }): ReactNode {
  const t = useMessages(reminderMessages);
  const { language } = useFormat();
  const today = useToday();
  const currentId = useCurrentId();

  async function getContent(): Promise<string> {
    const { toIcs } = await import('../../../ui/files/ics.ts');
    const current = savedOffers.read().data.offers.filter(({ id }) => id === currentId);
    const lang = language === 'sk' ? undefined : language;
    const query = toQuery({ ...shareLink(figures, current, currentId), open: 'advance', reminder: '1', lang });
    const day = firstDayOf(addMonths(monthOf(today), 1));
    const description = `${t.description} ${new URL(query, location.href).href}`;
    return toIcs([{ id: 'meter-reading', day, months: MONTHS_A_YEAR, title: t.title, description }]);
  }

  return (
    <div className="flex flex-wrap gap-y-1 print:hidden">
      <DownloadButton label={t.download} fileName={t.file} type="text/calendar" getContent={getContent} />
      <p className="basis-full text-sm text-muted">{t.carriesFigures}</p>
    </div>
  );
}
