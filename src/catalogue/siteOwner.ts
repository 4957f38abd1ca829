/** `site.json`: who runs and finances this copy of the site. Its owner fills it in. */
import * as z from 'zod/mini';
import { bytesOf, decodeJson } from '../input/files/decode.ts';

export const SITE_FILE = 'site.json';

const line = z.string().check(z.maxLength(300));
export const siteOwnerSchema = z.object({
  format: z.literal(1),
  operator: line,
  contact: line,
  financedBy: z.optional(line),
  /** The site's public address, from which an export makes that of the preview picture. */
  url: z.optional(line),
});
export type SiteOwner = z.infer<typeof siteOwnerSchema>;

export async function fetchSiteOwner(): Promise<SiteOwner> {
  return siteOwnerSchema.parse(decodeJson(await bytesOf(await fetch(SITE_FILE, { cache: 'no-cache' }))));
}
