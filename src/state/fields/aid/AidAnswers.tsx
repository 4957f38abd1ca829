import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { useSetTexts } from '../../form/LinkForm.tsx';
import { aidHelpMessages } from './messages.ts';

export function AidAnswers({ likely }: { likely?: '1' | '0' }): ReactNode {
  const t = useMessages(aidHelpMessages);
  const setTexts = useSetTexts();
  return (
    <div className="flex flex-wrap gap-2">
      {(['1', '0'] as const).map((answer) => (
        <button
          key={answer}
          type="button"
          className={`button ${answer === likely ? 'button-primary' : ''}`}
          onClick={() => setTexts({ protected: answer })}
        >
          {t.answers[answer]}
        </button>
      ))}
    </div>
  );
}
