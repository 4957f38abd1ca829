import { writeFileSync } from 'node:fs';
import { bundledCatalogue } from '../catalogue/bundled.ts';
import { readCatalogueFolder } from '../catalogue/folder.ts';
import { CATALOGUE_FILE } from '../catalogue/publication/publication.ts';
import type { PriceList } from '../engine/basics/catalogue.ts';
import { newestListDay } from '../engine/prices/offer.ts';

const nameOf = ({ offer, validFrom }: PriceList): string => `${offer} from ${validFrom}`;

/** A list in the folder replaces the bundled one of the same offer and day. */
export function writeCatalogue(
  folder: string,
  { out = CATALOGUE_FILE, only = false }: { out?: string; only?: boolean },
): string {
  const own = readCatalogueFolder(folder, bundledCatalogue);
  const all = [...(only ? [] : bundledCatalogue.lists), ...own.lists];
  const catalogue = { ...own, lists: [...new Map(all.map((list) => [nameOf(list), list])).values()] };
  const bundledDay = newestListDay(bundledCatalogue);
  if (newestListDay(catalogue) < bundledDay) {
    throw new Error(
      `The app would ignore this catalogue, because it bundles a later list (${bundledDay}). Leave out --only.`,
    );
  }
  writeFileSync(out, `${JSON.stringify(catalogue)}\n`);
  return [`Wrote ${out} with these lists:`, ...catalogue.lists.map((list) => `  ${nameOf(list)}`)].join('\n');
}
