/** Part of `boot.js`. */
import { loadingLinkFor } from './loadingLinks.ts';

export const LOADING_STATE = '[data-static]';
export const CONSUMPTION_INPUT = 'input[name="consumption"]';

/** Shows the loading state that fits the link. Only the consumption is carried into the app, so the rest is off. */
export function showLoading(): void {
  const root = document.documentElement;
  const query = new URLSearchParams(location.search);
  const page = document.querySelector(LOADING_STATE)!;
  const template = document.querySelector(`template[data-for="${loadingLinkFor(location.search)}"]`);
  if (template) page.innerHTML = template.innerHTML;
  for (const control of page.querySelectorAll('input, select, button')) {
    control.toggleAttribute('disabled', !control.matches(CONSUMPTION_INPUT));
  }
  if (query.get('lang') === 'en') root.lang = 'en';
  if (query.get('layout') === 'compact' && page.querySelector('.comparison')) root.dataset.layout = 'compact';
  // A host's colour takes the app to work out, and ours would be the wrong one.
  if (query.has('accent')) (page as HTMLElement).style.setProperty('--accent', 'var(--muted)');
  delete root.dataset.waiting;
}
