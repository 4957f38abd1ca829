import type { ReactNode } from 'react';
import { areVerified } from '../../engine/basics/workingDays.ts';
import { lastResortSteps } from '../../engine/lastResort/deadlines.ts';
import type { LastResort } from '../../engine/lastResort/lastResort.ts';
import { useMessages } from '../../i18n/language.ts';
import { dayMessages } from '../../i18n/messages/days.ts';
import { UnverifiedDays } from '../../state/controls/UnverifiedDays.tsx';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { CalendarButton, Step, StepDay } from '../../ui/Steps.tsx';
import { timelineMessages } from './messages/timeline.ts';

/** Their day is when they begin, not a deadline that can pass. */
const ONGOING = ['start', 'prove-status', 'advances'];
const SETTLEMENT_CLAUSES = '8.9, 8.19';

export function Timeline({ supply }: { supply: LastResort }): ReactNode {
  const t = useMessages(timelineMessages);
  const days = useMessages(dayMessages);
  const { daysOfRest } = useCatalogue();
  const steps = lastResortSteps(daysOfRest, supply).map(({ code, day, clause }) => ({
    code,
    day,
    source: clause && days.clause(clause),
    ...t.steps[code],
  }));
  const counted = steps
    .filter(({ code }) => code.endsWith('-notice') || code === 'excise-papers')
    .map(({ day }) => day);
  const events = steps.map(({ code, day, title, text, source }) => ({
    id: `${supply.period.from}-${code}`,
    day,
    title,
    description: `${text} (DPI, ${source})`,
  }));
  return (
    <section className="card space-y-3">
      <h2>{t.title}</h2>
      <ol className="space-y-3">
        {steps.map(({ code, day, ...words }) => (
          <Step
            key={code}
            {...words}
            when={<StepDay code={code} day={day} past={day < supply.scenario.today && !ONGOING.includes(code)} />}
          />
        ))}
        <Step {...t.settlement} source={days.clause(SETTLEMENT_CLAUSES)} when={t.afterwards} />
      </ol>
      {!areVerified(daysOfRest, counted) && <UnverifiedDays />}
      <CalendarButton fileName="plynomer-dpi.ics" events={events} />
      <p className="text-sm text-muted">{t.source}</p>
    </section>
  );
}
