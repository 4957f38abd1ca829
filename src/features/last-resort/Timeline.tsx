import type { ReactNode } from 'react';
import { areVerified } from '../../engine/basics/workingDays.ts';
import { lastResortSteps, type Step as DatedStep } from '../../engine/lastResort/deadlines.ts';
import type { LastResort } from '../../engine/lastResort/lastResort.ts';
import { useMessages } from '../../i18n/language.ts';
import { dayMessages } from '../../i18n/messages/days.ts';
import { UnverifiedDays } from '../../state/controls/UnverifiedDays.tsx';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Fold } from '../../ui/Fold.tsx';
import { CalendarButton, Step, StepDay } from '../../ui/Steps.tsx';
import { timelineMessages } from './messages/timeline.ts';

/** Their day is when they begin. They stay due for as long as the supply lasts. */
const ONGOING: DatedStep['code'][] = ['prove-status', 'advances'];
const STEPS_SHOWN = 2;
const SETTLEMENT_CLAUSES = '8.9, 8.19';

/** The next steps, and the others in a fold. */
export function Timeline({ supply }: { supply: LastResort }): ReactNode {
  const t = useMessages(timelineMessages);
  const days = useMessages(dayMessages);
  const { daysOfRest } = useCatalogue();
  const { today } = supply.scenario;
  const steps = lastResortSteps(daysOfRest, supply).map(({ code, day, clause }) => ({
    code,
    day,
    past: (ONGOING.includes(code) ? supply.period.to : day) < today,
    source: clause && days.clause(clause),
    ...t.steps[code],
  }));
  const next = steps.filter(({ past }) => !past).slice(0, STEPS_SHOWN);
  const settlementIsNext = next.length < STEPS_SHOWN;
  const inWorkingDays = steps
    .filter(({ code }) => code.endsWith('-notice') || code === 'excise-papers')
    .map(({ day }) => day);
  const events = steps.map(({ code, day, title, text, source }) => ({
    id: `last-resort-${code}`,
    day,
    title,
    description: `${text} (DPI, ${source})`,
  }));
  const item = ({ code, day, past, ...words }: (typeof steps)[number]): ReactNode => (
    <Step key={code} {...words} when={<StepDay code={code} day={day} past={past} />} />
  );
  const settlement = <Step {...t.settlement} source={days.clause(SETTLEMENT_CLAUSES)} when={t.afterwards} />;
  return (
    <section className="card space-y-3">
      <h2>{t.title}</h2>
      <ol className="grid gap-3 md:grid-cols-2">
        {next.map(item)}
        {settlementIsNext && settlement}
      </ol>
      <Fold keep title={t.otherSteps}>
        <ol className="space-y-3">
          {steps.filter((step) => !next.includes(step)).map(item)}
          {!settlementIsNext && settlement}
        </ol>
        <p className="text-sm text-muted">{t.source}</p>
      </Fold>
      {!areVerified(daysOfRest, inWorkingDays) && <UnverifiedDays />}
      <CalendarButton fileName="plynomer-dpi.ics" events={events} />
    </section>
  );
}
