import type { ReactNode } from 'react';
import { basisOf } from './basisText.ts';
import type { Result } from './result.ts';

/** What was compared, for paper. */
export function PrintedBasis({ result }: { result: Result }): ReactNode {
  return <p className="hidden text-sm text-muted print:block">{basisOf(result)}</p>;
}
