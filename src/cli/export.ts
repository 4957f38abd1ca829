import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ZodMiniType } from 'zod/mini';
import { bundledCatalogue } from '../catalogue/bundled.ts';
import { readJson } from '../catalogue/jsonFile.ts';
import { CATALOGUE_FILE } from '../catalogue/published.ts';
import { catalogueSchema } from '../catalogue/schema.ts';
import { SITE_FILE, type SiteOwner, siteOwnerSchema } from '../catalogue/siteOwner.ts';

const PAGE = 'index.html';

/** A file that cannot be read may still hold its owner's work, so the export stops rather than replace it. */
function readIfThere<T>(folder: string, file: string, schema: ZodMiniType<T>): T | undefined {
  if (!existsSync(join(folder, file))) return undefined;
  try {
    const { data, error } = schema.safeParse(readJson(folder, file));
    if (error) throw new Error(`${file}: ${error.issues[0]!.path.join('.') || 'its content'} is not valid`);
    return data;
  } catch (cause) {
    throw new Error(`${(cause as Error).message}\nMend or remove that file in ${folder}. Nothing was written.`, {
      cause,
    });
  }
}

/** Whether the folder publishes a list that this release does not bundle. */
function hasOwnLists(folder: string): boolean {
  const bundled = bundledCatalogue.lists.map((list) => JSON.stringify(list));
  const published = readIfThere(folder, CATALOGUE_FILE, catalogueSchema);
  return published?.lists.some((list) => !bundled.includes(JSON.stringify(list))) ?? false;
}

/** The address of the site's folder, with its closing slash. */
function folderAddress(url: string): URL {
  const address = /^https?:\/\//i.test(url) && URL.canParse(url) ? new URL(url) : undefined;
  if (!address || address.username || address.password) {
    throw new Error(`--url takes the site's public address, such as https://example.org/gas/, not "${url}".`);
  }
  return new URL(address.pathname.replace(/\/+(index\.html)?$|$/, '/'), address.origin);
}

/** Those who draw a link's preview run no script, and follow only an absolute address to its picture. */
function withPicture(html: string, site: URL): string {
  return html.replace(
    /(property="og:image" content=")([^"]+)/,
    (_, before: string, file: string) => before + new URL(file, site).href.replaceAll('&', '&amp;'),
  );
}

/** Deletes nothing, and keeps what the owner of an earlier export has published: their details and their lists. */
export function exportSite(site: string, folder: string, details: Partial<SiteOwner>): string {
  if (existsSync(join(folder, PAGE)) && !existsSync(join(folder, 'embed.js'))) {
    throw new Error(`${folder} holds the index.html of another site. Choose an empty folder.`);
  }
  const earlier = readIfThere(folder, SITE_FILE, siteOwnerSchema) ?? readIfThere(site, SITE_FILE, siteOwnerSchema);
  const owner = siteOwnerSchema.safeParse({ ...earlier, ...details }).data;
  if (!owner) throw new Error('--operator, --contact, --financed-by and --url take at most 300 characters each.');
  const keepLists = hasOwnLists(folder);
  const address = owner.url ? folderAddress(owner.url) : undefined;
  // By name, never by path: Windows has several spellings of one path.
  const kept = keepLists ? [SITE_FILE, CATALOGUE_FILE] : [SITE_FILE];
  for (const name of readdirSync(site)) {
    if (!kept.includes(name)) cpSync(join(site, name), join(folder, name), { recursive: true });
  }
  if (address) writeFileSync(join(folder, PAGE), withPicture(readFileSync(join(site, PAGE), 'utf8'), address));
  writeFileSync(join(folder, SITE_FILE), `${JSON.stringify(owner, null, 2)}\n`);
  return [
    `Wrote the site to ${folder}.`,
    keepLists &&
      `Kept its ${CATALOGUE_FILE}, which differs from the bundled lists. Write it again with plynomer catalogue.`,
    !owner.operator && `Say who runs it with --operator and --contact, or in ${SITE_FILE}.`,
    !owner.financedBy && 'Say who finances it with --financed-by.',
    !address && 'Give its address with --url, or shared links may show no picture.',
  ]
    .filter(Boolean)
    .join('\n');
}
