import { type ReactNode, useEffect, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { backupMessages } from '../../i18n/messages/backup.ts';
import { useToday } from '../today.ts';
import { downloadBackup } from './downloadBackup.ts';

/** Outside the stores' prefix: it is a fact about this browser, and no part of a backup. */
const TOLD_KEY = 'plynomer-storage-told';
/** Firefox asks the visitor, who may never answer. */
const ANSWER_WAIT_MS = 5000;

/** Asks the browser to keep the storage. True once, if it will not. */
async function needsTelling(): Promise<boolean> {
  const unanswered = new Promise<false>((resolve) => setTimeout(resolve, ANSWER_WAIT_MS, false));
  const granted = await Promise.race([navigator.storage?.persist?.().catch(() => false), unanswered]);
  if (granted || localStorage.getItem(TOLD_KEY)) return false;
  localStorage.setItem(TOLD_KEY, '1');
  return true;
}

/** Safari and Chromium keep an installed app's storage. Safari gives it a new one, which starts empty. */
function installable(): 'safari' | 'chromium' | undefined {
  if (window.parent !== window || matchMedia('(display-mode: standalone)').matches) return undefined;
  return 'standalone' in navigator ? 'safari' : 'onbeforeinstallprompt' in window ? 'chromium' : undefined;
}

/** Stands beside what was first saved. Safari erases storage that is not persistent after seven days without a visit. */
export default function BackupReminder(): ReactNode {
  const t = useMessages(backupMessages);
  const today = useToday();
  const [shown, setShown] = useState(false);

  useEffect(() => {
    needsTelling().then(
      (needed) => needed && setShown(true),
      // Full or blocked storage has a note of its own.
      () => undefined,
    );
  }, []);

  const browser = installable();
  return (
    shown && (
      <p data-warning="storage" role="status" className="text-sm text-muted print:hidden">
        {t.mayBeErased} {browser && t.install[browser]}{' '}
        <button type="button" className="link min-h-6" onClick={() => downloadBackup(t.file, today)}>
          {t.download}
        </button>
      </p>
    )
  );
}
