import { useEffect, useRef, useState } from 'react';
import { handOverDrafts } from '../../ui/drafts.ts';
import { type Releases, watchReleases } from './releases.ts';

const QUIET_MS = 3000;

/** Calls back once the visitor has left the page alone for a moment. Returns how to call that off. */
function whenQuiet(callback: () => void): () => void {
  let timer = setTimeout(callback, QUIET_MS);
  const postpone = (): void => {
    clearTimeout(timer);
    timer = setTimeout(callback, QUIET_MS);
  };
  const signs = ['input', 'keydown', 'pointerdown'];
  for (const sign of signs) addEventListener(sign, postpone);
  return () => {
    clearTimeout(timer);
    for (const sign of signs) removeEventListener(sign, postpone);
  };
}

/**
 * Gives a function that moves to a new release, when there is one to ask the visitor about. An embed moves by itself,
 * and so does a page whose own release has lost a file.
 */
export function useRelease(embedded: boolean): (() => void) | undefined {
  const releases = useRef<Releases>(undefined);
  const [ready, setReady] = useState(false);
  const [fileMissing, setFileMissing] = useState(false);

  useEffect(() => {
    if (import.meta.env.PROD) releases.current = watchReleases(!embedded, () => setReady(true));
    const missing = (): void => setFileMissing(true);
    addEventListener('vite:preloadError', missing);
    return () => removeEventListener('vite:preloadError', missing);
  }, [embedded]);

  useEffect(() => {
    const applyIfNothingIsLost = (): void => void (handOverDrafts() && releases.current?.apply());
    if (fileMissing && ready) applyIfNothingIsLost();
    else if (fileMissing) void releases.current?.check();
    else if (embedded && ready) return whenQuiet(applyIfNothingIsLost);
    return undefined;
  }, [ready, fileMissing, embedded]);

  return ready && !embedded ? () => void releases.current?.apply() : undefined;
}
