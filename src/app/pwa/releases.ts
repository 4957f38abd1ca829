/** Notices a new release, through the service worker or without one, and moves the page to it. */
import { reloadWithDrafts } from '../../ui/drafts.ts';

const CHECK_EVERY_MS = 30 * 60_000;
const ENTRY = /assets\/index-[\w-]+\.js/;

export interface Releases {
  /** Looks for a new release; `onNewRelease` tells when it is ready. */
  check: () => Promise<void>;
  apply: () => void;
}

async function register(install: boolean): Promise<ServiceWorkerRegistration | undefined> {
  try {
    const { serviceWorker } = navigator;
    return await (install ? serviceWorker.register('sw.js') : serviceWorker.getRegistration());
  } catch {
    // Sandboxed frames, private windows and plain HTTP have no service workers.
    return undefined;
  }
}

/** With no worker in between, the server's own page tells which release is current. */
async function serverHasNewRelease(): Promise<boolean> {
  const current = ENTRY.exec(await (await fetch('./', { cache: 'no-cache' })).text())?.[0];
  return current !== undefined && current !== ENTRY.exec(document.head.innerHTML)?.[0];
}

/** `install` is false for an embed: a supplier's visitors should not download the whole app for offline use. */
export async function watchReleases(install: boolean, onNewRelease: () => void): Promise<Releases> {
  const registration = await register(install);
  let applying = false;

  if (registration) {
    const whenInstalled = (worker: ServiceWorker | null): void => {
      if (!registration.active) return;
      if (worker?.state === 'installed') onNewRelease();
      worker?.addEventListener('statechange', () => {
        if (worker.state === 'installed') onNewRelease();
        if (worker.state === 'activated' && applying) reloadWithDrafts();
      });
    };
    whenInstalled(registration.waiting);
    whenInstalled(registration.installing);
    registration.addEventListener('updatefound', () => whenInstalled(registration.installing));
  }

  async function check(): Promise<void> {
    try {
      if (registration) await registration.update();
      else if (await serverHasNewRelease()) onNewRelease();
    } catch {
      // Offline: the next check will tell.
    }
  }

  function apply(): void {
    applying = true;
    // Another tab may have activated the new worker already.
    if (registration?.waiting) registration.waiting.postMessage({ type: 'SKIP_WAITING' });
    else reloadWithDrafts();
  }

  setInterval(() => void check(), CHECK_EVERY_MS);
  addEventListener('online', () => void check());
  document.addEventListener('visibilitychange', () => document.hidden || void check());
  return { check, apply };
}
