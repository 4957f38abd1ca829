/** The addresses under which search engines should list the site: each screen once in each language. */
import type { Language } from '../../i18n/format.ts';
import { type View, VIEWS } from './parameters.ts';

/** Saved data is the visitor's own, and has nothing to find. */
export const LISTED_VIEWS: View[] = VIEWS.filter((view) => view !== 'my-data');

/** `site` may be any address of the site. */
export function publicAddress(site: string, view: View, language: Language): string {
  const query = new URLSearchParams();
  if (view !== 'compare') query.set('view', view);
  if (language !== 'sk') query.set('lang', language);
  const address = new URL(site);
  address.search = query.toString();
  return address.href;
}
