import { type ReactNode, useEffect, useRef } from 'react';
import { createFrame } from '../../state/embed/frame.ts';
import { useSettled } from '../../ui/hooks/useSettled.ts';

/** The very frame that `embed.js` would make. */
export function Preview({ parameters }: { parameters: Record<string, string> }): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  const query = useSettled(new URLSearchParams(parameters).toString(), 400);
  useEffect(() => {
    const listening = new AbortController();
    // A new frame each time: a new address in the old one would add to the history.
    const frame = createFrame(location.href, Object.fromEntries(new URLSearchParams(query)), listening.signal);
    place.current?.replaceChildren(frame);
    return () => listening.abort();
  }, [query]);
  return <div ref={place} className="overflow-hidden rounded-2xl border border-dashed border-edge" />;
}
