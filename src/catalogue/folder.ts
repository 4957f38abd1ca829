/** Reads a folder laid out like `tariffs/`. Node only. */
import { readdirSync } from 'node:fs';
import { en } from 'zod/locales';
import * as z from 'zod/mini';
import type { Catalogue } from '../engine/basics/catalogue.ts';
import { readJson } from './jsonFile.ts';
import { CATALOGUE_FILE } from './publication/publication.ts';
import { catalogueSchema } from './schema.ts';

/** The files that are no price lists, by the part of the data that each holds. */
export const PART_FILES = {
  taxes: 'taxes.json',
  aid: 'aid.json',
  network: 'network.json',
  profiles: 'profiles.json',
  daysOfRest: 'days-of-rest.json',
  withdrawn: 'withdrawn.json',
};

interface Folder<Data> {
  data: Data;
  /** In the order of the data's lists. */
  listFiles: string[];
  /** Each part's file, as it is spelled there. */
  partFiles: Map<string, string>;
}

/** Hidden files, editors' schemas and the folder's own output are no data. */
export function dataFilesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((file) => /^(?!\.|.*\.schema\.json$).+\.json$/i.test(file) && file.toLowerCase() !== CATALOGUE_FILE)
    .sort();
}

/** On Windows and macOS `Taxes.json` is `taxes.json`. An owner's list may be called `aid.json`, and stays a list. */
function partIn(file: string, json: unknown): string | undefined {
  const [part] = Object.entries(PART_FILES).find(([, name]) => name === file.toLowerCase()) ?? [];
  return 'offer' in Object(json) ? undefined : part;
}

/** `fields` are those that no file holds. Throws an error with one line for each fault, naming its file and field. */
export function readFolder<Data>(folder: string, schema: z.ZodMiniType<Data>, fields: Partial<Data>): Folder<Data> {
  const files = dataFilesIn(folder).map((file) => {
    const json = readJson(folder, file);
    return { file, json, part: partIn(file, json) };
  });
  const lists = files.filter(({ part }) => !part);
  const parts = files.filter(({ part }) => part);
  const listFiles = lists.map(({ file }) => file);
  const partFiles = new Map(parts.map(({ part, file }) => [part!, file]));
  const { data, error } = schema.safeParse(
    {
      ...fields,
      publishedAt: new Date().toISOString(),
      lists: lists.map(({ json }) => json),
      ...Object.fromEntries(parts.map(({ part, json }) => [part, json])),
    },
    { error: en().localeError },
  );
  if (!error) return { data, listFiles, partFiles };
  const faults = error.issues.map(({ path: [part, ...rest], message }) => {
    const file = part === 'lists' ? listFiles[Number(rest.shift())] : partFiles.get(String(part));
    return [file ?? part ?? folder, z.core.toDotPath(rest), message].filter(Boolean).join(': ');
  });
  throw new Error(faults.join('\n'));
}

export function readCatalogueFolder(folder: string): Catalogue {
  return readFolder(folder, catalogueSchema, { format: 2 }).data;
}
