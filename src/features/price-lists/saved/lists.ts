/** Saved lists, and their way to and from the files of `tariffs/`. */
import { importedLists } from '../../../state/saved/importedLists.ts';
import { monthOf } from '../../../engine/basics/calendar.ts';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { sk } from '../../../i18n/format.ts';
import { plain } from '../../../input/plain.ts';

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
      : lists.toSpliced(index, 0, list),
  );
}

export function removeList({ offer }: PriceList): void {
  importedLists.update((lists) => lists.filter((saved) => saved.offer !== offer));
}

/** An id made from the name must not turn the list into a version of a bundled offer. */
function idFromName({ name }: PriceList, bundled: readonly PriceList[]): string {
  const id =
    plain(sk.text(name))
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 40) ?? 'list';
  return id === 'own' || bundled.some(({ offer }) => offer === id) ? `${id}-imported` : id;
}

export function toFile(list: PriceList, bundled: readonly PriceList[]): { name: string; text: string } {
  const offer = list.offer.replace(PREFIX, '') || idFromName(list, bundled);
  const file = { $schema: './price-list.schema.json', ...list, offer };
  return { name: `${offer}-${monthOf(list.validFrom)}.json`, text: `${JSON.stringify(file, null, 2)}\n` };
}
