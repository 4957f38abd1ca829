import { type ComponentType, type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { SAVES } from '../../state/saved/store.ts';
import { shellMessages } from '../messages.ts';
import { useRelease } from './useRelease.ts';

function onConnectionChange(listener: () => void): () => void {
  for (const event of ['online', 'offline']) addEventListener(event, listener);
  return () => ['online', 'offline'].forEach((event) => removeEventListener(event, listener));
}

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
  const online = useSyncExternalStore(
    onConnectionChange,
    () => navigator.onLine,
    () => true,
  );
  const update = useRelease(embedded);
  const reminder = useBackupReminder();
  return (
    <aside
      aria-live="polite"
      aria-label={t.status}
      className="sticky bottom-0 z-10 bg-ink text-center text-sm text-surface print:hidden"
    >
      {!online && <p className="p-2">{t.offline}</p>}
      {reminder}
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
