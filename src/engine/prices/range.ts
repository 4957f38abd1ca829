/** Prices that are known only between two ends. Each end is an ordinary offer, billed like any other. */
import type { PriceList, Rates } from '../basics/catalogue.ts';
import { Decimal, ZERO } from '../basics/money.ts';
import type { Amounts } from '../billing/bill.ts';
import type { Offer } from './offer.ts';

export type End = 'low' | 'high';
export type Ends<T> = Record<End, T>;

/** An amount to the cent, where both ends are the same, or an estimate of one. */
export interface Span extends Ends<Decimal> {
  exact: boolean;
}

/** A result at a list's main figures, with the same result at both ends where the list has a range. */
export type Ranged<T> = T & { range?: Ends<T> };

const FIELD = { low: 'energyLow', high: 'energyHigh' } as const;

function hasEnd({ schedules }: PriceList, end: End): boolean {
  return schedules.some(({ tables }) => tables.some(({ rates }) => Object.values(rates).some((it) => it[FIELD[end]])));
}

export function hasRange(list: PriceList): boolean {
  return hasEnd(list, 'low') || hasEnd(list, 'high');
}

/** €/kWh at one end. */
export function rateAt(rates: Rates, end: End): string {
  return rates[FIELD[end]] ?? rates.energy;
}

export function isRanged({ energyLow, energyHigh }: Rates): boolean {
  return Boolean(energyLow ?? energyHigh);
}

function withRates(list: PriceList, rateOf: (rates: Rates) => string): PriceList {
  const changed = (all: Record<string, Rates>): Record<string, Rates> =>
    Object.fromEntries(
      Object.entries(all).map(([tariff, rates]) => [tariff, { fee: rates.fee, energy: rateOf(rates) }]),
    );
  const schedules = list.schedules.map((schedule) => ({
    ...schedule,
    tables: schedule.tables.map((table) => ({ ...table, rates: changed(table.rates) })),
  }));
  return { ...list, schedules };
}

/** The offer with every uncertain rate at one end. It is the offer itself where that end is its main figure. */
export function offerAt(offer: Offer, end: End): Offer {
  const lists = offer.lists.map((list) => (hasEnd(list, end) ? withRates(list, (rates) => rateAt(rates, end)) : list));
  return lists.every((list, index) => list === offer.lists[index]) ? offer : { ...offer, lists };
}

/** The offer with every uncertain rate halfway between its ends. */
export function offerAtMiddle(offer: Offer): Offer {
  const middle = (rates: Rates): string => Decimal.sum(rateAt(rates, 'low'), rateAt(rates, 'high')).div(2).toFixed();
  return { ...offer, lists: offer.lists.map((list) => (hasRange(list) ? withRates(list, middle) : list)) };
}

/** Adds both ends to what `price` gave for the offer's main figures. */
export function withRange<T extends object>(main: T, offer: Offer, price: (offer: Offer) => T): Ranged<T> {
  const at = (end: End): T => {
    const moved = offerAt(offer, end);
    return moved === offer ? main : price(moved);
  };
  return { ...main, range: { low: at('low'), high: at('high') } };
}

export function exactly(amount: Decimal): Span {
  return { low: amount, high: amount, exact: true };
}

/** The ends change places for an amount that falls as the price rises, such as a refund. */
export function between(one: Decimal, other: Decimal): Span {
  return one.lte(other) ? { low: one, high: other, exact: false } : { low: other, high: one, exact: false };
}

/** One amount of a result, over the result's range. */
export function spanOf<T>(result: Ranged<T>, amount: (result: T) => Decimal): Span;
export function spanOf<T>(result: Ranged<T>, amount: (result: T) => Decimal | undefined): Span | undefined;
export function spanOf<T>(result: Ranged<T>, amount: (result: T) => Decimal | undefined): Span | undefined {
  const [low, high] = result.range ? [amount(result.range.low), amount(result.range.high)] : [amount(result)];
  return low && (high ? between(low, high) : exactly(low));
}

/** A priced result's net or gross total. */
export function totalOf(result: Ranged<{ bill: Amounts }>, shown: keyof Amounts): Span {
  return spanOf(result, ({ bill }) => bill[shown]);
}

/** What `a` may cost more than `b`. */
export function difference(a: Span, b: Span): Span {
  return { low: a.low.minus(b.high), high: a.high.minus(b.low), exact: a.exact && b.exact };
}

/** The part of a difference that is certain: the gap between the nearer ends, or zero where the spans overlap. */
export function certainPart({ low, high }: Span): Decimal {
  return low.gt(0) ? low : high.lt(0) ? high : ZERO;
}
