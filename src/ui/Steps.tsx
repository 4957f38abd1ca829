/** What to do by when: as a list, and as a calendar file. */
import type { ReactNode } from 'react';
import type { Day } from '../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../i18n/language.ts';
import { stepMessages } from '../i18n/messages/steps.ts';
import { useDraft } from './drafts.ts';
import { DownloadButton } from './files/DownloadButton.tsx';
import type { DayEvent } from './files/ics.ts';

export function StepDay({ code, day, past }: { code: string; day: Day; past: boolean }): ReactNode {
  const t = useMessages(stepMessages);
  const format = useFormat();
  return (
    <>
      <time data-step={code} dateTime={day} className="font-semibold text-ink">
        {format.day(day)}
      </time>
      {past && ` (${t.past})`}
    </>
  );
}

interface StepProps {
  when: ReactNode;
  /** The clause or section that it follows from. */
  source?: string;
  title: string;
  text: string;
}

export function Step({ when, source, title, text }: StepProps): ReactNode {
  return (
    <li className="min-w-0 break-inside-avoid border-l-2 border-accent pl-3">
      <p className="text-sm text-muted">
        {when}
        {source && ` · ${source}`}
      </p>
      <h3>{title}</h3>
      <p className="text-sm">{text}</p>
    </li>
  );
}

/** A later file replaces the events of an earlier one, and cancels those that the plan has lost since this page opened. */
export function CalendarButton({ fileName, events }: { fileName: string; events: readonly DayEvent[] }): ReactNode {
  const t = useMessages(stepMessages);
  const [downloaded, setDownloaded] = useDraft<readonly DayEvent[]>(`calendar-${fileName}`, []);

  async function write(): Promise<string> {
    const { toIcs } = await import('./files/ics.ts');
    const dropped = downloaded.filter((earlier) => !events.some(({ id }) => id === earlier.id));
    const all = [...events, ...dropped.map((event) => ({ ...event, cancelled: true }))];
    setDownloaded(all);
    return toIcs(all.map((event) => ({ ...event, title: (event.cancelled ? t.cancelled : t.event)(event.title) })));
  }

  return (
    <DownloadButton label={t.download} fileName={fileName} type="text/calendar;charset=utf-8" getContent={write} />
  );
}
