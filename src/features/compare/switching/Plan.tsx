import type { ReactNode } from 'react';
import { addDays, firstDayOf, lastDayOf, monthOf } from '../../../engine/basics/calendar.ts';
import {
  aidJudgedOn,
  type ChangeStep,
  endsBySigning,
  monthToSignAfter,
  planChange,
  WITHDRAWAL_DAYS,
} from '../../../engine/comparison/changeOfSupplier.ts';
import { regulatedPriceFrom } from '../../../engine/comparison/regulatedPrice.ts';
import { aidHasEnded } from '../../../engine/prices/aid.ts';
import { useMessages } from '../../../i18n/language.ts';
import { Note } from '../../../ui/Note.tsx';
import { CalendarButton, Step, StepDay } from '../../../ui/Steps.tsx';
import { switchMessages } from '../messages/switching.ts';
import type { Result } from '../result/result.ts';
import type { Switcher } from './useAnswers.ts';

interface Props {
  result: Result;
  switcher: Switcher;
}

/** The dated steps, what they mean for the aid, and the way back. */
export function Plan({ result: { scenario, format }, switcher }: Props): ReactNode {
  const t = useMessages(switchMessages);
  const { entitled, change, advisedDay, answer } = switcher;
  const { steps, endsOn, startsOn, switchedBy, noticeMissed, cutsTermShort } = planChange(change);
  const { customer, fromRegulated, toRegulated, termEndsOn, doorstep = false } = change;
  const aid = aidHasEnded(scenario.aid, startsOn) ? undefined : switcher.aid;
  const judgedOn = aidJudgedOn(scenario.aid, startsOn);
  const business = customer === 'business';
  const leavesRegulated = fromRegulated && !toRegulated;
  const aidEnds = (aid === 'yes' ? !toRegulated : leavesRegulated) && aid && t.aidEnds[aid](format.day(startsOn));

  const bySigning = endsBySigning(change);
  const termCutShort = cutsTermShort && t.termCutShort(format.day(endsOn), format.day(termEndsOn!));
  const titleOf = ({ code }: ChangeStep): string => (code === 'sign' && cutsTermShort ? t.signedEarly : t.steps[code]);

  /** What the signing does to the present contract, and so when it is safe. */
  function signingText(): string | undefined {
    if (!bySigning || cutsTermShort) return undefined;
    if (!termEndsOn) return t.signingEnds(format.day(endsOn));
    const month = monthToSignAfter(termEndsOn);
    if (monthOf(change.signedOn) > month) return t.signLate;
    return t.signWithin(format.day(firstDayOf(month)), format.day(lastDayOf(month)));
  }

  function textOf({ code, day }: ChangeStep): string {
    const proof = business && (scenario.protected ? t.proveStatus : t.proveUse);
    const givesNotice = steps.some((step) => step.code.startsWith('notice'));
    const hasGap = steps.some((step) => step.code === 'regulated-starts');
    const sentences = {
      sign: toRegulated ? [signingText(), t.signRegulated, proof] : [t.signUnregulated],
      withdraw: [t.withdraw(WITHDRAWAL_DAYS[doorstep ? 'doorstep' : 'usual']), givesNotice && t.afterNotice],
      notice: [t.notice(fromRegulated), !business && t.noPenalty],
      'notice-before-term': [t.noticeBeforeTerm],
      'old-ends': [termEndsOn && !fromRegulated && !bySigning && t.checkRenewal, t.oldEnds],
      'new-starts': [
        hasGap && t.gap(format.period({ from: day, to: addDays(regulatedPriceFrom(change.signedOn), -1) })),
        t.newStarts(format.day(switchedBy)),
      ],
      reading: [t.reading],
      'regulated-starts': [t.regulatedStarts],
    };
    return sentences[code].filter(Boolean).join(' ');
  }

  // A calendar has no warning beside it, so the entries on which the aid is lost carry their own.
  const events = steps.map((step) => ({
    id: `switch-${step.code === 'notice-before-term' ? 'notice' : step.code}`,
    day: step.day,
    title: titleOf(step),
    description: [
      textOf(step),
      step.code === 'sign' && termCutShort,
      ['sign', 'withdraw', 'new-starts'].includes(step.code) && aidEnds,
    ]
      .filter(Boolean)
      .join(' '),
  }));
  return (
    <>
      {aidEnds && <Note tone="warning">{aidEnds}</Note>}
      {leavesRegulated && business && scenario.protected && !aidHasEnded(scenario.aid, startsOn) && (
        <Note tone="warning">{t.capDoubt}</Note>
      )}
      {fromRegulated && toRegulated && aid && <Note>{t.aidStays}</Note>}
      {cutsTermShort && (
        <div data-warning="term-cut-short">
          <Note tone="warning" role="status">
            <p>{termCutShort}</p>
            <button type="button" className="button mt-2" onClick={() => answer({ signedOn: undefined })}>
              {t.moveSigning(format.day(advisedDay))}
            </button>
          </Note>
        </div>
      )}
      {noticeMissed && <Note tone="warning">{t.noticeMissed}</Note>}
      <ol className="space-y-3">
        {steps.map((step) => (
          <Step
            key={step.code}
            when={<StepDay {...step} past={step.day < scenario.today} />}
            title={titleOf(step)}
            text={textOf(step)}
          />
        ))}
      </ol>
      <CalendarButton fileName="plynomer-zmena.ics" events={events} />
      {entitled && !toRegulated && (
        <div>
          <h3>{t.back.title}</h3>
          <p className="text-sm">
            {t.back.regulated(format.day(startsOn), format.day(regulatedPriceFrom(startsOn)))} {t.back.penalty}{' '}
            {aid && t.back.aid} {aid && judgedOn && t.back.judgedOn(format.day(judgedOn))}
          </p>
        </div>
      )}
    </>
  );
}
