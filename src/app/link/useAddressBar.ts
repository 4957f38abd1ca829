import { useEffect, useEffectEvent, useRef } from 'react';
import type { FormReading } from '../form/texts.ts';
import { type Link, PARAMETER_NAMES } from './parameters.ts';
import { parseQuery, toQuery } from './query.ts';

const REWRITE_AFTER_MS = 1000;

function write(method: 'pushState' | 'replaceState', query: string): void {
  try {
    history[method](null, '', query);
  } catch {
    // Browsers refuse rapid writes, and sandboxed frames all of them. The page works on without.
  }
}

/**
 * Keeps the address in step with the link. Each screen and each edited field is one step of the history, however many
 * keystrokes it took. A frame adds no steps, because they would land in its host's history.
 */
export function useAddressBar({ link: valid, problems }: FormReading, onTravel: (link: Link) => void): void {
  const shown = useRef({ link: valid, edited: '', travelled: false });
  const travel = useEffectEvent(onTravel);

  useEffect(() => {
    const listener = (): void => {
      shown.current.travelled = true;
      travel(parseQuery(location.search).link);
    };
    addEventListener('popstate', listener);
    return () => removeEventListener('popstate', listener);
  }, []);

  useEffect(() => {
    const before = shown.current;
    // A field that is refused for the moment keeps its last good value in the address.
    const kept = PARAMETER_NAMES.filter((name) => problems[name]).map((name) => [name, before.link[name]]);
    const link: Link = { ...valid, ...(Object.fromEntries(kept) as Link) };
    const edited = PARAMETER_NAMES.filter((name) => link[name] !== before.link[name]).join();
    if (before.travelled) shown.current = { link, edited: '', travelled: false };
    if (before.travelled || !edited) return undefined;
    const newStep = (edited !== before.edited || edited.includes('view')) && window.parent === window;
    shown.current = { link, edited, travelled: false };
    const query = toQuery(link);
    write(newStep ? 'pushState' : 'replaceState', query);
    const timer = setTimeout(() => location.search !== query && write('replaceState', query), REWRITE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [valid, problems]);
}
