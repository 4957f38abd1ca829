import { useLayoutEffect } from 'react';
import { siteMessages } from '../../i18n/messages/site.ts';
import { useParameters } from '../../state/form/LinkForm.tsx';
import { legibleAccent } from './accent.ts';

/** Applies what the link says about the document as a whole. */
export function useAppearance(): void {
  const link = useParameters('view', 'lang', 'theme', 'accent', 'layout');
  const { view = 'compare', lang = 'sk', theme = 'auto', accent, layout } = link;
  useLayoutEffect(() => {
    const root = document.documentElement;
    // Even the same value would have the whole page restyled.
    if (root.lang !== lang) root.lang = lang;
    if (root.dataset.theme !== theme) root.dataset.theme = theme;
    const shape = (view === 'compare' && layout) || 'full';
    if ((root.dataset.layout ?? 'full') !== shape) root.dataset.layout = shape;
    document.title = `${siteMessages[lang].views[view]} – Plynomer`;
    for (const scheme of ['light', 'dark'] as const) {
      if (accent) root.style.setProperty(`--accent-${scheme}`, legibleAccent(accent, scheme));
    }
  }, [view, lang, theme, accent, layout]);
}
