import type { ReactNode } from 'react';
import { MONTHS_A_YEAR } from '../../../engine/advance/billingYear.ts';
import { addMonths, firstDayOf, monthOf } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { toQuery } from '../../../state/link/query.ts';
import { useToday } from '../../../state/today.ts';
import { DownloadButton } from '../../../ui/files/DownloadButton.tsx';
import { advanceMessages } from './messages/advance.ts';

/** The first of each of the next twelve months. Its link holds no figures: they are saved, and will have changed. */
export function Reminder(): ReactNode {
  const t = useMessages(advanceMessages).reminder;
  const { language } = useFormat();
  const today = useToday();

  async function getContent(): Promise<string> {
    const { toIcs } = await import('../../../ui/files/ics.ts');
    const address = new URL(
      toQuery({ open: 'advance', lang: language === 'sk' ? undefined : language }),
      location.href,
    );
    const day = firstDayOf(addMonths(monthOf(today), 1));
    const description = `${t.description} ${address.href}`;
    return toIcs([{ id: 'meter-reading', day, months: MONTHS_A_YEAR, title: t.title, description }]);
  }

  return <DownloadButton label={t.download} fileName={t.file} type="text/calendar" getContent={getContent} />;
}
