/** The prices to use: the release's, under what the site's owner has published. The last good file is kept. */
import type { Catalogue } from '../engine/basics/catalogue.ts';
import { bundledCatalogue } from './bundled.ts';
import { layOver } from './publication/layOver.ts';
import type { Publication } from './publication/publication.ts';
import { catalogueText, isBare } from './request.ts';

const STORAGE_KEY = 'plynomer-catalogue';
/** How long a loaded app holds its result back for the site's file. */
const SOON_MS = 3000;

export interface Prices {
  catalogue: Catalogue;
  /** `site` once the site has answered. Otherwise its file was late, missing or faulty, and this stands in. */
  source: 'site' | 'kept' | 'bundled';
}

/** Throws at anything but a whole, valid file in a known format. */
async function parse(text: string): Promise<Publication> {
  if (isBare(text)) return JSON.parse(text) as Publication;
  const { readPublication } = await import('./publication/read.ts');
  return readPublication(JSON.parse(text));
}

/** The kept file, if it is readable and was published after the given instant. */
async function keptSince(instant = ''): Promise<Publication | undefined> {
  try {
    const text = localStorage.getItem(STORAGE_KEY) ?? '';
    return (JSON.parse(text) as Publication).publishedAt > instant ? await parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function keep(text: string): void {
  try {
    localStorage.setItem(STORAGE_KEY, text);
  } catch {
    // Without storage the file serves this visit only.
  }
}

async function askSite(): Promise<Catalogue> {
  const text = await catalogueText();
  const fetched = await parse(text);
  // A cache on the way may still hold the file that was replaced.
  const later = await keptSince(fetched.publishedAt);
  const catalogue = layOver(bundledCatalogue, later ?? fetched);
  if (!later) keep(text);
  return catalogue;
}

let asking: Promise<Catalogue> | undefined;

/** Throws if the site gives no valid file. While a reply is awaited, no second request is sent. */
export function fetchCatalogue(): Promise<Catalogue> {
  asking ??= askSite().finally(() => (asking = undefined));
  return asking;
}

/** The prices to start with. */
export async function firstPrices(): Promise<Prices> {
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, SOON_MS));
  const fetched = await Promise.race([fetchCatalogue().catch(() => undefined), tooLate]);
  if (fetched) return { catalogue: fetched, source: 'site' };
  const catalogue = layOver(bundledCatalogue, await keptSince());
  return { catalogue, source: catalogue === bundledCatalogue ? 'bundled' : 'kept' };
}

/** A file that was only written anew changes no price. */
export function samePrices(a: Catalogue, b: Catalogue): boolean {
  return a === b || JSON.stringify({ ...a, publishedAt: '' }) === JSON.stringify({ ...b, publishedAt: '' });
}
