import { type ReactNode, Suspense, useSyncExternalStore } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { storageMessages } from '../../i18n/messages/storage.ts';
import { lazyPart } from '../../ui/lazyPart.tsx';
import { Note } from '../../ui/Note.tsx';
import { SAVED_THIS_VISIT, type StorageTrouble, watchStores } from './store.ts';

// The reminder is not worth an error where it cannot be fetched.
const BackupReminder = lazyPart(() => import('./BackupReminder.tsx').catch(() => ({ default: (): ReactNode => null })));

interface Props {
  trouble?: StorageTrouble;
  /** The store whose content this note stands beside. */
  store?: { name: string };
}

/** What went wrong with saving, or else, after a save, that the browser may not keep it. */
export function StorageNote({ trouble, store }: Props): ReactNode {
  const t = useMessages(storageMessages);
  const hasSaved = useSyncExternalStore(watchStores, () => store !== undefined && SAVED_THIS_VISIT.has(store.name));
  if (!trouble) return <Suspense>{hasSaved && <BackupReminder />}</Suspense>;
  return (
    <Note tone="warning" role="alert">
      {t[trouble]}
    </Note>
  );
}
