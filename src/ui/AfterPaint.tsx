import { type ReactNode, startTransition, Suspense, useEffect, useState } from 'react';
import { ErrorBoundary } from './ErrorBoundary.tsx';

const STAND_IN = <div data-coming hidden />;

/**
 * Loads and renders its lazy children only once the screen around them is shown, so that they hold up no answer. All
 * such parts appear in one render. They keep no room free, so nothing else should stand below them.
 */
export function AfterPaint({ children }: { children: ReactNode }): ReactNode {
  const [painted, setPainted] = useState(false);
  useEffect(() => startTransition(() => setPainted(true)), []);
  return (
    <ErrorBoundary>
      <Suspense fallback={STAND_IN}>{painted ? children : STAND_IN}</Suspense>
    </ErrorBoundary>
  );
}
