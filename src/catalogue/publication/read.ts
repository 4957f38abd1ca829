/** The formats of `catalogue.json`. */
import { en } from 'zod/locales';
import * as z from 'zod/mini';
import { catalogueSchema, priceListSchema } from '../schema.ts';
import { publicationOf, type WholeCatalogue } from './earlierFormats.ts';
import { CATALOGUE_FILE, type Publication } from './publication.ts';

const publicationSchema = z.strictObject({
  format: z.literal(3),
  publishedAt: z.iso.datetime(),
  lists: z.optional(z.array(priceListSchema)),
});

/** Throws at anything but a whole, valid file in a known format. */
export function readPublication(json: unknown): Publication {
  const schema = Object(json).format === 3 ? publicationSchema : catalogueSchema;
  const { data, error } = schema.safeParse(json, { error: en().localeError });
  if (error) throw new Error(`${CATALOGUE_FILE}: ${error.issues[0]!.path.join('.')} is not valid`);
  return data.format === 3 ? data : publicationOf(data as WholeCatalogue);
}
