import { afterEach, beforeEach, expect, it, vi } from 'vitest';

const BARE = { format: 3, publishedAt: '2026-12-10T12:00:00.000Z' };
let stored, firstPrices, fetchCatalogue, samePrices, bundledCatalogue;

/** A file that adds one offer. */
function adding(offer, day) {
  const list = { ...bundledCatalogue.lists.find((it) => it.offer === 'zse'), offer };
  return { format: 3, publishedAt: `${day}T12:00:00.000Z`, lists: [list] };
}
const added = ({ lists }) => lists.map(({ offer }) => offer).filter((offer) => offer.startsWith('own'));
const siteGives = (body, status = 200) =>
  fetch.mockImplementation(
    async () => new Response(typeof body === 'string' ? body : JSON.stringify(body), { status }),
  );

beforeEach(async () => {
  vi.resetModules();
  ({ firstPrices, fetchCatalogue, samePrices } = await import('./published.ts'));
  ({ bundledCatalogue } = await import('./bundled.ts'));
  stored = new Map();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  vi.stubGlobal('fetch', vi.fn());
  vi.stubGlobal('location', { href: 'https://example.org/gas/?kwh=1' });
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, it) => stored.set(key, it),
  });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('takes the bundle as it is from a site that publishes nothing', async () => {
  siteGives(BARE);
  const { catalogue, source } = await firstPrices();
  expect(catalogue).toBe(bundledCatalogue);
  expect(source).toBe('site');
});

it.each([
  ['a missing file', '', 404],
  ['a web page', '<!doctype html>', 200],
  ['no object', 'null', 200],
  ['an unknown format', { ...BARE, format: 5 }, 200],
  ['a faulty list', { ...BARE, lists: [{ offer: 'own-b' }] }, 200],
])('answers %s with the bundle, or the last good file', async (_, body, status) => {
  siteGives(body, status);
  expect(await firstPrices()).toEqual({ catalogue: bundledCatalogue, source: 'bundled' });
  siteGives(adding('own-a', '2026-12-01'));
  await firstPrices();
  siteGives(body, status);
  const { catalogue, source } = await firstPrices();
  expect([added(catalogue), source]).toEqual([['own-a'], 'kept']);
});

it('takes what the site serves now over a later file that it has kept, and keeps that', async () => {
  siteGives(adding('own-a', '2026-12-05'));
  await fetchCatalogue();
  siteGives(adding('own-b', '2026-12-04'));
  expect(added(await fetchCatalogue())).toEqual(['own-b']);
  siteGives('', 404);
  expect(added((await firstPrices()).catalogue)).toEqual(['own-b']);
});

it("keeps each site's file apart from those of the host's other sites", async () => {
  siteGives(adding('own-a', '2026-12-05'));
  await fetchCatalogue();
  siteGives('', 404);
  location.href = 'https://example.org/gas/index.html';
  expect(added((await firstPrices()).catalogue)).toEqual(['own-a']);
  location.href = 'https://example.org/gas/copy/';
  expect((await firstPrices()).source).toBe('bundled');
});

it("opens the file that an earlier release kept for the whole host, until it has the site's own", async () => {
  stored.set('plynomer-catalogue', JSON.stringify(adding('own-a', '2099-01-01')));
  siteGives('', 404);
  expect(added((await firstPrices()).catalogue)).toEqual(['own-a']);
  siteGives(BARE);
  await fetchCatalogue();
  siteGives('', 404);
  expect(added((await firstPrices()).catalogue)).toEqual([]);
});

it('waits three seconds for the site, and then keeps listening to the same request', async () => {
  let answer;
  fetch.mockReturnValue(new Promise((resolve) => (answer = resolve)));
  const started = vi.fn();
  void firstPrices().then(started);
  await vi.advanceTimersByTimeAsync(2999);
  expect(started).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(started).toHaveBeenCalledWith({ catalogue: bundledCatalogue, source: 'bundled' });

  const late = fetchCatalogue();
  answer(new Response(JSON.stringify(adding('own-a', '2026-12-01'))));
  expect(added(await late)).toEqual(['own-a']);
  expect(fetch).toHaveBeenCalledOnce();
});

it('works with storage blocked', async () => {
  vi.stubGlobal('localStorage', undefined);
  siteGives(adding('own-a', '2026-12-01'));
  expect(added((await firstPrices()).catalogue)).toEqual(['own-a']);
});

it('tells other prices from a file that was only written anew', () => {
  expect(samePrices(bundledCatalogue, { ...bundledCatalogue, publishedAt: '2099-01-01T00:00:00.000Z' })).toBe(true);
  expect(samePrices(bundledCatalogue, { ...bundledCatalogue, lists: bundledCatalogue.lists.slice(1) })).toBe(false);
});
