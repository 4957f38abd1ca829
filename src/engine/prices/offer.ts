import { type Day, yearOf } from '../basics/calendar.ts';
import { ANY_TARIFF, type Catalogue, CUSTOMER_KINDS, type PriceList, type Text, UNDATED } from '../basics/catalogue.ts';
import type { Scenario } from '../consumption/scenario.ts';

/** What may come with two typed rates. */
interface TypedTerms {
  /** Net €, each billed once, in the first month. A bonus is negative. */
  once?: readonly string[];
  /** The rates are the trader's part only, and the latest network charges among these lists complete them. */
  networkFrom?: readonly PriceList[];
  enteredOn?: Day;
  /** A regulated price, under which a household keeps its aid. */
  regulated?: boolean;
}

export interface Offer extends TypedTerms {
  id: string;
  /** Its versions, oldest first. */
  lists: PriceList[];
  /** `typed`: two rates with no date. `imported`: a whole list that the visitor brought. */
  own?: 'typed' | 'imported';
}

export type Standing = 'available' | 'emergency' | 'reference';
export type ReferenceReason = 'archive' | 'other-customer' | 'not-for-protected' | 'only-for-protected';
export type Freshness = 'newest' | 'superseded' | 'may-be-outdated' | 'archive' | 'undated';

export function offersOf({ lists }: Catalogue): Offer[] {
  const oldestFirst = [...lists].sort((a, b) => (a.validFrom < b.validFrom ? -1 : 1));
  const ids = [...new Set(lists.map((list) => list.offer))];
  return ids.map((id) => ({ id, lists: oldestFirst.filter((list) => list.offer === id) }));
}

export interface TypedRates extends TypedTerms {
  id: string;
  name: Text;
  /** Net €/month. */
  fee: string;
  /** Net €/kWh. */
  energy: string;
}

/** An offer of one monthly fee and one energy rate, on any day and for anyone. */
export function typedOffer({ id, name, fee, energy, ...terms }: TypedRates): Offer {
  const list: PriceList = {
    format: 1,
    offer: id,
    kind: 'regular',
    name,
    validFrom: UNDATED,
    source: { title: name },
    schedules: CUSTOMER_KINDS.map((customer) => ({
      customer,
      bands: [{ tariff: ANY_TARIFF, upToKwh: null }],
      tables: [{ component: terms.networkFrom ? 'trader' : 'bundled', rates: { [ANY_TARIFF]: { fee, energy } } }],
    })),
  };
  return { id, lists: [list], own: 'typed', ...terms };
}

/** Why this customer cannot buy from the list, if they cannot. */
export function referenceReason(
  list: PriceList,
  buyer: Pick<Scenario, 'customer' | 'protected'>,
): ReferenceReason | undefined {
  if (list.archive) return 'archive';
  const schedule = list.schedules.find(({ customer }) => customer === buyer.customer);
  if (!schedule) return 'other-customer';
  if (schedule.onlyProtected && !buyer.protected) return 'only-for-protected';
  return schedule.excludesProtected && buyer.protected ? 'not-for-protected' : undefined;
}

/** Prices reset each January, so a list from an earlier calendar year may be outdated. */
export function freshnessOf(offer: Offer, list: PriceList, today: Day): Freshness {
  if (list.validFrom === UNDATED) return 'undated';
  if (list.archive) return 'archive';
  if (offer.lists.some(({ validFrom }) => validFrom > list.validFrom && validFrom <= today)) return 'superseded';
  return yearOf(list.validFrom) < yearOf(today) ? 'may-be-outdated' : 'newest';
}

/** The first day of the latest list: how new a catalogue's prices are. */
export function newestListDay({ lists }: Catalogue): Day {
  return lists.reduce((newest, { validFrom }) => (validFrom > newest ? validFrom : newest), UNDATED);
}
