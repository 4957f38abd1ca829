/**
 * The advance and its readings, with the consumption and the price that they were weighed against. They are kept as
 * link parameters, whose meaning never changes.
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

function readSaved(data: unknown): { query: string } | undefined {
  const { query } = Object(data) as { query?: unknown };
  return typeof query === 'string' ? { query } : undefined;
}

export const savedAdvance = defineStore({
  name: PRICED_STORES.advance,
  format: 1,
  schema: { safeParse: (data) => ({ data: readSaved(data) }) },
  empty: { query: '' },
});

export function keptQuery(link: Link): string {
  return toQuery(Object.fromEntries(KEPT_PARAMETERS.map((name) => [name, link[name]])));
}

/** The saved query that this page's form continues. A link from someone else continues none, and replaces nothing. */
let continued: string | undefined;

/** Makes what is in the form the visitor's own, so that it is saved from now on. */
export function claimAdvance(): void {
  continued = savedAdvance.read().data.query;
}

/** No longer true once another tab, a backup or erasing has changed what is saved. */
export function isClaimed(): boolean {
  return continued === savedAdvance.read().data.query;
}

export function saveAdvance(query: string): void {
  continued = query;
  savedAdvance.update(() => ({ query }));
}

/** The address with which a visit starts. The comparison gets the saved figures, unless its link has other ones. */
export function withSavedAdvance(search: string): string {
  const saved = parseQuery(savedAdvance.read().data.query).link;
  const { link } = parseQuery(search);
  const elsewhere = (link.view ?? 'compare') !== 'compare' || link.layout === 'compact';
  const differs = KEPT_PARAMETERS.some((name) => link[name] !== undefined && link[name] !== saved[name]);
  if (saved.advanceAmount === undefined || elsewhere || differs) return search;
  claimAdvance();
  return `${keptQuery(saved)}&${search.slice(1)}`;
}
