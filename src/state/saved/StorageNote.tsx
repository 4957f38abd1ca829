import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { storageMessages } from '../../i18n/messages/storage.ts';
import { Note } from '../../ui/Note.tsx';
import type { StorageTrouble } from './store.ts';

export function StorageNote({ trouble }: { trouble: StorageTrouble | undefined }): ReactNode {
  const t = useMessages(storageMessages);
  return (
    trouble && (
      <Note tone="warning" role="alert">
        {t[trouble]}
      </Note>
    )
  );
}
