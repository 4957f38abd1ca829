import { type ReactNode, useState } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { savedAdvance } from '../../../state/saved/savedAdvance.ts';
import { useStore } from '../../../state/saved/store.ts';
import { Question } from '../../../ui/Question.tsx';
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
  const answers = [
    { label: t.replaceSaved, give: () => go(true) },
    { label: t.keepSaved, give: () => go(false) },
  ];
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
      {asked && saved && <Question text={t.savedYear(format.money(saved))} answers={answers} tone="info" />}
    </>
  );
}
