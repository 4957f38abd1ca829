/** Notices a new release, through the service worker or without one, and moves the page to it. */
import { reloadWithDrafts } from '../../ui/drafts.ts';

const CHECK_EVERY_MS = 30 * 60_000;
/** Installing downloads most of the app, so it lets the prices and the chart go first. */
const REGISTER_AFTER_MS = 1000;
const ENTRY = /assets\/index-[\w-]+\.js/;

export interface Releases {
  /** Looks for a new release; `onNewRelease` tells when it is ready. */
  check: () => Promise<void>;
  apply: () => Promise<void>;
}

async function register(install: boolean): Promise<ServiceWorkerRegistration | undefined> {
  await new Promise((resolve) => setTimeout(resolve, REGISTER_AFTER_MS));
  try {
    const { serviceWorker } = navigator;
    const registration = await (install ? serviceWorker.register('sw.js') : serviceWorker.getRegistration());
    // The worker of a site in a folder above this one is found too.
    return registration?.scope === new URL('.', location.href).href ? registration : undefined;
  } catch {
    // Sandboxed frames, private windows and plain HTTP have no service workers.
    return undefined;
  }
}

/** Whether the server, or the worker that stands in for it, would now give another release than this page's. */
async function reloadBringsAnother(): Promise<boolean> {
  const current = ENTRY.exec(await (await fetch('./', { cache: 'no-cache' })).text())?.[0];
  return current !== undefined && current !== ENTRY.exec(document.head.innerHTML)?.[0];
}

function onWaitingWorker(registration: ServiceWorkerRegistration, listener: () => void): void {
  const follow = (worker: ServiceWorker | null): void => {
    // The first worker of all is no new release.
    if (!registration.active || !worker) return;
    const look = (): void => void (worker.state === 'installed' && listener());
    look();
    worker.addEventListener('statechange', look);
  };
  follow(registration.waiting);
  follow(registration.installing);
  registration.addEventListener('updatefound', () => follow(registration.installing));
}

/** `install` is false for an embed: a supplier's visitors should not download the whole app for offline use. */
export function watchReleases(install: boolean, onNewRelease: () => void): Releases {
  const registered = register(install);
  void registered.then((registration) => registration && onWaitingWorker(registration, onNewRelease));
  void registered.then(async (registration) => {
    if (registration && install) (await import('./onDemand.ts').catch(() => {}))?.keepOnDemand();
  });

  async function check(): Promise<void> {
    try {
      await (await registered)?.update();
      if (await reloadBringsAnother()) onNewRelease();
    } catch {
      // Offline: the next check will tell.
    }
  }

  async function apply(): Promise<void> {
    const waiting = (await registered)?.waiting;
    // Another tab may have activated the new worker already.
    if (!waiting) return reloadWithDrafts();
    waiting.addEventListener('statechange', () => waiting.state === 'activated' && reloadWithDrafts());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  }

  setInterval(() => void check(), CHECK_EVERY_MS);
  addEventListener('online', () => void check());
  document.addEventListener('visibilitychange', () => document.hidden || void check());
  return { check, apply };
}
