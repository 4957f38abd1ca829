/** An owner's data, kept in a folder of files like `tariffs/`, or in the `catalogue.json` of an exported site. */
import { existsSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { dataFilesIn, PART_FILES, readFolder } from '../../catalogue/folder.ts';
import { readJson } from '../../catalogue/jsonFile.ts';
import { fingerprintOf, withoutCopies } from '../../catalogue/publication/copies.ts';
import { EARLIER_BUNDLED_DATA } from '../../catalogue/publication/earlierFormats.ts';
import { datedDataOf, layOver } from '../../catalogue/publication/layOver.ts';
import { CATALOGUE_FILE, nothingPublished, type Publication } from '../../catalogue/publication/publication.ts';
import { readPublication } from '../../catalogue/publication/read.ts';
import { publicationSchema } from '../../catalogue/publication/schema.ts';
import { inLowestFormat, leftUnder } from '../../catalogue/publication/versions.ts';
import { SITE_FILE } from '../../catalogue/siteOwner.ts';
import type { Catalogue, PriceList } from '../../engine/basics/catalogue.ts';
import { audiencesOf } from '../../engine/prices/audience.ts';
import { quoted } from '../arguments.ts';

type Part = keyof typeof PART_FILES;

/** Each part takes the place of the one there was. A list joins the others, and replaces what it prices of its offer and day. */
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

/** Releases before 1.0 keep the file that was published last, so it must follow the one before it whatever the clock says. */
export function writePublication(file: string, publication: Publication, earlier?: Publication): void {
  const after = earlier ? Date.parse(earlier.publishedAt) + 1 : 0;
  const publishedAt = new Date(Math.max(Date.now(), after)).toISOString();
  writeWhole(file, JSON.stringify({ ...inLowestFormat(publication), publishedAt }));
}

function changed(publication: Publication, { list, ...parts }: Change): Publication {
  const lists = list
    ? [...(publication.lists ?? []).flatMap((it) => leftUnder(it, [list]) ?? []), list]
    : publication.lists;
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

  /** Each file that a new list changes, with what it is to hold. One that it empties takes the list, or else goes. */
  function listChanges(list: PriceList): Map<string, PriceList | undefined> {
    const all = data.lists!.map((old, index) => ({ file: listFiles[index]!, old, left: leftUnder(old, [list]) }));
    const changes = new Map(all.filter(({ old, left }) => left !== old).map(({ file, left }) => [file, left]));
    const plain = `${list.offer}-${list.validFrom}`;
    const name = listFiles.includes(`${plain}.json`) ? `${plain}-${audiencesOf(list)[0]}` : plain;
    return changes.set(all.find(({ left }) => !left)?.file ?? newFile(`${name}.json`), list);
  }

  function save(change: Change): string[] {
    changed(publication, change);
    const { list, ...parts } = change;
    const files = new Map<string, unknown>(list && listChanges(list));
    for (const [part, content] of Object.entries(parts)) {
      files.set(partFiles.get(part) ?? newFile(PART_FILES[part as Part]), content);
    }
    for (const [name, content] of files) {
      if (content) writeWhole(join(folder, name), JSON.stringify(content, null, 2));
      else rmSync(join(folder, name));
    }
    const written = [...files.keys()]
      .filter((name) => files.get(name))
      .map((name) => join(folder, name))
      .join(' and ');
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
