import type { ReactNode } from 'react';
import { ResultLoading } from '../../ui/ResultLoading.tsx';
import { Question } from './form/Question.tsx';

/** The comparison until the app and the prices have come. */
export function CompareLoading(): ReactNode {
  return (
    <div className="comparison grid items-start gap-3 md:grid-cols-2 lg:grid-cols-[5fr_7fr]">
      <div className="min-w-0 space-y-3">
        <Question />
        <ResultLoading />
      </div>
    </div>
  );
}
