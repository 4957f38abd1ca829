import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useToday } from '../../state/useCatalogue.ts';
import { bringBack, eraseEverything, importEntries, savedEntries, toBackup } from '../../state/saved/backup.ts';
import { StorageNote } from '../../state/saved/StorageNote.tsx';
import { writeTroubleOf } from '../../state/saved/store.ts';
import { useMessages } from '../../i18n/language.ts';
import { myDataMessages } from './messages/screen.ts';
import { shellMessages } from '../../i18n/messages/site.ts';
import { download } from '../../ui/files/download.ts';
import { Note } from '../../ui/Note.tsx';
import { EntryList } from './EntryList.tsx';
import { Erase } from './Erase.tsx';
import { Restore } from './Restore.tsx';

// Defines the stores of every screen, so that a backup's entries can be checked before they replace anything.
import.meta.glob(['../../state/saved/*.ts', '!**/*.test.ts'], { eager: true });

export default function MyDataScreen(): ReactNode {
  const t = useMessages(myDataMessages);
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

  const save = (): void => download(`${t.file}-${today}.json`, toBackup(savedEntries().entries), 'application/json');
  return (
    <div className="max-w-2xl space-y-4">
      <h1>{useMessages(shellMessages).views['my-data']}</h1>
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
              <button type="button" className="button button-primary" onClick={save}>
                {t.export}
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
