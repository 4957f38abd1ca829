import { useEffect, useRef, useState } from 'react';
import { READER_MISSING } from '../../input/files/missingReader.ts';
import { handOverDrafts, readDraft, useKeptDraft } from '../../ui/drafts.ts';
import { type Releases, watchReleases } from './releases.ts';

const QUIET_MS = 3000;
const SCRIPT_FAILURES = ['vite:preloadError', READER_MISSING];
const FILE_DRAFT = 'file-was-left';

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

interface Release {
  /** Moves to a new release, when there is one to ask the visitor about. */
  update?: () => void;
  /** The page has just moved because a reader was missing, and the visitor's file could not come along. */
  fileWasLeft: boolean;
  dismiss: () => void;
}

/** An embed moves to a new release by itself, and so does a page whose own release has lost a script. */
export function useRelease(embedded: boolean): Release {
  const releases = useRef<Releases>(undefined);
  const [ready, setReady] = useState(false);
  /** Each failure is a new event, so each one looks for a release again. */
  const [failure, setFailure] = useState<Event>();
  const [fileWasLeft, setFileWasLeft] = useState(() => readDraft<boolean>(FILE_DRAFT) ?? false);
  useKeptDraft(FILE_DRAFT, ready && failure?.type === READER_MISSING);

  useEffect(() => {
    if (import.meta.env.PROD) releases.current = watchReleases(!embedded, () => setReady(true));
    for (const type of SCRIPT_FAILURES) addEventListener(type, setFailure);
    return () => SCRIPT_FAILURES.forEach((type) => removeEventListener(type, setFailure));
  }, [embedded]);

  useEffect(() => {
    const applyIfNothingIsLost = (): void => void (handOverDrafts() && releases.current?.apply());
    if (failure && ready) applyIfNothingIsLost();
    else if (failure) void releases.current?.check();
    else if (embedded && ready) return whenQuiet(applyIfNothingIsLost);
    return undefined;
  }, [ready, failure, embedded]);

  return {
    update: ready && !embedded ? () => void releases.current?.apply() : undefined,
    fileWasLeft,
    dismiss: () => setFileWasLeft(false),
  };
}
