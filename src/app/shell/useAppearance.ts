import { useLayoutEffect } from 'react';
import { shellMessages } from '../../i18n/messages/shell.ts';
import type { Link } from '../link/parameters.ts';
import { legibleAccent } from './accent.ts';

/** Applies what the link says about the document as a whole. */
export function useAppearance({ view = 'compare', lang = 'sk', theme = 'auto', accent }: Link): void {
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.lang = lang;
    root.dataset.theme = theme;
    document.title = `${shellMessages[lang].views[view]} – Plynomer`;
    for (const scheme of ['light', 'dark'] as const) {
      root.style.setProperty(`--accent-${scheme}`, accent ? legibleAccent(accent, scheme) : null);
    }
  }, [view, lang, theme, accent]);
}
