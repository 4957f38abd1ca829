import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { fileMessages } from '../../i18n/messages/files.ts';

/** A file is being read. `done` is the share so far, where that is known. */
export function ReadingProgress({ done, onStop }: { done?: number; onStop: () => void }): ReactNode {
  const t = useMessages(fileMessages);
  return (
    <div className="flex items-center gap-3 text-sm">
      <span role="status">{t.reading}</span>
      <progress aria-label={t.reading} value={done || undefined} className="min-w-0 flex-1 accent-accent" />
      <button type="button" className="button" onClick={onStop}>
        {t.stop}
      </button>
    </div>
  );
}
