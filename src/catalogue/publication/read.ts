import { en } from 'zod/locales';
import * as z from 'zod/mini';
import type { Catalogue } from '../../engine/basics/catalogue.ts';
import { catalogueSchema } from '../schema.ts';
import { publicationOf } from './earlierFormats.ts';
import { CATALOGUE_FILE, type Publication } from './publication.ts';
import { publicationSchema } from './schema.ts';

const isWhole = (file: Catalogue | Publication): file is Catalogue => file.format < 3;

/** Reads `catalogue.json` of any release so far. Throws an error that names the first fault. */
export function readPublication(json: unknown): Publication {
  const schema = [1, 2].includes(Object(json).format) ? catalogueSchema : publicationSchema;
  const { data, error } = schema.safeParse(json, { error: en().localeError });
  if (data) return isWhole(data) ? publicationOf(data) : data;
  const { path, message } = error.issues[0]!;
  throw new Error([CATALOGUE_FILE, z.core.toDotPath(path), message].filter(Boolean).join(': '));
}
