import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { Question } from '../../../ui/Question.tsx';
import { useSetTexts } from '../../form/LinkForm.tsx';
import { aidHelpMessages } from './messages.ts';

export function AidAnswers({ likely }: { likely?: '1' | '0' }): ReactNode {
  const t = useMessages(aidHelpMessages);
  const setTexts = useSetTexts();
  const answers = (['1', '0'] as const).map((answer) => ({
    label: t.answers[answer],
    className: answer === likely ? 'button-primary' : undefined,
    give: () => setTexts({ protected: answer }),
  }));
  return <Question answers={answers} />;
}
