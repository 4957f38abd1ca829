import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundledCatalogue } from '../catalogue/bundled.ts';
import { CATALOGUE_FILE } from '../catalogue/published.ts';
import { catalogueSchema } from '../catalogue/schema.ts';
import { SITE_FILE, type SiteOwner, siteOwnerSchema } from '../catalogue/siteOwner.ts';

function readJson(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}

/** Whether the folder publishes a list that this release does not bundle. */
function hasOwnLists(folder: string): boolean {
  const bundled = bundledCatalogue.lists.map((list) => JSON.stringify(list));
  const published = catalogueSchema.safeParse(readJson(join(folder, CATALOGUE_FILE))).data;
  return published?.lists.some((list) => !bundled.includes(JSON.stringify(list))) ?? false;
}

/** Deletes nothing, and keeps what the owner of an earlier export has published: their details and their lists. */
export function exportSite(site: string, folder: string, details: Partial<SiteOwner>): string {
  if (existsSync(join(folder, 'index.html')) && !existsSync(join(folder, 'embed.js'))) {
    throw new Error(`${folder} holds the index.html of another site. Choose an empty folder.`);
  }
  const earlier = [folder, site]
    .map((place) => siteOwnerSchema.safeParse(readJson(join(place, SITE_FILE))).data)
    .find(Boolean);
  const owner = siteOwnerSchema.safeParse({ ...earlier, ...details }).data;
  if (!owner) throw new Error('--operator and --contact take at most 300 characters each.');
  const keepLists = hasOwnLists(folder);
  cpSync(site, folder, { recursive: true, filter: (file) => !(keepLists && file === join(site, CATALOGUE_FILE)) });
  writeFileSync(join(folder, SITE_FILE), `${JSON.stringify(owner, null, 2)}\n`);
  return [
    `Wrote the site to ${folder}.`,
    keepLists &&
      `Kept its ${CATALOGUE_FILE}, which differs from the bundled lists. Write it again with plynomer catalogue.`,
    !owner.operator && `Say who runs it with --operator and --contact, or in ${SITE_FILE}.`,
  ]
    .filter(Boolean)
    .join('\n');
}
