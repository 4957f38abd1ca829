/** The event by which the page learns that a reader's script could not be loaded. */
export const READER_MISSING = 'plynomer:reader-missing';

/** A new release may have deleted that script. The page then looks for the release, and moves to it. */
export function reportMissingReader(): void {
  dispatchEvent(new Event(READER_MISSING));
}
