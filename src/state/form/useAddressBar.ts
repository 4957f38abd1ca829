import { useEffect, useEffectEvent, useRef } from 'react';
import { showAddress, watchAddress } from '../link/address.ts';
import { type Link, PARAMETER_NAMES } from '../link/parameters.ts';
import { parseQuery, toQuery, whenReadable } from '../link/query.ts';
import type { FormReading } from './fieldTexts.ts';

/**
 * Keeps the address in step with the link. Each screen and each edited field is one step of the history, however many
 * keystrokes it took. A frame adds no steps, because they would land in its host's history.
 */
export function useAddressBar({ link: valid, problems }: FormReading, onTravel: (link: Link) => void): void {
  const shown = useRef({ link: valid, edited: '', travelled: false });
  const travel = useEffectEvent(onTravel);

  useEffect(
    () =>
      watchAddress(() =>
        whenReadable(parseQuery(location.search).link.town, () => {
          shown.current.travelled = true;
          travel(parseQuery(location.search).link);
        }),
      ),
    [],
  );

  useEffect(() => {
    const before = shown.current;
    // A field that is refused for the moment keeps its last good value in the address.
    const kept = PARAMETER_NAMES.filter((name) => problems[name]).map((name) => [name, before.link[name]]);
    const link: Link = { ...valid, ...(Object.fromEntries(kept) as Link) };
    const edited = PARAMETER_NAMES.filter((name) => link[name] !== before.link[name]).join();
    if (before.travelled) shown.current = { link, edited: '', travelled: false };
    if (before.travelled || !edited) return;
    const newStep = (edited !== before.edited || edited.includes('view')) && window.parent === window;
    shown.current = { link, edited, travelled: false };
    showAddress(toQuery(link), newStep);
  }, [valid, problems]);
}
