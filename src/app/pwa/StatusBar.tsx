import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { SAVES } from '../../state/saved/store.ts';
import { shellMessages } from '../messages.ts';
import { useOnline } from './useOnline.ts';
import { useRelease } from './useRelease.ts';

/** It loads with the first save. If that fails, the next save tries again. */
function useBackupReminder(): ReactNode {
  const [Reminder, setReminder] = useState<ComponentType>();
  useEffect(() => {
    const load = (): unknown =>
      import('./BackupReminder.tsx').then(
        (module) => setReminder(() => module.default),
        () => undefined,
      );
    SAVES.addEventListener('save', load);
    return () => SAVES.removeEventListener('save', load);
  }, []);
  return Reminder && <Reminder />;
}

/** Says that the visitor is offline or that saved data may not last, and offers a new release. */
export function StatusBar({ embedded }: { embedded: boolean }): ReactNode {
  const t = useMessages(shellMessages);
  const online = useOnline();
  const { close } = useMessages(terms);
  const { update, fileWasLeft, dismiss } = useRelease(embedded);
  const reminder = useBackupReminder();
  return (
    <aside aria-live="polite" aria-label={t.status} className="status-bar">
      {!online && <p className="p-2">{t.offline}</p>}
      {reminder}
      {fileWasLeft && (
        <p className="flex flex-wrap items-center justify-center gap-x-3 p-2">
          {t.openAgain}
          <button type="button" className="underline" onClick={dismiss}>
            {close}
          </button>
        </p>
      )}
      {update && (
        <p className="flex flex-wrap items-center justify-center gap-3 p-2">
          {t.newRelease}
          <button type="button" className="button text-ink" onClick={update}>
            {t.update}
          </button>
        </p>
      )}
    </aside>
  );
}
