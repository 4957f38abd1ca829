import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { shellMessages } from '../messages.ts';
import { useOnline } from './useOnline.ts';
import { useRelease } from './useRelease.ts';

/** Says that the visitor is offline, and offers a new release. */
export function StatusBar({ embedded }: { embedded: boolean }): ReactNode {
  const t = useMessages(shellMessages);
  const online = useOnline();
  const { close } = useMessages(terms);
  const { update, fileWasLeft, dismiss } = useRelease(embedded);
  return (
    <aside aria-live="polite" aria-label={t.status} className="status-bar">
      {!online && <p className="p-2">{t.offline}</p>}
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
