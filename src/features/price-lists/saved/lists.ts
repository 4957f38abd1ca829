/** Saved lists, and their way to and from the files of `tariffs/`. */
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { sk } from '../../../i18n/format.ts';
import { importedLists } from '../../../state/saved/importedLists.ts';
import { idFromName, listFile } from '../listFile.ts';

/** A saved id is this prefix and then the id for the file, so it is neither a bundled offer's nor another import's. */
const PREFIX = /^imported-[0-9a-f]{8}-?/;
const MAX_ID_LENGTH = 60;

export function withNewId(list: PriceList): PriceList {
  const unique = crypto.getRandomValues(new Uint32Array(1))[0]!.toString(16).padStart(8, '0');
  return { ...list, offer: `imported-${unique}-${list.offer.replace(PREFIX, '')}`.slice(0, MAX_ID_LENGTH) };
}

/** Replaces the list with this id. If there is none, it goes in at `index`, by default last. */
export function putList(list: PriceList, index = Infinity): void {
  importedLists.update((lists) =>
    lists.some(({ offer }) => offer === list.offer)
      ? lists.map((saved) => (saved.offer === list.offer ? list : saved))
      : [...lists.slice(0, index), list, ...lists.slice(index)],
  );
}

export function removeList({ offer }: PriceList): void {
  importedLists.update((lists) => lists.filter((saved) => saved.offer !== offer));
}

export function toFile(list: PriceList, bundled: readonly PriceList[]): { name: string; text: string } {
  return listFile({ ...list, offer: list.offer.replace(PREFIX, '') || idFromName(sk.text(list.name), bundled) });
}
