/** Will the advances be enough? One billing year of one supply point, billed day by day ahead of its settlement. */
import { addDays, type Day, firstDayOf, isDay, type Period } from '../basics/calendar.ts';
import type { Catalogue, PriceList } from '../basics/catalogue.ts';
import { check } from '../basics/check.ts';
import { Decimal, type DecimalValue, ONE, roundToCent, sum, ZERO } from '../basics/money.ts';
import { isNoPrice, type NoPrice } from '../basics/notices.ts';
import type { Bill } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import { grossRate } from '../billing/grossRate.ts';
import { matchingBand, scheduleFor, standardBands } from '../consumption/bands.ts';
import { resolveScenario, type Scenario, type ScenarioInput } from '../consumption/scenario.ts';
import type { Offer } from '../prices/offer.ts';
import { basisOn, priceOn } from '../prices/priceOn.ts';
import type { PricedPeriod } from '../prices/quote.ts';
import { type End, type Ends, hasRange, offerAt, offerAtMiddle } from '../prices/range.ts';
import { vatRateOn } from '../prices/taxes.ts';
import { onceCharges } from '../prices/typedPrice.ts';
import { ADVANCES_A_YEAR, billingYear, evenAdvance, MONTHS_A_YEAR, paymentDays } from './billingYear.ts';
import { expectedUse, followsWeather, type SoFar, WINTERS } from './expectedUse.ts';
import {
  type Outcome,
  outcomeOf,
  type Progress,
  progressOf,
  type Stated,
  type Suggestion,
  suggestionFor,
} from './payments.ts';
import { type AidEnds, type Paid, suppliesOf, type Supply } from './supplies.ts';

export interface AdvanceInput extends Stated {
  /** One advance, with VAT. */
  amount: DecimalValue;
  /** How many a year, 1–12. By default 11 for a household and 12 for a business. */
  count?: number;
  /** The days on which they are due, where an invoice lists them. They count only if there is one for each advance. */
  dueDays?: readonly Day[];
  /** The billing year's first day. By default that of the first month compared. */
  from?: Day;
  /** The kWh used in that year up to the start of a day. */
  soFar?: { kwh: DecimalValue; on: Day };
  aidEnds?: AidEnds;
  /** The customer's other offers, with which the comparison may lead. */
  ownOffers?: readonly Offer[];
}

export type ReadingRefusal =
  | { code: 'reading-in-future' }
  | { code: 'reading-outside-year'; year: Period }
  /** Gas was used, although no day of the year had passed. */
  | { code: 'reading-on-first-day' };

export type AdvanceRefusal = ReadingRefusal | { code: 'no-offer' };

/** Days that one list prices. */
export type PricedDays = PricedPeriod & Paid;

/** The year under one winter and one price. */
export interface YearOutcome {
  kwh: Decimal;
  bill: Bill;
  /** The year's cost, less what was paid, less the advances to come. Positive is to pay. */
  settlement: Decimal;
  rates: PricedDays[];
}

/** Its main figures are at the middle of an estimated price. */
export interface AdvanceOutlook extends YearOutcome {
  year: Period;
  amount: Decimal;
  outcome: Outcome;
  /** The days on which the advances are due. */
  payments: Day[];
  progress: Progress;
  soFar?: SoFar;
  /** A mild winter at the low price, and a cold one at the high price. Scenarios, not bounds. */
  range: Ends<YearOutcome>;
  /** What sets the two ends apart. */
  varies: { weather: boolean; price: boolean };
  evenAdvance: Decimal;
  /** Once some advances are paid and some are not: the amount for the others that comes out even. */
  remaining?: Suggestion;
  /** `remaining`, or else the even advance. */
  suggestion: Suggestion;
  /** The latest list used. */
  list: PriceList;
  /** Where the year's kWh belong to another tariff than the one billed. */
  heading?: { from: string; to: string };
}

export function refusalOf({ kwh, on }: SoFar, year: Period, today: Day): ReadingRefusal | undefined {
  if (on > today) return { code: 'reading-in-future' };
  if (on < year.from || on > addDays(year.to, 1)) return { code: 'reading-outside-year', year };
  return on === year.from && kwh.gt(0) ? { code: 'reading-on-first-day' } : undefined;
}

function checkAdvances({
  amount,
  count = 1,
  from,
  soFar,
  aidEnds,
  paid = 0,
  left = 0,
  statedOn,
  dueDays = [],
}: AdvanceInput): void {
  const isAmount = (value: DecimalValue): boolean => new Decimal(value).isFinite() && new Decimal(value).gte(0);
  const isCount = (value: number, least: number): boolean =>
    Number.isInteger(value) && value >= least && value <= MONTHS_A_YEAR;
  check(isAmount(amount), 'amount', 'zero or more');
  check(isCount(count, 1), 'count', 'a whole number from 1 to 12');
  check(from === undefined || isDay(from), 'from', 'a date like 2026-07-01');
  check(!soFar || (isDay(soFar.on) && isAmount(soFar.kwh)), 'soFar', 'kWh and a date');
  check(!aidEnds || isDay(aidEnds.until), 'aidEnds.until', 'a date like 2026-12-31');
  check(isAmount(paid), 'paid', 'zero or more');
  check(isCount(left, 0), 'left', 'a whole number from 0 to 12');
  check(statedOn === undefined || isDay(statedOn), 'statedOn', 'a date like 2026-10-20');
  check(dueDays.every(isDay), 'dueDays', 'dates like 2026-08-15');
}

