/** Browsers drop or refuse a rapid series of writes, so the last one is made again after a pause. */
const RETRY_AFTER_MS = 1000;

let wanted: string | undefined;
let retry: ReturnType<typeof setTimeout> | undefined;

function write(how: 'pushState' | 'replaceState'): void {
  if (wanted === undefined || location.search === wanted) return;
  try {
    history[how](null, '', wanted);
  } catch {
    // Sandboxed frames refuse every write. The page works on without.
  }
}

const bringUpToDate = (): void => write('replaceState');

/** Whether the event being handled typed or deleted one character. */
const isKeystroke = (): boolean => window.event instanceof InputEvent && (window.event.data ?? '').length <= 1;

/** A key is painted first, since a write takes a fifth of its time. Any other change is written at once. */
export function showAddress(query: string, newStep: boolean): void {
  if (newStep) bringUpToDate();
  wanted = query;
  if (newStep) write('pushState');
  else if (isKeystroke()) requestAnimationFrame(() => setTimeout(bringUpToDate));
  else bringUpToDate();
  clearTimeout(retry);
  retry = setTimeout(bringUpToDate, RETRY_AFTER_MS);
}

/** Calls back when the visitor goes back or forward. Returns how to stop. */
export function watchAddress(onTravel: () => void): () => void {
  const travelled = (): void => {
    wanted = undefined;
    onTravel();
  };
  addEventListener('popstate', travelled);
  return () => removeEventListener('popstate', travelled);
}
