import { type ReactNode, useRef } from 'react';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import type { Edits } from '../../../input/priceList/draft.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { useDraft } from '../../../ui/drafts.ts';
import { download } from '../../../ui/files/download.ts';
import { ListEditor } from '../editor/ListEditor.tsx';
import { importMessages } from '../messages/importing.ts';
import { putList, toFile } from './lists.ts';

/** What can be done with a saved list. */
export function ListActions({ list, onRemove }: { list: PriceList; onRemove: () => void }): ReactNode {
  const t = useMessages(importMessages);
  const actions = useMessages(actionMessages);
  const name = useFormat().text(list.name);
  const bundled = useCatalogue().lists;
  const [edits, setEdits] = useDraft<Edits | undefined>(`list-edits:${list.offer}`, undefined);
  const editButton = useRef<HTMLButtonElement>(null);

  function close(changed?: PriceList): void {
    if (changed) putList(changed);
    setEdits(undefined);
    editButton.current?.focus();
  }

  function save(): void {
    const file = toFile(list, bundled);
    download(file.name, file.text, 'application/json');
  }

  return (
    <div className="space-y-3 pb-3">
      <div role="group" aria-label={name} className="flex flex-wrap gap-2">
        <button
          ref={editButton}
          type="button"
          className="button"
          aria-expanded={Boolean(edits)}
          onClick={() => setEdits(edits ?? {})}
        >
          {actions.edit}
        </button>
        <button type="button" className="button" onClick={save}>
          {t.export}
        </button>
        <button type="button" className="button" onClick={onRemove}>
          {actions.remove}
        </button>
      </div>
      {edits && <ListEditor base={list} edits={edits} onEdit={setEdits} onSave={close} onCancel={() => close()} />}
    </div>
  );
}
