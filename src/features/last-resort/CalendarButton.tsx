import { type ReactNode, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { timelineMessages } from '../../i18n/messages/timeline.ts';
import { download } from '../../ui/download.ts';
import { Note } from '../../ui/Note.tsx';
import type { DayEvent } from './ics.ts';

export function CalendarButton({ events }: { events: readonly DayEvent[] }): ReactNode {
  const t = useMessages(timelineMessages);
  const { downloadFailed } = useMessages(terms);
  const [failed, setFailed] = useState(false);

  function save(): void {
    setFailed(false);
    import('./ics.ts')
      .then(({ toIcs }) => download('plynomer-dpi.ics', toIcs(events), 'text/calendar;charset=utf-8'))
      .catch(() => setFailed(true));
  }

  return (
    <>
      <button type="button" className="button" onClick={save}>
        {t.download}
      </button>
      {failed && (
        <Note tone="warning" role="alert">
          {downloadFailed}
        </Note>
      )}
    </>
  );
}
