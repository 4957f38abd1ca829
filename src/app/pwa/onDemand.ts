/** The large libraries: the workbook and PDF readers, and Recharts. The service worker keeps each on its first use. */
export const ON_DEMAND = { folder: 'assets/on-demand/', list: 'on-demand.json', cache: 'plynomer-on-demand' };

const withoutHash = (url: string): string => url.replace(/-[\w-]{8}\.js$/, '');

/** Some hosts answer for a missing file with their start page. */
const isScript = (reply?: Response): boolean =>
  Boolean(reply?.ok && reply.headers.get('Content-Type')?.includes('script'));

/** Keeps all of them for an installed app. Otherwise it keeps this release's files in place of those used before. */
async function keep(all: boolean): Promise<void> {
  const cache = await caches.open(ON_DEMAND.cache);
  // Other sites of this host keep theirs in the same cache.
  const folder = new URL(ON_DEMAND.folder, location.href).href;
  const kept = (await cache.keys()).map(({ url }) => url).filter((url) => url.startsWith(folder));
  // What this page fetched before the worker was there counts as used.
  const fetched = performance.getEntriesByType('resource').map(({ name }) => name);
  const used = [...kept, ...fetched.filter((url) => url.startsWith(folder))].map(withoutHash);
  if (!all && used.length === 0) return;
  const files = ((await (await fetch(ON_DEMAND.list)).json()) as string[]).map((it) => new URL(it, location.href).href);
  for (const url of files.filter((file) => all || used.includes(withoutHash(file)))) {
    if (isScript(await cache.match(url, { ignoreVary: true }))) continue;
    const response = await fetch(url);
    if (!isScript(response)) throw new Error(`${url} is missing`);
    await cache.put(url, response);
  }
  for (const url of kept) if (!files.includes(url)) await cache.delete(url);
}

export function keepOnDemand(): void {
  // Offline, or with no room: the next start tries again.
  const attempt = (all: boolean): void => void keep(all).catch(() => {});
  addEventListener('appinstalled', () => attempt(true));
  attempt(matchMedia('(display-mode: standalone)').matches);
}
