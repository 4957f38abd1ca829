import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';

export function ScreenLoading(): ReactNode {
  return (
    <p role="status" className="text-muted">
      {useMessages(terms).loading}
    </p>
  );
}
