import type { ReactNode } from 'react';
import { useStarted } from '../useStarted.ts';
import { basisOf } from './basisText.ts';
import type { Result } from './result.ts';

/** For paper. It names today, so it stays out of the built HTML, which serves for many days. */
export function PrintedBasis({ result }: { result: Result }): ReactNode {
  return useStarted() && <p className="hidden text-sm text-muted print:block">{basisOf(result)}</p>;
}
