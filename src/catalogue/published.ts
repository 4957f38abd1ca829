/** The catalogue as a file beside the app, which a site owner can replace without a rebuild. */
import type { Catalogue } from '../engine/basics/catalogue.ts';
import { newestListDay } from '../engine/prices/offer.ts';
import { catalogueSchema } from './schema.ts';

export const CATALOGUE_FILE = 'catalogue.json';

const STORAGE_KEY = 'plynomer-catalogue';
const TIMEOUT_MS = 15_000;

/** A copy is used unless the bundle has a later list, or the same latest list and a later publication. */
export function inUse(bundled: Catalogue, copy: Catalogue | undefined): Catalogue {
  const age = (catalogue: Catalogue): string => `${newestListDay(catalogue)} ${catalogue.publishedAt}`;
  return copy && age(copy) >= age(bundled) ? copy : bundled;
}

/** The usual file is the bundle's own, which the build has validated already. */
function parse(text: string, bundled: Catalogue): Catalogue {
  return text === JSON.stringify(bundled) ? bundled : catalogueSchema.parse(JSON.parse(text));
}

export function keptCopy(bundled: Catalogue): Catalogue | undefined {
  try {
    return parse(localStorage.getItem(STORAGE_KEY) ?? '', bundled);
  } catch {
    return undefined;
  }
}

/** Fetches the file and keeps it for offline use. Throws at anything but a whole, valid catalogue in a known format. */
export async function fetchCopy(bundled: Catalogue): Promise<Catalogue> {
  const response = await fetch(CATALOGUE_FILE, { cache: 'no-cache', signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${CATALOGUE_FILE}: HTTP ${response.status}`);
  const fetched = parse(await response.text(), bundled);
  const kept = keptCopy(bundled);
  // A cache on the way may still hold the file that was replaced.
  if (kept && kept.publishedAt > fetched.publishedAt) return kept;
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(fetched));
  } catch {
    // Without storage the copy serves this visit only.
  }
  return fetched;
}
