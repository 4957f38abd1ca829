/** The municipalities and their correction numbers. The table is large, so it is fetched when first needed. */
import type { Town, Towns } from './town.ts';

let towns: Towns | undefined;

export async function loadTowns(): Promise<Towns> {
  return (towns ??= (await import('./townTable.ts')).TOWNS);
}

export const loadedTowns = (): Towns | undefined => towns;

/** The table is loaded before a link that names a town is read, so `townOf(link.town)` needs no waiting. */
export function townOf(code: string | undefined): Town | undefined {
  return code ? towns?.get(code) : undefined;
}

export function townLabel({ name, district, namesake }: Town): string {
  return namesake ? `${name} (${district})` : name;
}
