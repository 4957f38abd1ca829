/** Which offer a customer is taken to pay on each day of a billing year. */
import { addDays, type Day, monthOf, newYearsOf, type Period, splitAt, yearOf } from '../basics/calendar.ts';
import type { Catalogue } from '../basics/catalogue.ts';
import { paidPrice } from '../comparison/aidOutlook.ts';
import { compare } from '../comparison/compare.ts';
import { resolveScenario, type ScenarioInput } from '../consumption/scenario.ts';
import { type Offer, offersOf } from '../prices/offer.ts';
import { basisOn } from '../prices/priceOn.ts';
import { offerChangeDays } from '../prices/quote.ts';
import { taxChangeDays } from '../prices/taxes.ts';

/** The customer, the offer that they have now, and the others that they brought. */
export interface Payer {
  input: ScenarioInput;
  current?: Offer;
  ownOffers: readonly Offer[];
}

export interface Paid {
  offer: Offer;
  /**
   * `leading`: the one that the comparison would lead with. `stand-in`: for the current offer's unknown aided price.
   * `earliest`: we hold no price for so early a day, so the first that we hold serves.
   */
  why: 'current' | 'leading' | 'stand-in' | 'earliest';
}

export interface Supply extends Paid, Period {
  protected: boolean;
  /** The day whose list prices these days. */
  priceDay: Day;
}

/** Nothing where we hold no price at all for that day. */
export function paidOn(catalogue: Catalogue, { input, current, ownOffers }: Payer, day: Day): Paid | undefined {
  const buyer = resolveScenario(catalogue, { ...input, current: current?.id });
  function hasBegun(offer: Offer): boolean {
    const { list, notTheirs } = basisOn(offer, buyer, day);
    return !notTheirs && (offer.year ? `${offer.year}-01-01` : list.validFrom) <= day;
  }

  const theirs = current && hasBegun(current) ? current : undefined;
  if (theirs && basisOn(theirs, buyer, day).certainty !== 'upper-bound') return { offer: theirs, why: 'current' };
  const brought = [...new Set([...ownOffers, ...(theirs?.own ? [theirs] : [])])].filter(hasBegun);
  const quote = paidPrice(
    compare(catalogue, { ...input, start: monthOf(day), prices: day, current: theirs?.id }, brought),
  );
  if (!quote) return undefined;
  return { offer: quote.offer, why: !theirs ? 'leading' : quote.offer.id === theirs.id ? 'current' : 'stand-in' };
}

/** The case that the aid ends: its last day and, unless it is to be found as on any day, the offer billed from then on. */
export interface AidEnds {
  until: Day;
  offer?: Offer;
}

/** Typed rates from the time of the aid are taken to have it in them, so they end with it. */
function withoutAid({ input, current, ownOffers }: Payer, { until, offer }: AidEnds): Payer {
  const endsToo = current?.own === 'typed' && (current.year ?? 0) <= yearOf(until);
  return {
    input: { ...input, protected: false },
    current: offer ?? (endsToo ? undefined : current),
    ownOffers: ownOffers.filter(({ id }) => id !== current?.id),
  };
}

function changeDays(catalogue: Catalogue, { input, current, ownOffers }: Payer, year: Period): Day[] {
  const scenario = resolveScenario(catalogue, input);
  const offers = [...offersOf(catalogue), ...ownOffers, ...(current ? [current] : [])];
  const listDays = offers.flatMap((offer) => offerChangeDays(offer, scenario));
  return [...listDays, ...taxChangeDays(catalogue.taxes), ...newYearsOf(year)];
}

/** None where we hold no price for the year's end. A day named in `input.prices` holds its lists throughout. */
export function suppliesOf(catalogue: Catalogue, payer: Payer, year: Period, aidEnds?: AidEnds): Supply[] {
  const held = payer.input.prices === 'history' ? undefined : payer.input.prices;
  const unaidedFrom = aidEnds ? [addDays(aidEnds.until, 1)] : [];
  const supplies: Supply[] = [];
  for (const piece of splitAt(year, [...changeDays(catalogue, payer, year), ...unaidedFrom]).reverse()) {
    const then = aidEnds && piece.from > aidEnds.until ? withoutAid(payer, aidEnds) : payer;
    const priceDay = held ?? piece.from;
    const paid = paidOn(catalogue, then, priceDay);
    const [later] = supplies;
    if (paid) supplies.unshift({ ...piece, ...paid, protected: Boolean(then.input.protected), priceDay });
    else if (later) supplies.unshift({ ...later, ...piece, why: 'earliest' });
    else return [];
  }
  return supplies;
}
