/** Which loading states the build renders, and which of them a visit gets. `boot.js` holds this, so it imports nothing. */

/** The ways in that have a loading state of their own, from the plainest to the most particular. */
const SCREENS = ['', 'customer=business', 'view=last-resort', 'view=last-resort&customer=business', 'view=about'];

export const LOADING_LINKS = ['', 'embed=1', 'lang=en', 'lang=en&embed=1'].flatMap((setting) =>
  SCREENS.map((screen) => [setting, screen].filter(Boolean).join('&')),
);

/** The last of them whose parameters the visit has. Every other screen loads as "about" does, with just a note. */
export function loadingLinkFor(search: string): string {
  const query = new URLSearchParams(search);
  if (!['compare', 'last-resort'].includes(query.get('view') ?? 'compare')) query.set('view', 'about');
  const fits = (link: string): boolean =>
    [...new URLSearchParams(link)].every(([name, value]) => query.get(name) === value);
  return LOADING_LINKS.filter(fits).pop() ?? '';
}
