import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '../catalogue/jsonFile.ts';
import { CATALOGUE_FILE, publishesNothing } from '../catalogue/publication/publication.ts';
import { readPublication } from '../catalogue/publication/read.ts';
import { MAX_LINE_LENGTH, readSiteOwner, SITE_FILE, type SiteOwner } from '../catalogue/siteOwner.ts';
import { quoted } from './arguments.ts';
import { pageAt, SITEMAP_FILE, sitemapOf } from './findable.ts';
import { headersFile } from './headers.ts';

const PAGE = 'index.html';
const OURS = '# Written by plynomer export. Remove this line, and later exports leave the file alone.';

/** A file that cannot be read may still hold its owner's work, so the export stops rather than replace it. */
function readIfThere<T>(folder: string, file: string, read: (json: unknown) => T): T | undefined {
  if (!existsSync(join(folder, file))) return undefined;
  try {
    return read(readJson(folder, file));
  } catch (cause) {
    throw new Error(`${(cause as Error).message}\nMend or remove that file in ${folder}. Nothing was written.`, {
      cause,
    });
  }
}

/** The address of the site's folder, with its closing slash. */
function folderAddress(url: string): URL {
  const address = /^https?:\/\//i.test(url) && URL.canParse(url) ? new URL(url) : undefined;
  if (!address || address.username || address.password) {
    throw new Error(`--url takes the site's public address, such as https://example.org/gas/, not "${url}".`);
  }
  return new URL(address.pathname.replace(/\/+(index\.html)?$|$/, '/'), address.origin);
}

/** An owner may have adapted such a file to their host, and then it is theirs. */
function writeUnlessAdopted(file: string, text: string): void {
  if (!existsSync(file) || readFileSync(file, 'utf8').includes(OURS)) writeFileSync(file, `${OURS}\n${text}\n`);
}

function makeFindable(site: string, folder: string, address: URL): void {
  writeFileSync(join(folder, PAGE), pageAt(readFileSync(join(site, PAGE), 'utf8'), address));
  writeFileSync(join(folder, SITEMAP_FILE), sitemapOf(address));
  // It is read only at the root of a host.
  if (address.pathname === '/') {
    writeUnlessAdopted(join(folder, 'robots.txt'), `User-agent: *\nAllow: /\nSitemap: ${address.href}${SITEMAP_FILE}`);
  }
}

/** What was said of an earlier financier does not hold for a new one. */
function ownerOf({ financedBySupplier, ...earlier }: SiteOwner, details: Partial<SiteOwner>): SiteOwner {
  if (Object.values(details).some((value) => String(value).length > MAX_LINE_LENGTH)) {
    throw new Error(`--operator, --contact, --financed-by and --url take at most ${MAX_LINE_LENGTH} characters each.`);
  }
  const sameFinancier = (details.financedBy ?? earlier.financedBy) === earlier.financedBy;
  return { ...earlier, ...(sameFinancier && { financedBySupplier }), ...details };
}

/** Deletes nothing, and keeps what the owner of an earlier export has published: their details and their data. */
export function exportSite(site: string, folder: string, details: Partial<SiteOwner>): string {
  if (existsSync(join(folder, PAGE)) && !existsSync(join(folder, 'embed.js'))) {
    throw new Error(`${folder} holds the index.html of another site. Choose an empty folder.`);
  }
  const earlier = readIfThere(folder, SITE_FILE, readSiteOwner) ?? readSiteOwner(readJson(site, SITE_FILE));
  const owner = ownerOf(earlier, details);
  const published = readIfThere(folder, CATALOGUE_FILE, readPublication);
  const address = owner.url ? folderAddress(owner.url) : undefined;
  // By name, never by path: Windows has several spellings of one path.
  const kept = published ? [SITE_FILE, CATALOGUE_FILE] : [SITE_FILE];
  for (const name of readdirSync(site)) {
    if (!kept.includes(name)) cpSync(join(site, name), join(folder, name), { recursive: true });
  }
  // An earlier release's file may hold nothing but a copy of its bundled data, which visitors need not fetch.
  const empty = !published || publishesNothing(published);
  if (published && empty) writeFileSync(join(folder, CATALOGUE_FILE), JSON.stringify(published));
  if (address) makeFindable(site, folder, address);
  writeUnlessAdopted(join(folder, '_headers'), headersFile(readdirSync(site)));
  writeFileSync(join(folder, SITE_FILE), `${JSON.stringify(owner, null, 2)}\n`);
  return [
    `Wrote the site to ${folder}. Look at it with: plynomer serve ${quoted(folder)}`,
    !empty && `Kept its ${CATALOGUE_FILE}, which is laid over this release's data. See plynomer status.`,
    !owner.operator && `Say who runs it with --operator and --contact, or in ${SITE_FILE}.`,
    !owner.financedBy && 'Say who finances it with --financed-by.',
    !address && 'Give its address with --url, for search engines and the picture of a shared link.',
  ]
    .filter(Boolean)
    .join('\n');
}
