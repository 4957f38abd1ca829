import type { ReactNode } from 'react';
import { useSettled } from './useSettled.ts';

/** Tells screen readers a result once typing pauses, not on every keystroke. Keep it mounted. */
export function Announcement({ text }: { text: string }): ReactNode {
  return (
    <p role="status" className="sr-only">
      {useSettled(text, 900)}
    </p>
  );
}
