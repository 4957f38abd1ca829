import { type ReactNode, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { actionMessages } from '../../i18n/messages/actions.ts';
import { fileMessages } from '../../i18n/messages/files.ts';
import { bytesOf } from '../../input/files/decode.ts';
import { type BackupProblem, type Entries, MAX_BACKUP_BYTES, readBackup } from '../../state/saved/backup.ts';
import { FileButton } from '../../ui/files/FileButton.tsx';
import { FieldFrame } from '../../ui/form/fields.tsx';
import { EntryList } from './EntryList.tsx';
import { myDataMessages } from './messages/screen.ts';

async function open(file: File): Promise<Entries | BackupProblem> {
  return file.size > MAX_BACKUP_BYTES ? 'too-large' : readBackup(await bytesOf(file));
}

/** Shows what a backup holds, and what it would replace, before anything is written. */
export function Restore({ saved, onRestore }: { saved: Entries; onRestore: (entries: Entries) => void }): ReactNode {
  const t = useMessages(myDataMessages);
  const buttons = useMessages(actionMessages);
  const files = useMessages(fileMessages);
  const [backup, setBackup] = useState<Entries | BackupProblem>();
  return (
    <section className="card space-y-3">
      <h2>{t.importTitle}</h2>
      <FieldFrame label={t.open} problem={typeof backup === 'string' ? t.problems[backup] : undefined}>
        {(control) => (
          <FileButton
            label={files.open}
            id={control.id}
            describedBy={control['aria-describedby']}
            accept=".json,application/json"
            onFile={(file) => void open(file).then(setBackup)}
          />
        )}
      </FieldFrame>
      {typeof backup === 'object' && (
        <>
          <h3>{t.holds}</h3>
          <EntryList
            label={t.holds}
            entries={backup}
            extra={({ name, text, aside }) =>
              !aside && (saved[name] ?? text) !== text && <span className="badge text-warning">{t.replaces}</span>
            }
          />
          <p className="text-sm text-muted">{t.kept}</p>
          <div className="flex flex-wrap gap-2">
            <button
              type="button"
              className="button button-primary"
              onClick={() => {
                onRestore(backup);
                setBackup(undefined);
              }}
            >
              {t.import}
            </button>
            <button type="button" className="button" onClick={() => setBackup(undefined)}>
              {buttons.cancel}
            </button>
          </div>
        </>
      )}
    </section>
  );
}
