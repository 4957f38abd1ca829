import { type ComponentProps, type ReactNode, Suspense } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.tsx';
import { Fold } from '../../../ui/Fold.tsx';

/** A fold whose content is fetched when it is first opened. */
export function LazyFold({ children, ...fold }: ComponentProps<typeof Fold>): ReactNode {
  const loading = <p className="text-muted">{useMessages(terms).loading}</p>;
  return (
    <Fold {...fold}>
      <ErrorBoundary>
        <Suspense fallback={loading}>{children}</Suspense>
      </ErrorBoundary>
    </Fold>
  );
}
