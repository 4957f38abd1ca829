import { type ReactNode, useState } from 'react';
import { useSettled } from './useSettled.ts';

/** Tells screen readers a changed result once typing pauses, not on every keystroke. Keep it mounted. */
export function Announcement({ text }: { text: string }): ReactNode {
  const settled = useSettled(text, 900);
  const [first, setFirst] = useState<string | undefined>(text);
  if (first !== undefined && settled !== first) setFirst(undefined);
  return (
    <p role="status" className="sr-only">
      {first === undefined && settled}
    </p>
  );
}
