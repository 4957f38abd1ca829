/** Part of `boot.js`, so it imports nothing. */

/** The last frame whose parameters the link has. They stand in the HTML from the plainest to the most particular. */
function frameFor(query: URLSearchParams): HTMLElement {
  return [...document.querySelectorAll<HTMLElement>('script[data-for]')]
    .reverse()
    .find(({ dataset }) => [...new URLSearchParams(dataset.for)].every(([name, value]) => query.get(name) === value))!;
}

/** Only what can be told without the app. A consumption that needs converting or rounding stays blank. */
function fillControls(page: HTMLElement, query: URLSearchParams): void {
  const kwh = query.has('unit') || history.state?.drafts ? '' : query.get('kwh');
  for (const control of page.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')) {
    const value = query.get(control.name);
    if (control instanceof HTMLSelectElement) {
      for (const option of control.options) if (option.value === value) option.selected = true;
    } else if (control.name === 'consumption') {
      if (kwh !== null) control.value = /^[1-9]\d{0,8}$/.test(kwh) ? kwh.replace(/\B(?=(\d{3})+$)/g, ' ') : '';
    } else if (value === (control.type === 'radio' ? control.value : '1')) control.checked = true;
  }
}

function pointLinks(page: HTMLElement, query: URLSearchParams): void {
  for (const link of page.querySelectorAll<HTMLAnchorElement>('a[href^="?"]')) {
    const view = new URLSearchParams(link.search).get('view') ?? 'compare';
    const target = new URLSearchParams(query);
    if (view !== (query.get('view') ?? 'compare')) {
      for (const name of ['from', 'to']) target.delete(name);
      link.removeAttribute('aria-current');
    }
    target.set('view', view);
    link.setAttribute('href', `?${target}`);
  }
}

/** Puts the link's frame in place of the default result. A screen that has none gets the header alone. */
export function showFrame(query: URLSearchParams): void {
  const page = document.getElementById('app')!;
  const { innerHTML, dataset } = frameFor(query);
  const own = new URLSearchParams(dataset.for);
  const remove = (selector: string): void => page.querySelectorAll(selector).forEach((part) => part.remove());
  page.innerHTML = innerHTML;
  page.dataset.static = 'frame';
  if ((own.get('view') ?? 'compare') !== (query.get('view') ?? 'compare')) remove('main > *');
  else document.documentElement.dataset.layout = own.get('layout') ?? 'full';
  if (query.get('embed') === '1') {
    remove('header, footer');
    page.querySelector('main')!.classList.remove('min-h-screen', 'sm:py-4');
  }
  if (query.has('accent')) page.style.setProperty('--accent', 'var(--muted)');
  fillControls(page, query);
  pointLinks(page, query);
  document.documentElement.lang = own.get('lang') ?? 'sk';
  delete document.documentElement.dataset.waiting;
}
