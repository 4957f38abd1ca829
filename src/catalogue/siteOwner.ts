/** `site.json`: who runs and finances this copy of the site. Every page reads it, so it is checked without zod. */
import type { PriceList } from '../engine/basics/catalogue.ts';
import { bytesOf, decodeJson } from '../input/files/decode.ts';
import { plain } from '../input/plain.ts';

export const SITE_FILE = 'site.json';
export const MAX_LINE_LENGTH = 300;

export interface SiteOwner {
  format: 1;
  operator: string;
  contact: string;
  financedBy?: string;
  /** Whether a gas supplier is among those named, where the owner has said so outright. */
  financedBySupplier?: boolean;
  /** The site's public address, from which an export makes the sitemap and the page's links to itself. */
  url?: string;
}

const isLine = (value: unknown): boolean => typeof value === 'string' && value.length <= MAX_LINE_LENGTH;
const isOptionalLine = (value: unknown): boolean => value === undefined || isLine(value);

const FIELDS: Record<keyof SiteOwner, (value: unknown) => boolean> = {
  format: (value) => value === 1,
  operator: isLine,
  contact: isLine,
  financedBy: isOptionalLine,
  financedBySupplier: (value) => value === undefined || typeof value === 'boolean',
  url: isOptionalLine,
};

/** Throws an error that names the first faulty field. */
export function readSiteOwner(json: unknown): SiteOwner {
  const fields: Record<string, unknown> = Object(json);
  const [faulty] = Object.entries(FIELDS).find(([name, accepts]) => !accepts(fields[name])) ?? [];
  if (faulty) throw new Error(`${SITE_FILE}: ${faulty} is not valid`);
  return json as SiteOwner;
}

export async function fetchSiteOwner(): Promise<SiteOwner> {
  return readSiteOwner(decodeJson(await bytesOf(await fetch(SITE_FILE, { cache: 'no-cache' }))));
}

const TRADE_WORDS = /plyn|gas\b|energ|dodavatel|supplier/;

const wordsOf = (text: string): string[] => plain(text).match(/[a-z0-9]+/g) ?? [];

/**
 * A supplier is known by the first word of its name, as "ZSE" is, or by a word of the trade. That errs towards
 * silence: a false claim of independence is worse than none.
 */
export function isIndependent(
  { financedBy = '', financedBySupplier }: SiteOwner,
  lists: readonly PriceList[],
): boolean {
  if (financedBySupplier !== undefined) return !financedBySupplier;
  const named = wordsOf(financedBy);
  return (
    !TRADE_WORDS.test(named.join(' ')) && !lists.some(({ supplier = '' }) => named.includes(wordsOf(supplier)[0] ?? ''))
  );
}
