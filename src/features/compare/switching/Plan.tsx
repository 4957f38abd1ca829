import type { ReactNode } from 'react';
import { firstDayOf, monthOf } from '../../../engine/basics/calendar.ts';
import {
  aidJudgedOn,
  type Change,
  type ChangeStep,
  planChange,
  regulatedPriceFrom,
} from '../../../engine/comparison/changeOfSupplier.ts';
import { useMessages } from '../../../i18n/language.ts';
import { Note } from '../../../ui/Note.tsx';
import { CalendarButton, Step, StepDay } from '../../../ui/Steps.tsx';
import { switchMessages } from '../messages/switching.ts';
import type { Result } from '../result/result.ts';
import type { Switcher } from './useAnswers.ts';

interface Props {
  result: Result;
  switcher: Switcher;
  change: Change;
}

/** The dated steps, what they mean for the aid, and the way back. */
export function Plan({ result: { scenario, format }, switcher: { aid, entitled }, change }: Props): ReactNode {
  const t = useMessages(switchMessages);
  const { steps, startsOn, switchedBy, noticeMissed } = planChange(change);
  const { customer, fromRegulated, toRegulated, termEndsOn, doorstep = false } = change;
  const business = customer === 'business';
  const leavesRegulated = fromRegulated && !toRegulated;
  const aidEnds = (aid === 'yes' ? !toRegulated : leavesRegulated) && aid && t.aidEnds[aid](format.day(startsOn));

  function textOf({ code, day }: ChangeStep): string {
    const proof = business && (scenario.protected ? t.proveStatus : t.proveUse);
    const sentences = {
      sign: toRegulated ? [t.signRegulated, proof] : [t.signUnregulated],
      withdraw: [t.withdraw(doorstep)],
      notice: [t.notice(fromRegulated), !business && t.noPenalty],
      'notice-next-month': [t.noticeNextMonth(format.day(firstDayOf(monthOf(day)))), !business && t.noPenalty],
      'notice-before-term': [t.noticeBeforeTerm],
      'old-ends': [termEndsOn && !fromRegulated && t.checkRenewal, t.oldEnds],
      'new-starts': [t.newStarts(format.day(switchedBy))],
      reading: [t.reading],
      'regulated-starts': [t.regulatedStarts],
    };
    return sentences[code].filter(Boolean).join(' ');
  }

  // A calendar has no warning beside it, so the entries on which the aid is lost carry their own.
  const events = steps.map((step) => ({
    id: `switch-${step.code}`,
    day: step.day,
    title: t.steps[step.code],
    description: [textOf(step), ['sign', 'withdraw', 'new-starts'].includes(step.code) && aidEnds]
      .filter(Boolean)
      .join(' '),
  }));
  return (
    <>
      {aidEnds && <Note tone="warning">{aidEnds}</Note>}
      {leavesRegulated && business && scenario.protected && <Note tone="warning">{t.capDoubt}</Note>}
      {fromRegulated && toRegulated && aid && <Note>{t.aidStays}</Note>}
      {noticeMissed && <Note tone="warning">{t.noticeMissed}</Note>}
      <ol className="space-y-3">
        {steps.map((step) => (
          <Step
            key={step.code}
            when={<StepDay {...step} past={step.day < scenario.today} />}
            title={t.steps[step.code]}
            text={textOf(step)}
          />
        ))}
      </ol>
      <CalendarButton fileName="plynomer-zmena.ics" events={events} />
      {entitled && !toRegulated && (
        <div>
          <h3>{t.back.title}</h3>
          <p className="text-sm">
            {t.back.regulated(format.day(startsOn), format.day(regulatedPriceFrom(startsOn)))}{' '}
            {t.back.penalty[customer]} {aid && t.back.aid(format.day(aidJudgedOn(startsOn)))}
          </p>
        </div>
      )}
    </>
  );
}
