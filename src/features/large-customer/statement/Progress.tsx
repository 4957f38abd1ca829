import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { statementMessages } from '../messages/statement.ts';

/** Keeps its place when idle, so that the fields below do not jump at each keystroke. */
export function Progress({ done }: { done: number | undefined }): ReactNode {
  const { computing } = useMessages(statementMessages);
  return (
    <label className={`flex items-center gap-3 text-sm font-medium ${done === undefined ? 'invisible' : ''}`}>
      {computing}
      <progress value={done ?? 0} className="min-w-0 flex-1 accent-accent" />
    </label>
  );
}
