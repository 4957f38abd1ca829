import { useDeferredValue } from 'react';
import { useSettled } from './useSettled.ts';

/** About the pause between two keys of someone who types briskly. */
const PAUSE_MS = 200;

/** For what is out of sight: the value a moment later, so that rendering it holds up no key. */
export function useLater<T>(value: T): T {
  return useDeferredValue(useSettled(value, PAUSE_MS));
}
