import { type RefObject, useEffect, useState } from 'react';

const SIGNS_OF_USE = ['pointerdown', 'keydown', 'input', 'beforeprint'];
const AT_THE_LATEST_MS = 4000;

/**
 * Charts cost more to start than the rest of the page together, so they wait until they are within a screen's height
 * of the viewport or the page is being used. A page left alone gets them too, ready for printing.
 */
export function useWanted(place: RefObject<Element | null>): boolean {
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    if (wanted || !place.current) return undefined;
    const want = (): void => setWanted(true);
    const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && want(), {
      rootMargin: '100% 0px',
    });
    observer.observe(place.current);
    const timer = setTimeout(want, AT_THE_LATEST_MS);
    for (const sign of SIGNS_OF_USE) addEventListener(sign, want);
    return () => {
      observer.disconnect();
      clearTimeout(timer);
      for (const sign of SIGNS_OF_USE) removeEventListener(sign, want);
    };
  }, [wanted, place]);
  return wanted;
}
