/** The catalogue as a file beside the app, which a site owner can replace without a rebuild. */
import type { Catalogue, PriceList } from '../engine/basics/catalogue.ts';
import { newestListDay } from '../engine/prices/offer.ts';
import { catalogueSchema } from './schema.ts';

export const CATALOGUE_FILE = 'catalogue.json';

const STORAGE_KEY = 'plynomer-catalogue';
const TIMEOUT_MS = 15_000;

const sameVersion = (a: PriceList, b: PriceList): boolean => a.offer === b.offer && a.validFrom === b.validFrom;

function mainRates({ schedules }: PriceList): string[] {
  return schedules.flatMap(({ tables }) =>
    tables.flatMap(({ rates }) => Object.entries(rates).map(([tariff, it]) => `${tariff} ${it.fee} ${it.energy}`)),
  );
}

/** A copy that is older than a list's format could not hold that list. It gets it, unless its owner changed the rates. */
function withNewerFormats(copy: Catalogue, bundled: Catalogue): Catalogue {
  const outdoes = (list: PriceList, old: PriceList): boolean =>
    mainRates(old).every((rate) => mainRates(list).includes(rate));
  const added = bundled.lists.filter(
    (list) => list.format > copy.format && copy.lists.every((old) => !sameVersion(list, old) || outdoes(list, old)),
  );
  const kept = copy.lists.filter((old) => !added.some((list) => sameVersion(list, old)));
  return added.length > 0 ? { ...copy, format: bundled.format, lists: [...kept, ...added] } : copy;
}

/** A new release does not take away the offers that a site's owner added. */
function withOtherOffers(bundled: Catalogue, copy: Catalogue): Catalogue {
  const added = copy.lists.filter((list) => bundled.lists.every(({ offer }) => offer !== list.offer));
  return added.length > 0 ? { ...bundled, lists: [...bundled.lists, ...added] } : bundled;
}

/** A copy leads unless the bundle has a later list, or the same latest list and a later publication. */
export function inUse(bundled: Catalogue, copy: Catalogue | undefined): Catalogue {
  if (!copy) return bundled;
  const age = (catalogue: Catalogue): string => `${newestListDay(catalogue)} ${catalogue.publishedAt}`;
  return age(copy) >= age(bundled) ? withNewerFormats(copy, bundled) : withOtherOffers(bundled, copy);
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
  const patience = new AbortController();
  setTimeout(() => patience.abort(), TIMEOUT_MS);
  const response = await fetch(CATALOGUE_FILE, { cache: 'no-cache', signal: patience.signal });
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
