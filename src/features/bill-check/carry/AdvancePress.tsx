import { type ReactNode, useState } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { savedAdvance } from '../../../state/saved/savedAdvance.ts';
import { useStore } from '../../../state/saved/store.ts';
import { Note } from '../../../ui/Note.tsx';
import { carryMessages } from '../messages/carry.ts';

interface Props {
  /** The new advance, where the invoice prints one. */
  amount?: string;
  go: (save: boolean) => void;
}

/** Starts the year after the invoice, and asks first where that would replace a saved one. */
export function AdvancePress({ amount, go }: Props): ReactNode {
  const t = useMessages(carryMessages);
  const format = useFormat();
  const saved = useStore(savedAdvance).data.fields.advanceAmount;
  const [asked, setAsked] = useState(false);
  return (
    <>
      <button
        type="button"
        data-action="advance"
        className="button w-full"
        onClick={() => (saved ? setAsked(true) : go(true))}
      >
        {t.advance(amount && format.money(amount))}
      </button>
      {asked && saved && (
        <Note role="alert">
          {t.savedYear(format.money(saved))}
          <div className="mt-2 flex flex-wrap gap-2">
            <button type="button" className="button" onClick={() => go(true)}>
              {t.replaceSaved}
            </button>
            <button type="button" className="button" onClick={() => go(false)}>
              {t.keepSaved}
            </button>
          </div>
        </Note>
      )}
    </>
  );
}
