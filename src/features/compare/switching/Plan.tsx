import type { ReactNode } from 'react';
import { type AdvisedStep, adviseChange, type ChangeRemark } from '../../../engine/comparison/changeAdvice.ts';
import { useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { Note } from '../../../ui/Note.tsx';
import { Question } from '../../../ui/Question.tsx';
import { CalendarButton, Step, StepDay } from '../../../ui/Steps.tsx';
import { changeRemarks, planMessages } from '../messages/switchingPlan.ts';
import type { Result } from '../result/result.ts';
import type { Switcher } from './useAnswers.ts';

interface Props {
  result: Result;
  switcher: Switcher;
}

/** The dated steps, what they mean for the aid, and the way back. */
export function Plan({ result: { scenario, format }, switcher }: Props): ReactNode {
  const t = useMessages(planMessages);
  const wording = useMessages(changeRemarks);
  const { change, mover, advisedDay, answer } = switcher;
  const { steps, warnings, wayBack } = adviseChange(change, mover);
  const say = (...remarks: ChangeRemark[]): string => remarks.map((remark) => word(wording, remark)).join(' ');
  const titleOf = (step: AdvisedStep): string =>
    step.warnings.some(({ code }) => code === 'term-cut-short') ? t.signedEarly : t.steps[step.code];
  const moveSigning = { label: t.moveSigning(format.day(advisedDay)), give: () => answer({ signedOn: undefined }) };

  // A calendar has no warning beside it, so its entries carry their own.
  const events = steps.map((step) => ({
    id: `switch-${step.code === 'notice-before-term' ? 'notice' : step.code}`,
    day: step.day,
    title: titleOf(step),
    description: say(...step.remarks, ...step.warnings),
  }));
  return (
    <>
      {warnings.map((warning) =>
        warning.code === 'term-cut-short' ? (
          <Question key={warning.code} data-warning={warning.code} text={say(warning)} answers={[moveSigning]} />
        ) : (
          <Note key={warning.code} tone={warning.code === 'aid-stays' ? 'info' : 'warning'}>
            {say(warning)}
          </Note>
        ),
      )}
      <ol className="space-y-3">
        {steps.map((step) => (
          <Step
            key={step.code}
            when={<StepDay code={step.code} day={step.day} past={step.day < scenario.today} />}
            title={titleOf(step)}
            text={say(...step.remarks)}
          />
        ))}
      </ol>
      <CalendarButton fileName="plynomer-zmena.ics" events={events} />
      {wayBack.length > 0 && (
        <div>
          <h3>{t.back}</h3>
          <p className="text-sm">{say(...wayBack)}</p>
        </div>
      )}
    </>
  );
}
