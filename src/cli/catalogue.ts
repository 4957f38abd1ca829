/** `plynomer catalogue`: an owner's folder as `catalogue.json`. */
import { basename, dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { dataFilesIn } from '../catalogue/folder.ts';
import { datedDataOf } from '../catalogue/publication/layOver.ts';
import { CATALOGUE_FILE, type Publication } from '../catalogue/publication/publication.ts';
import { notWithdrawn } from '../catalogue/publication/versions.ts';
import { audiencesOf } from '../engine/prices/audience.ts';
import { folderOf, quoted, text, toggle } from './arguments.ts';
import { holdsApp, isSite, openFolder, readPublished, writePublication } from './own/ownData.ts';
import { flagsOf, hiddenLists } from './own/withdraw.ts';
import { audienceFindings, linesOf } from './status/findings.ts';
import { releaseFindings } from './status/status.ts';

function contentsOf(publication: Publication): string[] {
  const { only, lists = [], profiles, daysOfRest, withdrawn } = publication;
  const dated = Object.entries(datedDataOf(publication));
  return [
    ...lists.map((list) => `${list.offer} from ${list.validFrom} (${audiencesOf(list).join(', ')})`),
    ...dated.flatMap(([data, entries]) => entries.map(({ validFrom }) => `(${data}) from ${validFrom}`)),
    ...(profiles ? ['(profiles)'] : []),
    ...(daysOfRest ? [`(days of rest) in ${daysOfRest.verifiedYears.join(', ')}`] : []),
    ...(withdrawn?.entries ?? []).map((entry) => `(withdrawn) ${flagsOf(entry)}`),
    ...(only ? ['(withdrawn) every bundled list'] : []),
  ];
}

/** Writing the file again is how a broken one is mended. */
function replacedAt(file: string): Publication | undefined {
  try {
    return readPublished(dirname(file), basename(file));
  } catch {
    return undefined;
  }
}

const titled = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];

/** `build` is this release's own copy of the site. */
export function writeCatalogue(args: string[], build: string): string[] {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { out: text, only: toggle } });
  const { out = CATALOGUE_FILE, only } = values;
  const folder = folderOf(positionals);
  if (isSite(folder) && holdsApp(folder)) throw new Error(`${folder} is a site, not a folder of price lists.`);
  if (dataFilesIn(folder).length === 0) throw new Error(`${folder}: there is no price list (*.json) in this folder`);
  const { publication: own, catalogue } = openFolder(folder, only);
  const publication = { ...own, lists: own.lists?.filter((list) => notWithdrawn(list, own)) };
  const replaced = replacedAt(out);
  writePublication(out, publication, replaced);
  const contents = contentsOf(publication);
  const dropped = replaced ? contentsOf(replaced).filter((entry) => !contents.includes(entry)) : [];
  const findings = [...releaseFindings(build, dirname(out)), ...audienceFindings(catalogue, quoted(folder))];
  return [
    `Wrote ${out}.`,
    ...titled("It lays these over the release's data:", contents),
    ...titled('The file that it replaced also held:', dropped),
    ...hiddenLists(own, folder),
    ...findings.flatMap(linesOf),
  ];
}
