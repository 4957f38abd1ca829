import { type ReactNode, useEffect, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { backupMessages } from '../../i18n/messages/backup.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { downloadBackup } from '../../state/saved/downloadBackup.ts';
import { useToday } from '../../state/today.ts';

/** Outside the stores' prefix: it is a fact about this browser, and no part of a backup. */
const TOLD_KEY = 'plynomer-storage-told';
/** Firefox asks the visitor, who may never answer. */
const ANSWER_WAIT_MS = 5000;

/** Asks the browser to keep the storage. True if it will not, and the visitor has not been told so before. */
async function needsTelling(): Promise<boolean> {
  const unanswered = new Promise<false>((resolve) => setTimeout(resolve, ANSWER_WAIT_MS, false));
  const granted = await Promise.race([navigator.storage?.persist?.().catch(() => false), unanswered]);
  return !granted && !localStorage.getItem(TOLD_KEY);
}

/** Shown after the first save of a visit. Safari erases storage that is not persistent after seven days without one. */
export default function BackupReminder(): ReactNode {
  const t = useMessages(backupMessages);
  const { close } = useMessages(terms);
  const today = useToday();
  const [shown, setShown] = useState(false);

  useEffect(() => {
    needsTelling()
      .then((needed) => {
        if (!needed) return;
        setShown(true);
        localStorage.setItem(TOLD_KEY, '1');
      })
      // Full or blocked storage has a note of its own.
      .catch(() => undefined);
  }, []);

  return (
    shown && (
      <div data-warning="storage" className="flex flex-wrap items-center justify-center gap-x-3 gap-y-1 p-2">
        <p>{t.mayBeErased}</p>
        <button type="button" className="button text-ink" onClick={() => downloadBackup(t.file, today)}>
          {t.download}
        </button>
        <button type="button" className="underline" onClick={() => setShown(false)}>
          {close}
        </button>
      </div>
    )
  );
}
