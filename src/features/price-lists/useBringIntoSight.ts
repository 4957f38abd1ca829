import { type RefObject, useEffect, useRef } from 'react';

/** For the summary of a fold that the link names: it comes to the top of the window, and takes the focus. */
export function useBringIntoSight(linked: boolean): RefObject<HTMLElement | null> {
  const summary = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!linked) return;
    // The shell scrolls to the top of a new screen, so this waits until it has.
    const timer = setTimeout(() => {
      summary.current?.focus({ preventScroll: true });
      summary.current?.scrollIntoView();
    });
    return () => clearTimeout(timer);
  }, [linked]);
  return summary;
}
