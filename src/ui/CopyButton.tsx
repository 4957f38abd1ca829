import { type ReactNode, useState } from 'react';
import { useMessages } from '../i18n/language.ts';
import { terms } from '../i18n/messages/terms.ts';

/** Where the clipboard is refused, as in many frames, it shows the text to copy by hand. */
export function CopyButton({ label, getText }: { label: string; getText: () => string }): ReactNode {
  const t = useMessages(terms);
  const [last, setLast] = useState<{ text: string; copied: boolean }>();
  const outcome = last && last.text === getText() ? last : undefined;

  async function copy(): Promise<void> {
    const text = getText();
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, copied: true });
    } catch {
      setLast({ text, copied: false });
    }
  }

  return (
    <>
      <button type="button" className="button" onClick={() => void copy()}>
        {label}
      </button>
      <span role="status" className={outcome ? 'order-last w-full text-sm' : 'sr-only'}>
        {outcome && (outcome.copied ? t.copied : t.copyByHand)}
      </span>
      {outcome?.copied === false && (
        <input
          readOnly
          autoFocus
          aria-label={label}
          value={outcome.text}
          onFocus={(event) => event.target.select()}
          className="control order-last"
        />
      )}
    </>
  );
}
