import { useEffect } from 'react';
import type { Language } from '../../i18n/format.ts';
import { useParameters } from '../../state/form/LinkForm.tsx';
import { LISTED_VIEWS, publicAddress } from '../../state/link/publicPages.ts';
import { descriptions } from './descriptions.ts';

function set(selector: string, attribute: string, value: string): void {
  for (const tag of document.head.querySelectorAll(selector)) tag.setAttribute(attribute, value);
}

/** Tells search engines which page this is. Only a site that was exported with its address has links to set. */
export function useSearchTags(): void {
  const { view = 'compare', lang = 'sk', embed } = useParameters('view', 'lang', 'embed');
  useEffect(() => {
    set('[name="description"], [property="og:description"]', 'content', descriptions[lang][view]);
    set('[name="robots"]', 'content', embed !== '1' && LISTED_VIEWS.includes(view) ? 'index' : 'noindex');
    const site = document.head.querySelector<HTMLLinkElement>('[rel="canonical"]')?.href;
    if (!site) return;
    set('[rel="canonical"]', 'href', publicAddress(site, view, lang));
    set('[property="og:url"]', 'content', publicAddress(site, view, lang));
    for (const link of document.head.querySelectorAll<HTMLLinkElement>('[hreflang]')) {
      link.href = publicAddress(site, view, link.hreflang as Language);
    }
  }, [view, lang, embed]);
}
