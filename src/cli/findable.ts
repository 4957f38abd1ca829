/** What search engines and the previews of links need to know of a site's public address. */
import { LANGUAGES } from '../i18n/format.ts';
import type { View } from '../state/link/parameters.ts';
import { LISTED_VIEWS, publicAddress } from '../state/link/publicPages.ts';

export const SITEMAP_FILE = 'sitemap.xml';

/** `URL` has encoded every other character that markup minds. */
const inMarkup = (address: string): string => address.replaceAll('&', '&amp;');

function languageLinks(tag: string, site: URL, view: View): string[] {
  return LANGUAGES.map((language) => {
    const address = inMarkup(publicAddress(site.href, view, language));
    return `<${tag} rel="alternate" hreflang="${language}" href="${address}" />`;
  });
}

/**
 * Those who draw a link's preview run no script, and follow only an absolute address. The links are the comparison's:
 * the app points them at the screen that is open.
 */
export function pageAt(html: string, site: URL): string {
  const tags = [
    `<link rel="canonical" href="${inMarkup(site.href)}" />`,
    ...languageLinks('link', site, 'compare'),
    `<meta property="og:url" content="${inMarkup(site.href)}" />`,
  ];
  return html
    .replace(/(?<=property="og:image" content=")[^"]+/, (file) => inMarkup(new URL(file, site).href))
    .replace('</head>', (end) => `${tags.join('\n')}\n${end}`);
}

export function sitemapOf(site: URL): string {
  const pages = LISTED_VIEWS.flatMap((view) =>
    LANGUAGES.flatMap((language) => [
      '<url>',
      `  <loc>${inMarkup(publicAddress(site.href, view, language))}</loc>`,
      ...languageLinks('xhtml:link', site, view).map((link) => `  ${link}`),
      '</url>',
    ]),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">',
    ...pages,
    '</urlset>\n',
  ].join('\n');
}
