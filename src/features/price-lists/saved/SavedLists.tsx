import { type ReactNode, useState } from 'react';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { importedLists } from '../../../state/saved/importedLists.ts';
import { StorageNote } from '../../../state/saved/StorageNote.tsx';
import { useStore } from '../../../state/saved/store.ts';
import { Note } from '../../../ui/Note.tsx';
import { importMessages } from '../messages/importing.ts';
import { putList, removeList } from './lists.ts';
import { SavedList } from './SavedList.tsx';

export function SavedLists(): ReactNode {
  const t = useMessages(importMessages);
  const { undo } = useMessages(actionMessages);
  const format = useFormat();
  const { data: lists, trouble } = useStore(importedLists);
  const [removed, setRemoved] = useState<[PriceList, number][]>([]);
  const last = removed.at(-1);

  function remove(list: PriceList, index: number): void {
    removeList(list);
    setRemoved([...removed, [list, index]]);
  }

  function bringBack(): void {
    putList(...last!);
    setRemoved(removed.slice(0, -1));
  }

  return (
    <>
      <StorageNote trouble={trouble} />
      {last && (
        <Note key={last[0].offer} role="status">
          {t.removed(format.text(last[0].name))}{' '}
          <button autoFocus type="button" onClick={bringBack} className="link min-h-8">
            {undo}
          </button>
        </Note>
      )}
      {lists
        .map((list, index) => <SavedList key={list.offer} list={list} onRemove={() => remove(list, index)} />)
        .reverse()}
    </>
  );
}
