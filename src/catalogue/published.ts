/** The prices to use: the release's, under what the site's owner has published. The last good file is kept. */
import type { Catalogue } from '../engine/basics/catalogue.ts';
import { bundledCatalogue } from './bundled.ts';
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
async function catalogueOf(text: string): Promise<Catalogue> {
  return isBare(text) ? bundledCatalogue : (await import('./sitePrices.ts')).sitePrices(text);
}

/** Several sites may share a host, and with it its storage. */
const keyOfSite = (): string => `${STORAGE_KEY}:${new URL('.', location.href).pathname}`;

async function keptPrices(): Promise<Catalogue | undefined> {
  try {
    // Releases before 1.0 kept one file for the whole host. It serves until this site has kept its own.
    return await catalogueOf(localStorage.getItem(keyOfSite()) ?? localStorage.getItem(STORAGE_KEY) ?? '');
  } catch {
    return undefined;
  }
}

function keep(text: string): void {
  try {
    localStorage.setItem(keyOfSite(), text);
  } catch {
    // Without storage the file serves this visit only.
  }
}

/** A valid file wins over the kept one whatever their dates, so that an owner can restore a backup. */
async function askSite(): Promise<Catalogue> {
  const text = await catalogueText();
  const catalogue = await catalogueOf(text);
  keep(text);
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
  const catalogue = (await keptPrices()) ?? bundledCatalogue;
  return { catalogue, source: catalogue === bundledCatalogue ? 'bundled' : 'kept' };
}

/** A file that was only written anew changes no price. */
export function samePrices(a: Catalogue, b: Catalogue): boolean {
  return a === b || JSON.stringify({ ...a, publishedAt: '' }) === JSON.stringify({ ...b, publishedAt: '' });
}
