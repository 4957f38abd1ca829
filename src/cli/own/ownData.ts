/** An owner's data, kept in a folder of files like `tariffs/`, or in the `catalogue.json` of an exported site. */
import { existsSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { dataFilesIn, PART_FILES, readFolder } from '../../catalogue/folder.ts';
import { readJson } from '../../catalogue/jsonFile.ts';
import { fingerprintOf, withoutCopies } from '../../catalogue/publication/copies.ts';
import { EARLIER_BUNDLED_DATA } from '../../catalogue/publication/earlierFormats.ts';
import { datedDataOf, layOver } from '../../catalogue/publication/layOver.ts';
import { CATALOGUE_FILE, nothingPublished, type Publication } from '../../catalogue/publication/publication.ts';
import { sameVersion } from '../../catalogue/publication/publication.ts';
import { readPublication } from '../../catalogue/publication/read.ts';
import { publicationSchema } from '../../catalogue/publication/schema.ts';
import { SITE_FILE } from '../../catalogue/siteOwner.ts';
import type { Catalogue, PriceList } from '../../engine/basics/catalogue.ts';
import { quoted } from '../arguments.ts';

type Part = keyof typeof PART_FILES;

/** Each part takes the place of the one there was. A list joins the others, or replaces that of its offer and day. */
export type Change = Pick<Publication, Part> & { list?: PriceList };

export interface OwnData {
  publication: Publication;
  /** What a visitor gets: the publication, laid over this release. */
  catalogue: Catalogue;
  /** Gives the lines that say what was written, and what is left to do. */
  save(change: Change): string[];
}

/** A site that is being served never shows half a file. */
function writeWhole(file: string, content: string): void {
  writeFileSync(`${file}.part`, `${content}\n`);
  renameSync(`${file}.part`, file);
}

/** Visitors keep the file that was published last, so it must follow the one before it whatever the clock says. */
export function writePublication(file: string, publication: Publication, earlier?: Publication): void {
  const after = earlier ? Date.parse(earlier.publishedAt) + 1 : 0;
  const publishedAt = new Date(Math.max(Date.now(), after)).toISOString();
  writeWhole(file, JSON.stringify({ ...publication, publishedAt }));
}

function changed(publication: Publication, { list, ...parts }: Change): Publication {
  const lists = list ? [...(publication.lists ?? []).filter((it) => !sameVersion(it, list)), list] : publication.lists;
  const { data, error } = publicationSchema.safeParse({ ...publication, ...parts, lists });
  if (error) throw new Error(`Nothing was written: ${error.issues[0]!.message}.`);
  return data;
}

export function readPublished(folder: string, file = CATALOGUE_FILE): Publication {
  const there = existsSync(join(folder, file));
  return there ? readPublication(readJson(folder, file)) : nothingPublished(bundledCatalogue.publishedAt);
}

function openSite(folder: string): OwnData {
  const publication = readPublished(folder);
  const file = join(folder, CATALOGUE_FILE);
  return {
    publication,
    catalogue: layOver(bundledCatalogue, publication),
    save(change) {
      writePublication(file, changed(publication, change), publication);
      return [`Wrote ${file}. Upload it to publish this.`];
    },
  };
}

function bundledData(): string[] {
  const { lists, profiles, daysOfRest } = bundledCatalogue;
  const entries = [...lists, ...Object.values(datedDataOf(bundledCatalogue)).flat(), profiles, daysOfRest];
  return [...EARLIER_BUNDLED_DATA, ...entries.map(fingerprintOf)];
}

export function openFolder(folder: string, only?: boolean): OwnData {
  const { data, listFiles, partFiles } = readFolder(folder, publicationSchema, { format: 3, only });
  const publication = withoutCopies(data, bundledData());

  function newFile(name: string): string {
    if (!existsSync(join(folder, name))) return name;
    throw new Error(`Nothing was written: ${join(folder, name)} holds something else. Give that file another name.`);
  }

  function fileOf(list: PriceList): string {
    return (
      listFiles[data.lists!.findIndex((it) => sameVersion(it, list))] ?? newFile(`${list.offer}-${list.validFrom}.json`)
    );
  }

  function save(change: Change): string[] {
    changed(publication, change);
    const { list, ...parts } = change;
    const files = new Map<string, unknown>(list && [[fileOf(list), list]]);
    for (const [part, content] of Object.entries(parts)) {
      files.set(partFiles.get(part) ?? newFile(PART_FILES[part as Part]), content);
    }
    for (const [name, content] of files) writeWhole(join(folder, name), JSON.stringify(content, null, 2));
    const written = [...files.keys()].map((name) => join(folder, name)).join(' and ');
    return [`Wrote ${written}. Publish it with plynomer catalogue ${quoted(folder)}.`];
  }

  return { publication, catalogue: layOver(bundledCatalogue, publication), save };
}

export const holdsApp = (folder: string): boolean => existsSync(join(folder, 'embed.js'));

/** A site's `catalogue.json` may also have been fetched into a folder by itself. */
export function isSite(folder: string): boolean {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${folder}: there is no such folder.`);
  if (holdsApp(folder)) return true;
  return existsSync(join(folder, CATALOGUE_FILE)) && dataFilesIn(folder).every((file) => file === SITE_FILE);
}

export const openOwnData = (folder: string): OwnData => (isSite(folder) ? openSite(folder) : openFolder(folder));
