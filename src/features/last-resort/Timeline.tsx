import type { ReactNode } from 'react';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { UnverifiedDays } from '../../state/controls/UnverifiedDays.tsx';
import type { LastResort } from '../../engine/lastResort/lastResort.ts';
import { lastResortSteps } from '../../engine/lastResort/deadlines.ts';
import { areVerified } from '../../engine/basics/workingDays.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { dayMessages } from '../../i18n/messages/days.ts';
import { timelineMessages } from './messages/timeline.ts';
import { DownloadButton } from '../../ui/files/DownloadButton.tsx';

/** Their day is when they begin, not a deadline that can pass. */
const ONGOING = ['start', 'advances'];
const SETTLEMENT_CLAUSES = '8.9, 8.19';

function Item({
  when,
  title,
  text,
  clause,
}: {
  when: ReactNode;
  title: string;
  text: string;
  clause: string;
}): ReactNode {
  return (
    <li className="break-inside-avoid border-l-2 border-accent pl-3">
      <p className="text-sm text-muted">
        {when} · {useMessages(dayMessages).clause(clause)}
      </p>
      <h3>{title}</h3>
      <p className="text-sm">{text}</p>
    </li>
  );
}

export function Timeline({ supply }: { supply: LastResort }): ReactNode {
  const t = useMessages(timelineMessages);
  const days = useMessages(dayMessages);
  const format = useFormat();
  const { daysOfRest } = useCatalogue();
  const steps = lastResortSteps(daysOfRest, supply);
  const counted = steps.filter(({ code }) => code.endsWith('-notice')).map(({ day }) => day);
  const events = steps.map(({ code, day, clause }) => ({
    id: `${supply.period.from}-${code}`,
    day,
    title: t.event(t.steps[code].title),
    description: `${t.steps[code].text} (DPI, ${days.clause(clause)})`,
  }));
  return (
    <section className="card space-y-3">
      <h2>{t.title}</h2>
      <ol className="space-y-3">
        {steps.map(({ code, day, clause }) => (
          <Item
            key={code}
            {...t.steps[code]}
            clause={clause}
            when={
              <>
                <time data-step={code} dateTime={day} className="font-semibold text-ink">
                  {format.day(day)}
                </time>
                {day < supply.scenario.today && !ONGOING.includes(code) && ` (${t.past})`}
              </>
            }
          />
        ))}
        <Item {...t.settlement} clause={SETTLEMENT_CLAUSES} when={t.afterwards} />
      </ol>
      {!areVerified(daysOfRest, counted) && <UnverifiedDays />}
      <DownloadButton
        label={t.download}
        fileName="plynomer-dpi.ics"
        type="text/calendar;charset=utf-8"
        getContent={async () => (await import('../../ui/files/ics.ts')).toIcs(events)}
      />
      <p className="text-sm text-muted">{t.source}</p>
    </section>
  );
}
