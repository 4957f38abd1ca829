import type { ReactNode } from 'react';
import { useMessages } from '../i18n/language.ts';
import { loadingMessages } from '../i18n/messages/loading.ts';

/** Stands where a screen's answer will. */
export function ResultLoading({ className = '' }: { className?: string }): ReactNode {
  return (
    <div role="status" className={`card ${className}`}>
      <p className="text-lg text-muted">{useMessages(loadingMessages).result}</p>
    </div>
  );
}
