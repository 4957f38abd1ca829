/** Tells what an owner wrote from what they only copied out of a release, which a later release may then correct. */
import type { Publication } from './publication.ts';

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

function inKeyOrder(_key: string, value: unknown): unknown {
  if (!value || typeof value !== 'object' || Array.isArray(value)) return value;
  const fields = Object.entries(value).filter(([key]) => key !== '$schema');
  return Object.fromEntries(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** FNV-1a of the content, whatever the order of its fields. It spares the app a copy of each earlier release's data. */
export function fingerprintOf(data: unknown): string {
  const bytes = new TextEncoder().encode(JSON.stringify(data, inKeyOrder));
  return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, FNV_PRIME), FNV_OFFSET) >>> 0).toString(16);
}

export function withoutCopies(publication: Publication, copied: readonly string[]): Publication {
  const isOwn = (data: unknown): boolean => data !== undefined && !copied.includes(fingerprintOf(data));
  const own = <T>(entries: readonly T[] = []): T[] | undefined =>
    entries.some(isOwn) ? entries.filter(isOwn) : undefined;
  const { only, lists, taxes, aid, network, profiles, daysOfRest } = publication;
  const [vat, excise] = [own(taxes?.vat), own(taxes?.excise)];
  const [periods, tariffs] = [own(aid?.periods), own(network?.tariffs)];
  return {
    ...publication,
    lists: only ? lists : own(lists),
    taxes: (vat ?? excise) && { format: 1, vat, excise },
    aid: periods && { format: 1, periods },
    network: tariffs && { format: 1, tariffs },
    profiles: isOwn(profiles) ? profiles : undefined,
    daysOfRest: isOwn(daysOfRest) ? daysOfRest : undefined,
  };
}
