import { type ReactNode, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { actionMessages } from '../../i18n/messages/actions.ts';
import { Note } from '../../ui/Note.tsx';
import { myDataMessages } from './messages/screen.ts';

export function Erase({ onErase }: { onErase: () => void }): ReactNode {
  const t = useMessages(myDataMessages);
  const buttons = useMessages(actionMessages);
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button type="button" className="button text-danger" aria-expanded={asking} onClick={() => setAsking(!asking)}>
        {t.erase}
      </button>
      {asking && (
        <div className="w-full">
          <Note tone="warning" role="alert">
            <p>{t.sure}</p>
            <button type="button" className="button mt-2 mr-2 text-danger" onClick={onErase}>
              {t.confirmErase}
            </button>
            <button type="button" className="button mt-2" onClick={() => setAsking(false)}>
              {buttons.cancel}
            </button>
          </Note>
        </div>
      )}
    </>
  );
}
