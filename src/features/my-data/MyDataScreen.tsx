import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { backupMessages } from '../../i18n/messages/backup.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { bringBack, eraseEverything, importEntries, savedEntries } from '../../state/saved/backup.ts';
import { downloadBackup } from '../../state/saved/downloadBackup.ts';
import { StorageNote } from '../../state/saved/StorageNote.tsx';
import { writeTroubleOf } from '../../state/saved/store.ts';
import { useToday } from '../../state/today.ts';
import { Note } from '../../ui/Note.tsx';
import { EntryList } from './EntryList.tsx';
import { Erase } from './Erase.tsx';
import { myDataMessages } from './messages/screen.ts';
import { Restore } from './Restore.tsx';

// Defines the stores of every screen, so that a backup's entries can be checked before they replace anything.
import.meta.glob(['../../state/saved/*.ts', '!**/*.test.ts'], { eager: true });

export default function MyDataScreen(): ReactNode {
  const t = useMessages(myDataMessages);
  const backupWords = useMessages(backupMessages);
  const today = useToday();
  const [{ entries, blocked }, setSaved] = useState(savedEntries);
  const [outcome, setOutcome] = useState<{ text: string; failed?: boolean }>();
  const status = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const refresh = (): void => setSaved(savedEntries());
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, []);

  // The button that was pressed is gone by now.
  useEffect(() => status.current?.focus(), [outcome]);

  function attempt(change: () => void, done: string): void {
    try {
      change();
      setOutcome({ text: done });
    } catch (error) {
      setOutcome({ text: t.failed[writeTroubleOf(error)], failed: true });
    }
    setSaved(savedEntries());
  }

  return (
    <div className="max-w-2xl space-y-4">
      <h1>{useMessages(siteMessages).views['my-data']}</h1>
      <p>{t.intro}</p>
      <StorageNote trouble={blocked ? 'blocked' : undefined} />
      {outcome && (
        <div ref={status} tabIndex={-1} className="outline-none">
          <Note tone={outcome.failed ? 'warning' : 'info'} role="status">
            {outcome.text}
          </Note>
        </div>
      )}
      <section className="card space-y-3">
        <h2>{t.saved}</h2>
        {Object.keys(entries).length === 0 ? (
          <p className="text-muted">{t.nothing}</p>
        ) : (
          <>
            <EntryList
              label={t.saved}
              entries={entries}
              extra={({ name, text, title, aside }) =>
                aside && (
                  <button
                    type="button"
                    className="button"
                    aria-label={`${t.bringBack}: ${title}`}
                    onClick={() => attempt(() => bringBack(name, text), t.broughtBack)}
                  >
                    {t.bringBack}
                  </button>
                )
              }
            />
            <div className="flex flex-wrap gap-2">
              <button
                type="button"
                className="button button-primary"
                onClick={() => downloadBackup(backupWords.file, today)}
              >
                {backupWords.download}
              </button>
              <Erase onErase={() => attempt(eraseEverything, t.erased)} />
            </div>
          </>
        )}
      </section>
      <Restore saved={entries} onRestore={(backup) => attempt(() => importEntries(backup), t.imported)} />
    </div>
  );
}
