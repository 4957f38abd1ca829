/** Asks for the site's `catalogue.json`. `boot.js` holds this too, so that the file travels beside the scripts. */
import { CATALOGUE_FILE } from './publication/publication.ts';

const TIMEOUT_MS = 30_000;

/** The two scripts share nothing but the window. */
const shared = globalThis as { plynomerCatalogue?: Promise<string> };

async function ask(): Promise<string> {
  const patience = new AbortController();
  setTimeout(() => patience.abort(), TIMEOUT_MS);
  const response = await fetch(CATALOGUE_FILE, { cache: 'no-cache', signal: patience.signal });
  if (!response.ok) throw new Error(`${CATALOGUE_FILE}: HTTP ${response.status}`);
  return response.text();
}

/** Sends the request whose reply the next `catalogueText` takes. */
export function askAhead(): Promise<string> {
  shared.plynomerCatalogue = ask();
  return shared.plynomerCatalogue;
}

export function catalogueText(): Promise<string> {
  const reply = shared.plynomerCatalogue ?? ask();
  delete shared.plynomerCatalogue;
  return reply;
}

/** Whether it is the usual file, of a site that publishes nothing of its own. That one needs no schema. */
export function isBare(text: string): boolean {
  const { format, publishedAt, ...published } = JSON.parse(text) as Record<string, unknown>;
  return format === 3 && !Number.isNaN(Date.parse(String(publishedAt))) && Object.keys(published).length === 0;
}
