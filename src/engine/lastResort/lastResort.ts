/** What last-resort supply costs one supply point. */
import { addDays, type Day, isDay, monthOf, newYearsOf, type Period, splitAt, yearOf } from '../basics/calendar.ts';
import type { Catalogue, CustomerKind, Taxes } from '../basics/catalogue.ts';
import { type Decimal, sum, ZERO } from '../basics/money.ts';
import { type NoPrice, type Notice, uniqueNotices } from '../basics/notices.ts';
import type { Bill, RatePeriod } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import { resolveScenario, type Scenario, type ScenarioInput } from '../consumption/scenario.ts';
import { aidEndBy, hasAidOn } from '../prices/aid.ts';
import { listsFor } from '../prices/audience.ts';
import { type Offer, offersOf } from '../prices/offer.ts';
import { datedRates, type PricedPeriod } from '../prices/quote.ts';
import { knowsStartingRate, withToldRate } from '../prices/toldRate.ts';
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
  /** For a protected customer who stays past the last day for which aid is set: the bill if it ends on that day. */
  withoutAid?: { aidUntil: Day; bill: Bill };
  /** All six months, whenever the customer leaves. */
  fullTerm: Bill;
  fullTermRates: PricedPeriod[];
  /** DPI terms 9.1: at most the cost of six months. */
  maxDeposit: Decimal;
  /** A year of the period for which we hold no list, so that older prices stand in. */
  unpricedYear?: number;
  /** Whether the first day's rate is known: from a list of that month, or from SPP's notice. */
  startingRateKnown: boolean;
  /** The 1 January on which the price is set anew, if we hold no list of that year for it. */
  unpricedReset?: Day;
  notices: Notice[];
}

export function isLastResort({ lists }: Offer): boolean {
  return lists.some(({ kind }) => kind === 'last-resort');
}

/** Bills the share of the yearly consumption that falls on the days of the rates. */
export function billShareOfYear({ yearlyKwh: kwh, weights }: Scenario, rates: readonly RatePeriod[]): Bill {
  return computeBill([{ from: rates[0]!.from, to: rates.at(-1)!.to, kwh, weights, per: 'year' }], rates);
}

/** Whether we hold the list of the month in which supply starts, already in force on its first day. */
export function holdsStartingList(catalogue: Catalogue, customer: CustomerKind, firstDay: Day): boolean {
  const offer = offersOf(catalogue).find(isLastResort);
  const lists = listsFor(offer?.lists ?? [], customer).filter(({ validFrom }) => validFrom <= firstDay);
  return offer !== undefined && knowsStartingRate({ ...offer, lists }, monthOf(firstDay));
}

function ifAidEnds(taxes: Taxes, offer: Offer, scenario: Scenario, { from, to }: Period): LastResort['withoutAid'] {
  const end = aidEndBy(scenario.aid, to);
  if (!scenario.protected || !end || end.certain) return undefined;
  const aidUntil = end.lastDay;
  const rates = splitAt({ from, to }, [addDays(aidUntil, 1)]).flatMap((piece) => {
    const buyer = { ...scenario, protected: piece.to <= aidUntil };
    return lockedRates(taxes, offer, buyer, { ...piece, kwh: ZERO }, from).periods;
  });
  return { aidUntil, bill: billShareOfYear(scenario, rates) };
}

function unpricedResetOf(period: Period, rates: readonly PricedPeriod[]): Day | undefined {
  const [, reset] = newYearsOf(period);
  return reset && rates.at(-1)!.list.validFrom < reset ? reset : undefined;
}

/** Without `to`, supply runs for all six months. Throws a RangeError for a malformed day. */
export function lastResort(
  catalogue: Catalogue,
  input: ScenarioInput,
  days: { from: Day; to?: Day },
): LastResort | LastResortRefusal | NoPrice {
  if (!isDay(days.from) || !isDay(days.to ?? days.from)) throw new RangeError('from and to must be dates');
  const lastDay = lastPossibleDay(days.from);
  const asked = resolveScenario(catalogue, { ...input, prices: 'history' });
  const scenario = { ...asked, protected: hasAidOn(asked, days.from) || hasAidOn(asked, lastDay) };
  const listed = offersOf(catalogue).find(isLastResort);
  if (!listed) return { code: 'no-last-resort-list' };
  const offer = withToldRate(listed, scenario.dpiRate, days.from);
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
    withoutAid: ifAidEnds(taxes, offer, scenario, billed),
    fullTerm,
    fullTermRates: full.periods,
    maxDeposit: fullTerm.gross,
    unpricedYear: unpricedYearOf(rates),
    startingRateKnown: offer.toldRate !== undefined || holdsStartingList(catalogue, scenario.customer, from),
    unpricedReset: unpricedResetOf(billed, rates),
    notices: uniqueNotices(rates.flatMap((rate) => rate.notices)),
  };
}

/** Whether a price that we lack may move the total, so that its cents mean nothing. */
export function isRough({ startingRateKnown, unpricedYear }: LastResort): boolean {
  return !startingRateKnown || unpricedYear !== undefined;
}

/** The part of the total, from 0 to 1, that falls on `firstDay`'s month and later. */
export function shareFrom({ bill }: LastResort, firstDay: Day): Decimal {
  const later = sum(bill.months.filter(({ month }) => month >= monthOf(firstDay)).map(({ gross }) => gross));
  return later.isZero() ? ZERO : later.div(bill.gross);
}

/** Prices reset each January, so a list of an earlier year only stands in for the real one. */
export function unpricedYearOf(rates: readonly PricedPeriod[]): number | undefined {
  const stale = rates.find(({ to, list }) => yearOf(to) > yearOf(list.validFrom));
  return stale && Math.max(yearOf(stale.from), yearOf(stale.list.validFrom) + 1);
}
