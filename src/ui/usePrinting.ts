import { useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';

const listeners = new Set<() => void>();
let printing = false;

/** At once, because the browser lays out the paper as soon as its event has been handled. */
function announce(next: boolean): void {
  printing = next;
  flushSync(() => listeners.forEach((listener) => listener()));
}

if (typeof window !== 'undefined') {
  addEventListener('beforeprint', () => announce(true));
  addEventListener('afterprint', () => announce(false));
  // Some previews change the medium and send neither event.
  matchMedia('print').addEventListener('change', ({ matches }) => announce(matches));
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function usePrinting(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => printing,
    () => false,
  );
}
