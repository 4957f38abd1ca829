import { type ReactNode, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { actionMessages } from '../../i18n/messages/actions.ts';
import { Question } from '../../ui/Question.tsx';
import { myDataMessages } from './messages/screen.ts';

export function Erase({ onErase }: { onErase: () => void }): ReactNode {
  const t = useMessages(myDataMessages);
  const buttons = useMessages(actionMessages);
  const [asking, setAsking] = useState(false);
  const answers = [
    { label: t.confirmErase, className: 'text-danger', give: onErase },
    { label: buttons.cancel, give: () => setAsking(false) },
  ];
  return (
    <>
      <button type="button" className="button text-danger" aria-expanded={asking} onClick={() => setAsking(!asking)}>
        {t.erase}
      </button>
      {asking && <Question text={t.sure} answers={answers} className="w-full" />}
    </>
  );
}
