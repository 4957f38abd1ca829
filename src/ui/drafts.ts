/** What is typed but neither in the link nor saved. It outlives a change of screen, and the app's own reloads. */
import { type Dispatch, type SetStateAction, useEffect, useState } from 'react';

const drafts = new Map<string, unknown>();

export const readDraft = <T>(key: string): T | undefined => drafts.get(key) as T | undefined;

/** `value` must be plain data. The next release reads it, so change the key whenever its shape changes. */
export function useKeptDraft(key: string, value: unknown): void {
  useEffect(() => void drafts.set(key, value), [key, value]);
}

/** `useState` for a draft. */
export function useDraft<T>(key: string, initial: T | (() => T)): [T, Dispatch<SetStateAction<T>>] {
  const [value, setValue] = useState<T>(readDraft<T>(key) ?? initial);
  useKeptDraft(key, value);
  return [value, setValue];
}

/** The history entry carries the drafts over, because a frame may have no storage. False if it cannot. */
export function handOverDrafts(): boolean {
  try {
    history.replaceState({ drafts }, '');
    return true;
  } catch {
    return false;
  }
}

export function takeOverDrafts(): void {
  const handed = (history.state as { drafts?: typeof drafts } | null)?.drafts;
  if (!handed) return;
  for (const [key, value] of handed) drafts.set(key, value);
  history.replaceState(null, '');
}

export function reloadWithDrafts(): void {
  handOverDrafts();
  location.reload();
}
