/**
 * The advance and what was paid, with the consumption and the price that they are weighed against. They are kept under
 * the names of the link's parameters, whose meaning never changes. Meter readings belong in the diary.
 */
import { ADVANCE_PARAMETERS } from '../link/advanceParameters.ts';
import { OFFER_FIELDS } from '../link/ownParameters.ts';
import type { Link, ParameterName } from '../link/parameters.ts';
import { parseQuery, toQuery } from '../link/query.ts';
import { PRICED_STORES } from './keys.ts';
import { defineStore } from './store.ts';

export const KEPT_PARAMETERS: readonly ParameterName[] = [
  ...(['customer', 'protected', 'exciseExempt', 'kwh', 'unit', 'profile', 'months', 'measuredDays', 'tariff'] as const),
  ...(['town', 'correction', 'calorific', 'dpiRate', 'offers', 'current'] as const),
  ...OFFER_FIELDS,
  ...(Object.keys(ADVANCE_PARAMETERS) as ParameterName[]),
];

export function keptOf(link: Link): Link {
  return Object.fromEntries(KEPT_PARAMETERS.flatMap((name) => (link[name] === undefined ? [] : [[name, link[name]]])));
}

export const sameKept = (one: Link, other: Link): boolean => KEPT_PARAMETERS.every((name) => one[name] === other[name]);

/** Format 1 held the same parameters as a query string. Both are checked by the link's own rules. */
function readSaved(data: unknown): { fields: Link } | undefined {
  const { fields, query } = Object(data) as { fields?: unknown; query?: unknown };
  const search = fields && typeof fields === 'object' ? toQuery(fields) : query;
  return typeof search === 'string' ? { fields: keptOf(parseQuery(search).link) } : undefined;
}

export const savedAdvance = defineStore<{ fields: Link }>({
  name: PRICED_STORES.advance,
  format: 2,
  earlier: [1],
  schema: { safeParse: (data) => ({ data: readSaved(data) }) },
  empty: { fields: {} },
});

const savedFields = (): Link => savedAdvance.read().data.fields;

/** What this page's form continues. A link from someone else continues nothing, and replaces nothing. */
let continued: Link | undefined;

/** Makes what is in the form the visitor's own, so that it is saved from now on. */
export function claimAdvance(): void {
  continued = savedFields();
}

/** Leaves what is saved as it is, whatever the form holds next. */
export function releaseAdvance(): void {
  continued = undefined;
}

/** No longer true once another tab, a backup or erasing has changed what is saved. */
export function isClaimed(): boolean {
  return continued !== undefined && sameKept(continued, savedFields());
}

export function saveAdvance(fields: Link): void {
  continued = fields;
  savedAdvance.update(() => ({ fields }));
}

/**
 * What the form starts with. The comparison gets the saved figures, unless its link has other ones. Those of a reminder
 * are as old as the reminder, so they serve only where nothing is saved.
 */
export function startingLink(opened: Link): Link {
  const link: Link = { ...opened, reminder: undefined };
  const saved = savedFields();
  const elsewhere = (link.view ?? 'compare') !== 'compare' || link.layout === 'compact';
  const differs = KEPT_PARAMETERS.some((name) => link[name] !== undefined && link[name] !== saved[name]);
  if (saved.advanceAmount === undefined || elsewhere || (differs && opened.reminder !== '1')) return link;
  claimAdvance();
  return { ...link, ...Object.fromEntries(KEPT_PARAMETERS.map((name) => [name, saved[name]])) };
}
