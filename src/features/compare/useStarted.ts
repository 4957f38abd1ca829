import { useSyncExternalStore } from 'react';

const never = () => (): void => {};

/** False in the built HTML, and while the app hydrates it. */
export function useStarted(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
