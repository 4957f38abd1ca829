/** What is found in a document, before anyone has confirmed it. Whatever is `undefined` becomes a question. */
import type { Day } from '../../engine/basics/calendar.ts';
import type { CustomerKind, ListComponent, ListRules } from '../../engine/basics/catalogue.ts';
import type { Decimal } from '../../engine/basics/money.ts';
import type { Place } from '../files/table.ts';
import type { RateUnit } from '../price.ts';

export type Role = ListComponent | 'cap' | 'unused';
/** A fee by the month or the year, or an energy rate. */
export type Measure = 'month' | 'year' | RateUnit | 'unused';
export type Vat = 'net' | 'gross';
export type Kind = 'fee' | 'energy';

export interface Meaning {
  role?: Role;
  measure?: Measure;
  vat?: Vat;
}

/** "Cena za dodávku" is the trader's part in one list and the whole price in another. */
export type Label = Omit<Meaning, 'role'> & { role?: Role | 'supply' };

interface Figure {
  /** A plain decimal with all its printed places, or '' in a row that could not be read. */
  amount: string;
  place: Place;
  /** Its own cell is blank, and it is taken from the one before. */
  repeated?: boolean;
}

/** Figures are by tariff: D1, M1, J1 for a joint "D1/M1", or T1 where the name does not say whose it is. */
export type Column<Said extends Label = Meaning> = Said & {
  figures: Record<string, Figure>;
  /** The document's own words for it. */
  heading?: string;
};

export interface FoundTable<Said extends Label = Meaning> {
  /** None where the document does not say. */
  customers: CustomerKind[];
  place: Place;
  /** The line of the document that names it. */
  caption: string;
  /** As in "Tabuľka č. 3". */
  number?: string;
  /** It is one of the components that the document lists under a heading of totals. */
  partOfTotal?: boolean;
  /** Its header seems to give fees without VAT and rates with it, or the reverse. */
  mixedVat?: boolean;
  columns: Column<Said>[];
}

/** What is taken for granted, or looks wrong. Each is shown with the preview. */
export type Remark =
  | { code: 'units-by-size' | 'vat-by-ratio' | 'totals-agree' | 'cap-until' | 'excise-removed' }
  | { code: 'standard-limits' | 'old-limits' | 'tariffs-by-limits' }
  | { code: 'network-included'; components: ListComponent[] }
  | { code: 'vat-by-note'; vat: Vat }
  | { code: 'net-derived'; percent: string }
  /** `held`: the first day of the network tariffs that would complete the price today. */
  | { code: 'network-added'; components: ListComponent[]; year: number; held?: Day }
  | { code: 'unread-row'; place: Place; text: string }
  | { code: 'odd-row'; place: Place; text: string; expected: number }
  | { code: 'vat-differs'; place: Place; tariff: string; printed: Decimal; computed: Decimal }
  | { code: 'mark-dropped'; place: Place; printed: string }
  | { code: 'cap-unused' | 'network-left-out' | 'aided' }
  | { code: 'missing-tariff' | 'implausible-rate' | 'below-network'; tariff: string };

export interface Findings {
  tables: FoundTable[];
  /** Upper limits in kWh, where printed. */
  limits: Record<string, string | null>;
  reprice?: ListRules['reprice'];
  /** A line that starts by calling the document a price list. It can name the offer. */
  title?: string;
  /** The first line that says in other words what the document is. It can stand for the source. */
  subject?: string;
  /** Every day that the document may mean as its first. */
  days: Day[];
  vatPercent?: string;
  lastResort: boolean;
  mentionsExcise: boolean;
  /** Whether its prices have the state's aid in them, if it speaks of aid. */
  aid?: 'with' | 'without' | 'open';
  /** Its text says that some price is without the network's charges. */
  leavesOutNetwork: boolean;
  remarks: Remark[];
}

export function kindOf({ measure }: Label): Kind | undefined {
  if (!measure || measure === 'unused') return undefined;
  return measure === 'month' || measure === 'year' ? 'fee' : 'energy';
}

export function onlyOne<T>(items: readonly T[]): T | undefined {
  return new Set(items).size === 1 ? items[0] : undefined;
}

export const tariffName = (tariff: string): string => tariff.replace(/^J(\d)/, 'D$1/M$1');
