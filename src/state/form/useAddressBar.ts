import { useEffect, useRef } from 'react';
import { showAddress, watchAddress } from '../link/address.ts';
import { type Link, PARAMETER_NAMES } from '../link/parameters.ts';
import { parseQuery, toQuery, whenReadable } from '../link/query.ts';
import { fieldTextsOf, readFieldTexts } from './fieldTexts.ts';
import { useLink } from './LinkForm.tsx';

/**
 * Keeps the address in step with the link. Each screen and each edited field is one step of the history, however many
 * keystrokes it took. A frame adds no steps, because they would land in its host's history.
 */
export function useAddressBar(): void {
  const { link: valid, problems, setTexts } = useLink();
  const shown = useRef({ link: valid, edited: '' });

  useEffect(() => {
    function showTravelledTo(): void {
      const texts = fieldTextsOf(parseQuery(location.search).link);
      shown.current = { link: readFieldTexts(texts).link, edited: '' };
      setTexts(texts);
    }
    return watchAddress(() => whenReadable(parseQuery(location.search).link.town, showTravelledTo));
  }, [setTexts]);

  useEffect(() => {
    const before = shown.current;
    // A field that is refused for the moment keeps its last good value in the address.
    const kept = PARAMETER_NAMES.filter((name) => problems[name]).map((name) => [name, before.link[name]]);
    const link: Link = { ...valid, ...(Object.fromEntries(kept) as Link) };
    const edited = PARAMETER_NAMES.filter((name) => link[name] !== before.link[name]).join();
    if (!edited) return;
    const newStep = (edited !== before.edited || edited.includes('view')) && window.parent === window;
    shown.current = { link, edited };
    showAddress(toQuery(link), newStep);
  }, [valid, problems]);
}
