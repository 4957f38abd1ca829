import { type ReactNode, useState } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { Note } from '../../../ui/Note.tsx';
import { keepingMessages } from './messages/keeping.ts';
import type { Keeping } from './useKeeping.ts';

/** For someone whose saved advance is not the one on screen. */
export function OtherSaved({ keeping: { savedAmount, kept, restore } }: { keeping: Keeping }): ReactNode {
  const t = useMessages(keepingMessages);
  const format = useFormat();
  if (!savedAmount || kept) return null;
  return (
    <Note>
      {t.other(format.money(savedAmount))}{' '}
      <button type="button" className="link min-h-8 text-left" onClick={restore}>
        {t.restore}
      </button>
    </Note>
  );
}

export function KeptActions({
  keeping: { fields, savedAmount, kept, trouble, claim, forget },
}: {
  keeping: Keeping;
}): ReactNode {
  const t = useMessages(keepingMessages);
  const [asked, setAsked] = useState(false);
  if (!kept) {
    return (
      fields && (
        <button type="button" className="button" onClick={claim}>
          {savedAmount ? t.replace : t.save}
        </button>
      )
    );
  }
  return (
    <p className="text-sm text-muted">
      {!trouble && t.kept}{' '}
      <button
        type="button"
        className="link min-h-8 text-left"
        onBlur={() => setAsked(false)}
        onClick={() => {
          setAsked(!asked);
          if (asked) forget();
        }}
      >
        {asked ? t.reallyForget : t.forget}
      </button>
    </p>
  );
}
