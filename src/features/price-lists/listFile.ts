/** A list as a file of `tariffs/`. */
import { monthOf } from '../../engine/basics/calendar.ts';
import type { PriceList } from '../../engine/basics/catalogue.ts';
import { plain } from '../../input/plain.ts';

/** An id made from a name must not turn the list into a version of a bundled offer. */
export function idFromName(name: string, bundled: readonly PriceList[]): string {
  const id =
    plain(name)
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 40) ?? 'list';
  return id === 'own' || bundled.some(({ offer }) => offer === id) ? `${id}-imported` : id;
}

export function listFile(list: PriceList): { name: string; text: string } {
  const file = { $schema: './price-list.schema.json', ...list };
  return { name: `${list.offer}-${monthOf(list.validFrom)}.json`, text: `${JSON.stringify(file, null, 2)}\n` };
}
