import { type ReactNode, useState } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import type { ContractDraft } from '../../../input/large/draft.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { contractFormMessages } from '../messages/contractForm.ts';
import { editShelf, openContract } from './edits.ts';

/** The contracts that an opened file, the example or a new contract replaced. */
export function Shelf({ shelf }: { shelf: ContractDraft[] }): ReactNode {
  const t = useMessages(contractFormMessages);
  const buttons = useMessages(actionMessages);
  const [removed, setRemoved] = useState<ContractDraft>();
  if (shelf.length === 0 && !removed) return null;

  function remove(index: number): void {
    setRemoved(shelf[index]);
    editShelf((kept) => kept.filter((_, at) => at !== index));
  }

  function undo(contract: ContractDraft): void {
    setRemoved(undefined);
    editShelf((kept) => [contract, ...kept]);
  }

  return (
    <Fold title={t.shelf(shelf.length)}>
      {shelf.map((contract, index) => {
        const title = `${contract.texts.title || t.untitled} (${t.pointCount(contract.points.length)})`;
        return (
          <div key={index} role="group" aria-label={title} className="flex flex-wrap items-center gap-2">
            <span className="min-w-0 grow">{title}</span>
            <button type="button" className="button" onClick={() => openContract(contract)}>
              {t.bringBack}
            </button>
            <button type="button" className="button" onClick={() => remove(index)}>
              {buttons.remove}
            </button>
          </div>
        );
      })}
      {removed && (
        <button type="button" className="button" onClick={() => undo(removed)}>
          {buttons.undo}
        </button>
      )}
    </Fold>
  );
}
