import { useSyncExternalStore } from 'react';

function onConnectionChange(listener: () => void): () => void {
  for (const event of ['online', 'offline']) addEventListener(event, listener);
  return () => ['online', 'offline'].forEach((event) => removeEventListener(event, listener));
}

export const useOnline = (): boolean => useSyncExternalStore(onConnectionChange, () => navigator.onLine);
