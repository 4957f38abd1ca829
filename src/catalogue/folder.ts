/** Reads a folder laid out like `tariffs/` into a catalogue. Node only. */
import { readdirSync } from 'node:fs';
import { en } from 'zod/locales';
import * as z from 'zod/mini';
import type { Catalogue } from '../engine/basics/catalogue.ts';
import { readJson } from './jsonFile.ts';
import { CATALOGUE_FILE } from './publication/publication.ts';
import { catalogueSchema } from './schema.ts';

const SHARED_FILES = {
  taxes: 'taxes.json',
  profiles: 'profiles.json',
  daysOfRest: 'days-of-rest.json',
  aid: 'aid.json',
  network: 'network.json',
};
const NOT_LISTS = [...Object.values(SHARED_FILES), CATALOGUE_FILE];

/**
 * Throws an error with one line for each fault, naming its file and field. Taxes, profiles and days of rest that the
 * folder lacks come from `fallback`.
 */
export function readCatalogueFolder(folder: string, fallback?: Catalogue): Catalogue {
  const files = readdirSync(folder).sort();
  const listFiles = files.filter(
    (file) => /^(?!\.|.*\.schema\.json$).+\.json$/i.test(file) && !NOT_LISTS.includes(file.toLowerCase()),
  );
  if (listFiles.length === 0) throw new Error(`${folder}: there is no price list (*.json) in this folder`);
  // On Windows and macOS `Taxes.json` is `taxes.json`, so names are matched in any case.
  const shared = Object.entries(SHARED_FILES).flatMap(([key, name]) => {
    const file = files.find((found) => found.toLowerCase() === name);
    return file || !fallback ? [[key, file ?? name] as const] : [];
  });
  const data = {
    ...fallback,
    format: 2,
    publishedAt: new Date().toISOString(),
    lists: listFiles.map((file) => readJson(folder, file)),
    ...Object.fromEntries(shared.map(([key, file]) => [key, readJson(folder, file)])),
  };
  const result = catalogueSchema.safeParse(data, { error: en().localeError });
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path: [part, ...rest], message }) => {
    const file = part === 'lists' ? listFiles[Number(rest.shift())] : new Map(shared).get(String(part));
    return [file, z.core.toDotPath(rest), message].filter(Boolean).join(': ');
  });
  throw new Error(faults.join('\n'));
}
