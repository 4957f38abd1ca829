/** What last-resort supply costs one supply point. */
import { type Day, isDay, type Period, yearOf } from '../basics/calendar.ts';
import type { Catalogue } from '../basics/catalogue.ts';
import { type Decimal, sum, ZERO } from '../basics/money.ts';
import { type NoPrice, type Notice, uniqueNotices } from '../basics/notices.ts';
import type { Bill, RatePeriod } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import { resolveScenario, type Scenario, type ScenarioInput } from '../consumption/scenario.ts';
import { type Offer, offersOf } from '../prices/offer.ts';
import { datedRates, type PricedPeriod } from '../prices/quote.ts';
import { lastPossibleDay, lockedRates } from './priceLock.ts';

export type LastResortRefusal =
  | { code: 'no-last-resort-list' }
  | { code: 'before-first-list'; firstDay: Day }
  | { code: 'ends-before-start' }
  | { code: 'over-six-months'; lastDay: Day };

export interface LastResort {
  scenario: Scenario;
  offer: Offer;
  period: Period;
  lastPossibleDay: Day;
  /** At the locked price, before any refund. */
  bill: Bill;
  rates: PricedPeriod[];
  /** If every new list applied in full from its first day. */
  repriced: Bill;
  /** With protected status the other way round. */
  otherStatus: Bill;
  /** All six months, whenever the customer leaves. */
  fullTerm: Bill;
  fullTermRates: PricedPeriod[];
  /** DPI terms 9.1: at most the cost of six months. */
  maxDeposit: Decimal;
  /** A year of the period for which we hold no list, so that older prices stand in. */
  unpricedYear?: number;
  notices: Notice[];
}

export function isLastResort({ lists }: Offer): boolean {
  return lists.some(({ kind }) => kind === 'last-resort');
}

/** Bills the share of the yearly consumption that falls on the days of the rates. */
export function billShareOfYear({ yearlyKwh: kwh, weights }: Scenario, rates: readonly RatePeriod[]): Bill {
  return computeBill([{ from: rates[0]!.from, to: rates.at(-1)!.to, kwh, weights, per: 'year' }], rates);
}

/** Without `to`, supply runs for all six months. Throws a RangeError for a malformed day. */
export function lastResort(
  catalogue: Catalogue,
  input: ScenarioInput,
  days: { from: Day; to?: Day },
): LastResort | LastResortRefusal | NoPrice {
  if (!isDay(days.from) || !isDay(days.to ?? days.from)) throw new RangeError('from and to must be dates');
  const scenario = resolveScenario(catalogue, { ...input, prices: 'history' });
  const offer = offersOf(catalogue).find(isLastResort);
  if (!offer) return { code: 'no-last-resort-list' };
  const lastDay = lastPossibleDay(days.from);
  const { from, to = lastDay } = days;
  const firstDay = offer.lists[0]!.validFrom;
  if (from < firstDay) return { code: 'before-first-list', firstDay };
  if (to < from) return { code: 'ends-before-start' };
  if (to > lastDay) return { code: 'over-six-months', lastDay };

  const { taxes } = catalogue;
  const billed = { from, to, kwh: ZERO };
  const full = lockedRates(taxes, offer, scenario, { ...billed, to: lastDay });
  if (full.gaps[0]) return full.gaps[0];
  const rates = lockedRates(taxes, offer, scenario, billed).periods;
  const otherRates = lockedRates(taxes, offer, { ...scenario, protected: !scenario.protected }, billed).periods;
  const fullTerm = billShareOfYear(scenario, full.periods);
  return {
    scenario,
    offer,
    period: { from, to },
    lastPossibleDay: lastDay,
    bill: billShareOfYear(scenario, rates),
    rates,
    repriced: billShareOfYear(scenario, datedRates(taxes, offer, scenario, billed).periods),
    otherStatus: billShareOfYear(scenario, otherRates),
    fullTerm,
    fullTermRates: full.periods,
    maxDeposit: fullTerm.gross,
    unpricedYear: unpricedYearOf(rates),
    notices: uniqueNotices(rates.flatMap((rate) => rate.notices)),
  };
}

/** The part of the total, from 0 to 1, that falls in the years for which we hold no list. */
export function unpricedShare({ bill, unpricedYear = Infinity }: LastResort): Decimal {
  const unpriced = sum(bill.months.filter(({ month }) => yearOf(month) >= unpricedYear).map(({ gross }) => gross));
  return unpriced.isZero() ? ZERO : unpriced.div(bill.gross);
}

/** Prices reset each January, so a list of an earlier year only stands in for the real one. */
export function unpricedYearOf(rates: readonly PricedPeriod[]): number | undefined {
  const stale = rates.find(({ to, list }) => yearOf(to) > yearOf(list.validFrom));
  return stale && Math.max(yearOf(stale.from), yearOf(stale.list.validFrom) + 1);
}
