/** Writes the address. That costs about as much as pricing the page, so it waits while a key is down. */
const RETRY_AFTER_MS = 1000;

let wanted: { query: string; newStep: boolean } | undefined;
let keyIsDown = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function flush(): void {
  if (!wanted || location.search === wanted.query) return;
  try {
    history[wanted.newStep ? 'pushState' : 'replaceState'](null, '', wanted.query);
    wanted.newStep = false;
  } catch {
    // Sandboxed frames refuse every write. The page works on without.
  }
}

export function showAddress(query: string, newStep: boolean): void {
  wanted = { query, newStep: newStep || (keyIsDown && (wanted?.newStep ?? false)) };
  if (!keyIsDown) flush();
  // Browsers drop rapid writes, and a key's release may go to another window.
  clearTimeout(timer);
  timer = setTimeout(() => {
    keyIsDown = false;
    flush();
  }, RETRY_AFTER_MS);
}

/** Calls back when the visitor goes back or forward. Returns how to stop. */
export function watchAddress(onTravel: () => void): () => void {
  const listening = new AbortController();
  const on = (type: string, listener: () => void): void =>
    addEventListener(type, listener, { signal: listening.signal, capture: true });
  on('keydown', () => (keyIsDown = true));
  on('keyup', () => {
    keyIsDown = false;
    // A quick key is up before its result is painted.
    requestAnimationFrame(() => setTimeout(flush));
  });
  on('pointerdown', () => {
    keyIsDown = false;
    flush();
  });
  on('popstate', () => {
    wanted = undefined;
    onTravel();
  });
  return () => listening.abort();
}
