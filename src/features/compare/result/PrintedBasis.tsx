import { type ReactNode, useSyncExternalStore } from 'react';
import { basisOf } from './basisText.ts';
import type { Result } from './result.ts';

const never = () => (): void => {};

/** For paper. It names today, so it stays out of the built HTML, which serves for many days. */
export function PrintedBasis({ result }: { result: Result }): ReactNode {
  const running = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return running && <p className="hidden text-sm text-muted print:block">{basisOf(result)}</p>;
}
