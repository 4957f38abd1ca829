import { type ReactNode, useState } from 'react';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { importedLists } from '../../../state/saved/importedLists.ts';
import { StorageNote } from '../../../state/saved/StorageNote.tsx';
import { useStore } from '../../../state/saved/store.ts';
import { Note } from '../../../ui/Note.tsx';
import { importMessages } from '../messages/importing.ts';
import { OfferRow } from '../rows/OfferRow.tsx';
import { OfferRows } from '../rows/OfferRows.tsx';
import type { Quotes } from '../rows/useQuotes.ts';
import { putList, removeList } from './lists.ts';
import { ListActions } from './ListActions.tsx';

const ROWS_SHOWN = 3;

/** The visitor's own lists, the newest first. One that has just been saved starts open. */
export function SavedLists({ quotes, ...visitor }: Quotes): ReactNode {
  const t = useMessages(importMessages);
  const { undo } = useMessages(actionMessages);
  const format = useFormat();
  const { data: lists, trouble } = useStore(importedLists);
  const [removed, setRemoved] = useState<[PriceList, number][]>([]);
  const last = removed.at(-1);
  const [savedEarlier] = useState(lists);
  const quoted = lists.flatMap((list) => quotes.filter(({ offer }) => offer.own && offer.id === list.offer));

  function remove(list: PriceList): void {
    removeList(list);
    setRemoved([...removed, [list, lists.indexOf(list)]]);
  }

  function bringBack(): void {
    putList(...last!);
    setRemoved(removed.slice(0, -1));
  }

  return (
    <>
      <StorageNote trouble={trouble} store={importedLists} />
      {last && (
        <Note key={last[0].offer} role="status">
          {t.removed(format.text(last[0].name))}{' '}
          <button
            autoFocus
            aria-description={t.removed(format.text(last[0].name))}
            type="button"
            onClick={bringBack}
            className="link min-h-8"
          >
            {undo}
          </button>
        </Note>
      )}
      <OfferRows
        title={t.yours}
        quotes={quoted.reverse()}
        limit={ROWS_SHOWN}
        rowOf={(quote) => (
          <OfferRow quote={quote} startsOpen={savedEarlier.every(({ offer }) => offer !== quote.offer.id)} {...visitor}>
            <ListActions list={quote.list} onRemove={() => remove(quote.list)} />
          </OfferRow>
        )}
      />
    </>
  );
}
