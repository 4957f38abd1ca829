import { type Day, inForceOn, isLongPast, yearOf } from '../basics/calendar.ts';
import { ANY_TARIFF, type Catalogue, CUSTOMER_KINDS, type PriceList, type Text, UNDATED } from '../basics/catalogue.ts';
import { AUDIENCES, audiencesOf, listsFor } from './audience.ts';

/** What may come with two typed rates. */
interface TypedTerms {
  /** Net €, each billed once, in the first month. A bonus is negative. */
  once?: readonly string[];
  /** `true`: the network tariffs come on top. `false`: the price is known to be whole, so a low one is not doubted. */
  traderOnly?: boolean;
  /** As `traderOnly`, with the network charges that these lists print in place of the catalogue's. */
  networkFrom?: readonly PriceList[];
  /** The year of the rates, where it is known, as it is from an invoice. */
  year?: number;
  enteredOn?: Day;
  /** A regulated price, under which a household keeps its aid. */
  regulated?: boolean;
}

export interface Offer extends TypedTerms {
  id: string;
  /** For every kind of customer, oldest first. `basisOn` says which of them applies. */
  lists: PriceList[];
  /** `typed`: two rates with no date. `imported`: a whole list that the visitor brought. */
  own?: 'typed' | 'imported';
  /** Last resort's trader rate, where it comes from SPP's notice. */
  toldRate?: string;
}

export type Standing = 'available' | 'emergency' | 'reference';
/** Why a list is not for this customer. */
export type NotTheirs = 'archive' | 'other-customer' | 'not-for-protected' | 'only-for-protected' | 'aid-ended';
export type ReferenceReason = NotTheirs | 'earlier-year';
export type Freshness = 'newest' | 'superseded' | 'may-be-outdated' | 'archive' | 'undated';

export function offersOf({ lists }: Catalogue): Offer[] {
  const oldestFirst = [...lists].sort((a, b) => a.validFrom.localeCompare(b.validFrom));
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
  const traderOnly = terms.networkFrom ? true : terms.traderOnly;
  const list: PriceList = {
    format: traderOnly ? 3 : 1,
    offer: id,
    kind: 'regular',
    name,
    validFrom: UNDATED,
    source: { title: name },
    schedules: CUSTOMER_KINDS.map((customer) => ({
      customer,
      ...(traderOnly && { plusNetwork: true }),
      bands: [{ tariff: ANY_TARIFF, upToKwh: null }],
      tables: [{ component: traderOnly ? 'trader' : 'bundled', rates: { [ANY_TARIFF]: { fee, energy } } }],
    })),
  };
  return { id, lists: [list], own: 'typed', ...terms, traderOnly };
}

/** The two rates of an offer that `typedOffer` made. */
export function typedRatesOf({ lists }: Offer): Pick<TypedRates, 'fee' | 'energy'> {
  const { fee = '0', energy } = lists[0]!.schedules[0]!.tables[0]!.rates[ANY_TARIFF]!;
  return { fee, energy };
}

/** The same typed rates, taken for the trader's part alone. */
export function asTraderOnly(offer: Offer): Offer {
  const { lists, ...terms } = offer;
  return typedOffer({ ...terms, ...typedRatesOf(offer), name: lists[0]!.name, traderOnly: true });
}

/** Nothing for typed rates that came with no year. */
export function yearOfPrices(offer: Offer, list: PriceList): number | undefined {
  return list.validFrom === UNDATED ? offer.year : yearOf(list.validFrom);
}

/** The lists in force on a day, for any kind of customer. */
export function listsInForce({ lists }: Offer, day: Day): PriceList[] {
  return [...new Set(AUDIENCES.flatMap((audience) => inForceOn(listsFor(lists, audience), day) ?? []))];
}

/** Prices reset each January, so a list from an earlier calendar year may be outdated. */
export function freshnessOf(offer: Offer, list: PriceList, today: Day): Freshness {
  if (list.validFrom === UNDATED) return 'undated';
  if (list.archive) return 'archive';
  const later = offer.lists.filter(({ validFrom }) => validFrom > list.validFrom && validFrom <= today);
  const replaced = later.flatMap(audiencesOf);
  if (audiencesOf(list).every((audience) => replaced.includes(audience))) return 'superseded';
  return yearOf(list.validFrom) < yearOf(today) ? 'may-be-outdated' : 'newest';
}

/** The first day of the latest list: how new a catalogue's prices are. */
export function newestListDay({ lists }: Catalogue): Day {
  return lists.reduce((newest, { validFrom }) => (validFrom > newest ? validFrom : newest), UNDATED);
}

/** The year of the newest prices, once even that is long past. */
export function staleYear(catalogue: Catalogue, today: Day): number | undefined {
  const year = yearOf(newestListDay(catalogue));
  return catalogue.lists.length > 0 && isLongPast(`${year}-12-31`, today) ? year : undefined;
}
