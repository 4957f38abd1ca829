import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { Note } from '../../../ui/Note.tsx';
import { largeMessages } from '../messages/screen.ts';

interface Props {
  shown: boolean | undefined;
  onToggle: () => void;
  /** Further buttons. */
  children?: ReactNode;
}

export function Example({ shown, onToggle, children }: Props): ReactNode {
  const t = useMessages(largeMessages).example;
  return (
    <>
      <div className="flex flex-wrap gap-2 print:hidden">
        <button type="button" className="button" onClick={onToggle}>
          {shown ? t.close : t.show}
        </button>
        {children}
      </div>
      {shown && (
        <Note tone="warning" role="alert">
          {t.note}
        </Note>
      )}
    </>
  );
}
