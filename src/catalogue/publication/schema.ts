/** Formats 3 and 4 of `catalogue.json`. Its parts have the shapes of the files in `tariffs/`. */
import * as z from 'zod/mini';
import { AUDIENCES } from '../../engine/prices/audience.ts';
import { bundledCatalogue } from '../bundled.ts';
import { catalogueFaults, type Fault, taxFaults } from '../faults.ts';
import { aidSchema, consistent, day, daysOfRestSchema, networkSchema, offerId } from '../schema.ts';
import { priceListSchema, profilesSchema, taxRates } from '../schema.ts';
import { datedDataOf, layOver } from './layOver.ts';
import { DATED_DATA, type Publication } from './publication.ts';

const partFormat = z.literal(1, 'this release reads format 1 only');

const ownTaxes = z
  .strictObject({ format: partFormat, vat: z.optional(taxRates), excise: z.optional(taxRates) })
  .check(consistent(({ format, vat = [], excise = [] }) => taxFaults({ format, vat, excise })));

const withdrawal = z.union(
  [
    z.strictObject({ offer: offerId, validFrom: z.optional(day), for: z.optional(z.enum(AUDIENCES)) }),
    z.strictObject({ data: z.enum(DATED_DATA), validFrom: day }),
  ],
  `expected an "offer", or "data" (${DATED_DATA.join(', ')}) with its "validFrom"`,
);

function publicationFaults(publication: Publication): Fault[] {
  const inUse = layOver(bundledCatalogue, publication);
  const emptied = Object.entries({ 'price list': inUse.lists, ...datedDataOf(inUse) })
    .filter(([, entries]) => entries.length === 0)
    .map(([name]) => ({ path: [], message: `this would leave the site with no ${name} at all` }));
  return [...catalogueFaults({ ...inUse, lists: publication.lists ?? [] }), ...emptied];
}

export const publicationSchema: z.ZodMiniType<Publication> = z
  .strictObject({
    format: z.literal([3, 4], 'this release reads formats 1 to 4 only'),
    publishedAt: z.iso.datetime(),
    only: z.optional(z.boolean()),
    lists: z.optional(z.array(priceListSchema)),
    taxes: z.optional(ownTaxes),
    aid: z.optional(aidSchema),
    network: z.optional(networkSchema),
    profiles: z.optional(profilesSchema),
    daysOfRest: z.optional(daysOfRestSchema),
    withdrawn: z.optional(
      z.strictObject({
        format: z.literal([1, 2], 'this release reads formats 1 and 2 only'),
        entries: z.array(withdrawal),
      }),
    ),
  })
  .check(consistent(publicationFaults));
