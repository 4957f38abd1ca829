import { type ReactNode, useSyncExternalStore } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { shellMessages } from '../../i18n/messages/site.ts';
import { useRelease } from './useRelease.ts';

function onConnectionChange(listener: () => void): () => void {
  for (const event of ['online', 'offline']) addEventListener(event, listener);
  return () => ['online', 'offline'].forEach((event) => removeEventListener(event, listener));
}

/** Says that the visitor is offline, and offers a new release. */
export function StatusBar({ embedded }: { embedded: boolean }): ReactNode {
  const t = useMessages(shellMessages);
  const online = useSyncExternalStore(
    onConnectionChange,
    () => navigator.onLine,
    () => true,
  );
  const update = useRelease(embedded);
  return (
    <aside
      aria-live="polite"
      aria-label={t.status}
      className="sticky bottom-0 z-10 bg-ink text-center text-sm text-surface print:hidden"
    >
      {!online && <p className="p-2">{t.offline}</p>}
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
