/** Reads a folder laid out like `tariffs/` into a catalogue. Node only. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { en } from 'zod/locales';
import type { Catalogue } from '../engine/catalogue.ts';
import { catalogueSchema } from './schema.ts';

const SHARED_FILES = { taxes: 'taxes.json', profiles: 'profiles.json', daysOfRest: 'days-of-rest.json' };

function readJson(folder: string, file: string): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(readFileSync(join(folder, file))));
  } catch (cause) {
    throw new Error(`${file}: ${(cause as Error).message}`, { cause });
  }
}

/** Throws an error with one line for each fault, naming its file and field. */
export function readCatalogueFolder(folder: string): Catalogue {
  const shared = new Map(Object.entries(SHARED_FILES));
  const listFiles = readdirSync(folder)
    .filter((file) => /(?<!\.schema)\.json$/i.test(file) && ![...shared.values()].includes(file))
    .sort();
  const data = {
    format: 1,
    lists: listFiles.map((file) => readJson(folder, file)),
    ...Object.fromEntries([...shared].map(([key, file]) => [key, readJson(folder, file)])),
  };
  const result = catalogueSchema.safeParse(data, { error: en().localeError });
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path: [part, ...rest], message }) => {
    const file = part === 'lists' ? listFiles[Number(rest.shift())] : shared.get(String(part));
    return [file ?? folder, z.core.toDotPath(rest), message].filter(Boolean).join(': ');
  });
  throw new Error(faults.join('\n'));
}