function ratesOf(
  { taxes }: Catalogue,
  scenario: Scenario,
  supplies: readonly Supply[],
  kwh: Decimal,
  end?: End,
): PricedDays[] | NoPrice {
  const rates: PricedDays[] = [];
  for (const { offer, why, from, to, priceDay, protected: aided } of supplies) {
    const at = end ? offerAt(offer, end) : offerAtMiddle(offer);
    const price = priceOn(taxes, at, { ...scenario, protected: aided }, priceDay, { kwh, to });
    if (isNoPrice(price)) return price;
    // A one-off amount is billed once, however many parts the year has.
    const once = rates.some((earlier) => earlier.offer.id === offer.id) ? [] : onceCharges(offer);
    const vatRate = (why === 'earliest' && vatRateOn(taxes, from)) || price.vatRate;
    rates.push({ ...price, from, to, offer, why, vatRate, charges: [...price.charges, ...once] });
  }
  return rates;
}

function headingOf(scenario: Scenario, { list, tariff }: PricedPeriod, kwh: Decimal): AdvanceOutlook['heading'] {
  const listed = scheduleFor(list, scenario.customer).bands;
  const bands = listed.some((band) => band.tariff === tariff) ? listed : standardBands(scenario.customer);
  const agreed = scenario.tariff ? bands[scenario.tariff - 1] : matchingBand(bands, scenario.yearlyKwh);
  const [from, to] = [agreed?.tariff, matchingBand(bands, kwh)?.tariff];
  return from && to && from !== to ? { from, to } : undefined;
}

/**
 * Each day is billed under `current`, or where that has no price for it, under the offer that the comparison would lead
 * with. The tariff stays that of the yearly figure. Throws a RangeError that names a field that makes no sense.
 */
export function advanceOutlook(
  catalogue: Catalogue,
  current: Offer | undefined,
  input: ScenarioInput,
  advances: AdvanceInput,
): AdvanceOutlook | AdvanceRefusal | NoPrice {
  const scenario = resolveScenario(catalogue, input);
  checkAdvances(advances);
  const { from = firstDayOf(scenario.start), dueDays = [], ownOffers = [] } = advances;
  const count = advances.count ?? (dueDays.length || ADVANCES_A_YEAR[scenario.customer]);
  const amount = new Decimal(advances.amount);
  const soFar = advances.soFar && { kwh: new Decimal(advances.soFar.kwh), on: advances.soFar.on };
  const year = billingYear(from);
  const refusal = soFar && refusalOf(soFar, year, scenario.today);
  if (refusal) return refusal;
  const supplies = suppliesOf(catalogue, { input, current, ownOffers }, year, advances.aidEnds);
  if (supplies.length === 0) return { code: 'no-offer' };

  const payments = dueDays.length === count ? [...dueDays].sort() : paymentDays(from, count);
  const progress = progressOf(payments, amount, scenario.today, advances);
  const known = soFar ?? { kwh: ZERO, on: from };
  const weather = known.on <= year.to && followsWeather(scenario, catalogue.profiles);

  function outcomeAt(end?: End): YearOutcome | NoPrice {
    const usages = expectedUse(scenario, year, known, end && weather ? WINTERS[end] : ONE);
    const kwh = sum(usages.map((usage) => usage.kwh));
    const rates = ratesOf(catalogue, scenario, supplies, kwh, end);
    if (isNoPrice(rates)) return rates;
    const bill = computeBill(usages, rates);
    return { kwh, bill, settlement: bill.gross.minus(progress.paid).minus(amount.times(progress.left)), rates };
  }

  const [main, low, high] = [outcomeAt(), outcomeAt('low'), outcomeAt('high')];
  if (isNoPrice(main)) return main;
  if (isNoPrice(low)) return low;
  if (isNoPrice(high)) return high;
  const isEstimated = ({ offer, priceDay, protected: aided }: Supply): boolean =>
    hasRange(basisOn(offer, { ...scenario, protected: aided }, priceDay).list);
  const last = main.rates.at(-1)!;
  const { paid, gone, left } = progress;
  const isUnderWay = left > 0 && (gone > 0 || paid.gt(0));
  const monthlyFee = roundToCent(grossRate(last, 'fee'));
  const remaining = isUnderWay ? suggestionFor(main.bill.gross.minus(paid), left, monthlyFee) : undefined;
  return {
    ...main,
    year,
    amount,
    outcome: outcomeOf(main.settlement, amount),
    payments,
    progress,
    soFar,
    range: { low, high },
    varies: { weather, price: supplies.some(isEstimated) },
    evenAdvance: evenAdvance(main.bill.gross, count),
    remaining,
    suggestion: remaining ?? suggestionFor(main.bill.gross, count, ZERO),
    list: last.list,
    heading: headingOf(scenario, last, main.kwh),
  };
}

/** Our own bounds: a real advance is seldom this many times the even one, or this much of the whole year. */
const YEARLY_SUM = { timesEven: 4, shareOfYear: '0.8' };

/** Whether the amount is more likely the sum of all the advances than one of them. A last one that catches up is not. */
export function looksLikeYearlySum({ amount, evenAdvance: even, bill, payments, outcome }: AdvanceOutlook): boolean {
  const limit = Decimal.min(even.times(YEARLY_SUM.timesEven), bill.gross.times(YEARLY_SUM.shareOfYear));
  return payments.length > 1 && limit.gt(0) && amount.gte(limit) && outcome === 'refund';
}
