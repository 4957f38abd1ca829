/** Part of `boot.js`. */
export const LOADING_STATE = '[data-static]';
export const CONSUMPTION_INPUT = 'input[name="consumption"]';

/** Fits the loading state to the link. Only the consumption is carried into the app, so the other controls are off. */
export function showLoading(): void {
  const root = document.documentElement;
  const query = new URLSearchParams(location.search);
  const page = document.querySelector<HTMLElement>(LOADING_STATE)!;
  if (query.get('lang') === 'en') {
    root.lang = 'en';
    page.innerHTML = document.getElementById('english')!.innerHTML;
  }
  if (query.get('embed') === '1') page.querySelector('header')!.remove();
  const isHouseholdComparison = (query.get('view') ?? 'compare') === 'compare' && query.get('customer') !== 'business';
  if (!isHouseholdComparison) page.querySelector('.comparison')!.remove();
  else if (query.get('layout') === 'compact') root.dataset.layout = 'compact';
  for (const control of page.querySelectorAll('input, select, button')) {
    control.toggleAttribute('disabled', !control.matches(CONSUMPTION_INPUT));
  }
  // A host's colour takes the app to work out, and ours would be the wrong one.
  if (query.has('accent')) page.style.setProperty('--accent', 'var(--muted)');
  delete root.dataset.waiting;
}
