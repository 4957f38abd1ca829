import { useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';

const listeners = new Set<() => void>();
/** Either is enough: some previews send no event, and Chromium may report the screen again while it counts the pages. */
const signs = { event: false, medium: false };

/** At once, because the browser lays out the paper as soon as its event has been handled. */
function announce(change: Partial<typeof signs>): void {
  Object.assign(signs, change);
  flushSync(() => listeners.forEach((listener) => listener()));
}

if (typeof window !== 'undefined') {
  addEventListener('beforeprint', () => announce({ event: true }));
  addEventListener('afterprint', () => announce({ event: false }));
  matchMedia('print').addEventListener('change', ({ matches }) => announce({ medium: matches }));
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function usePrinting(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => signs.event || signs.medium,
    () => false,
  );
}
