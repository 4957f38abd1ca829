/** Will the advances be enough? One billing year of one supply point, billed ahead of its settlement. */
import { addDays, type Day, firstDayOf, isDay, monthOf, overlap, type Period } from '../basics/calendar.ts';
import type { Catalogue, PriceList } from '../basics/catalogue.ts';
import { check } from '../basics/check.ts';
import { Decimal, type DecimalValue, ONE, roundToCent, sum, ZERO } from '../basics/money.ts';
import { isNoPrice, type NoPrice } from '../basics/notices.ts';
import type { Bill } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import { matchingBand, scheduleFor, standardBands } from '../consumption/bands.ts';
import { resolveScenario, type Scenario, type ScenarioInput } from '../consumption/scenario.ts';
import type { Offer } from '../prices/offer.ts';
import { datedRates, type PricedPeriod } from '../prices/quote.ts';
import { type Ends, hasRange, offerAt } from '../prices/range.ts';
import { ADVANCES_A_YEAR, billingYear, evenAdvance, MONTHS_A_YEAR, paymentDays } from './billingYear.ts';
import { expectedUse, followsWeather, type SoFar, WINTERS } from './expectedUse.ts';

export interface AdvanceInput {
  /** One advance, with VAT. */
  amount: DecimalValue;
  /** How many a year, 1–12. By default 11 for a household and 12 for a business. */
  count?: number;
  /** The billing year's first day. By default that of the first month compared. */
  from?: Day;
  /** The kWh used in that year up to the start of a day. */
  soFar?: { kwh: DecimalValue; on: Day };
  /** The case that the aid ends: its last day, and the offer that is billed without aid from then on. */
  aidEnds?: { until: Day; offer: Offer };
}

export type AdvanceRefusal =
  | { code: 'reading-in-future' }
  | { code: 'reading-outside-year'; year: Period }
  /** Gas was used, although no day of the year had passed. */
  | { code: 'reading-on-first-day' };

/** The year under one winter and one price. */
export interface YearOutcome {
  kwh: Decimal;
  bill: Bill;
  /** The year's cost less all the advances. Positive is to pay. */
  settlement: Decimal;
}

export interface AdvanceOutlook extends YearOutcome {
  year: Period;
  amount: Decimal;
  /** The days on which we take the advances to be paid. */
  payments: Day[];
  soFar?: SoFar;
  /** A mild winter at the low price, and a cold one at the high price. Scenarios, not bounds. */
  range: Ends<YearOutcome>;
  /** What sets the two ends apart. */
  varies: { weather: boolean; price: boolean };
  evenAdvance: Decimal;
  /** Once some advances are paid and some are not: the amount for the others that comes out even. */
  remaining?: { count: number; amount: Decimal; atMonthlyFee: boolean };
  /** The latest list used. */
  list: PriceList;
  /** Where the year's kWh belong to another tariff than the one billed. */
  heading?: { from: string; to: string };
}

export function refusalOf({ kwh, on }: SoFar, year: Period, today: Day): AdvanceRefusal | undefined {
  if (on > today) return { code: 'reading-in-future' };
  if (on < year.from || on > addDays(year.to, 1)) return { code: 'reading-outside-year', year };
  return on === year.from && kwh.gt(0) ? { code: 'reading-on-first-day' } : undefined;
}

/** An offer, with the buyer and the days for which it is billed. */
interface Supply extends Period {
  offer: Offer;
  buyer: Scenario;
}

function suppliesOf(offer: Offer, buyer: Scenario, year: Period, aidEnds: AdvanceInput['aidEnds']): Supply[] {
  if (!aidEnds) return [{ ...year, offer, buyer }];
  const unaidedFrom = addDays(aidEnds.until, 1);
  const prices = buyer.prices === 'history' || buyer.prices > unaidedFrom ? buyer.prices : unaidedFrom;
  const supplies = [
    { from: year.from, to: aidEnds.until, offer, buyer },
    { from: unaidedFrom, to: year.to, offer: aidEnds.offer, buyer: { ...buyer, prices, protected: false } },
  ];
  return supplies.flatMap((supply) => {
    const days = overlap(supply, year);
    return days ? { ...supply, ...days } : [];
  });
}

/** An advance is never below the monthly fee (SPP's list of 2011, 5.6; ZSE's, 4.6). */
function remainingOf(
  main: YearOutcome,
  rates: PricedPeriod,
  amount: Decimal,
  count: number,
): AdvanceOutlook['remaining'] {
  const fees = rates.charges.filter(({ kind }) => kind === 'fee').map(({ rate }) => rate);
  const monthlyFee = roundToCent(sum(fees).times(rates.vatRate.plus(ONE)));
  const even = evenAdvance(amount.times(count).plus(main.settlement), count);
  return { count, amount: Decimal.max(even, monthlyFee), atMonthlyFee: even.lt(monthlyFee) };
}

function headingOf(scenario: Scenario, { list, tariff }: PricedPeriod, kwh: Decimal): AdvanceOutlook['heading'] {
  const listed = scheduleFor(list, scenario.customer).bands;
  const bands = listed.some((band) => band.tariff === tariff) ? listed : standardBands(scenario.customer);
  const agreed = scenario.tariff ? bands[scenario.tariff - 1] : matchingBand(bands, scenario.yearlyKwh);
  const [from, to] = [agreed?.tariff, matchingBand(bands, kwh)?.tariff];
  return from && to && from !== to ? { from, to } : undefined;
}

/**
 * The tariff stays that of the yearly figure. Unless `input.prices` says otherwise, the prices held are those of the
 * year's first day, or today's if that is later. Throws a RangeError that names a field that makes no sense.
 */
export function advanceOutlook(
  catalogue: Catalogue,
  offer: Offer,
  input: ScenarioInput,
  advances: AdvanceInput,
): AdvanceOutlook | AdvanceRefusal | NoPrice {
  const compared = resolveScenario(catalogue, input);
  const { today } = compared;
  const { from = firstDayOf(compared.start), count = ADVANCES_A_YEAR[compared.customer], aidEnds } = advances;
  const amount = new Decimal(advances.amount);
  const soFar = advances.soFar && { kwh: new Decimal(advances.soFar.kwh), on: advances.soFar.on };
  check(amount.isFinite() && amount.gte(0), 'amount', 'zero or more');
  check(Number.isInteger(count) && count >= 1 && count <= MONTHS_A_YEAR, 'count', 'a whole number from 1 to 12');
  check(isDay(from), 'from', 'a date like 2026-07-01');
  check(!soFar || (isDay(soFar.on) && soFar.kwh.isFinite() && soFar.kwh.gte(0)), 'soFar', 'kWh and a date');
  check(!aidEnds || isDay(aidEnds.until), 'aidEnds.until', 'a date like 2026-12-31');
  const year = billingYear(from);
  const refusal = soFar && refusalOf(soFar, year, today);
  if (refusal) return refusal;

  const scenario = { ...compared, start: monthOf(from), prices: input.prices ?? (from > today ? from : today) };
  const supplies = suppliesOf(offer, scenario, year, aidEnds);
  const known = soFar ?? { kwh: ZERO, on: from };
  const weather = known.on <= year.to && followsWeather(scenario, catalogue.profiles);

  function outcomeAt(end?: 'low' | 'high'): (YearOutcome & { rates: PricedPeriod[] }) | NoPrice {
    const usages = expectedUse(scenario, year, known, end && weather ? WINTERS[end] : ONE);
    const kwh = sum(usages.map((usage) => usage.kwh));
    const dated = supplies.map(({ offer: its, buyer, ...days }, index) => {
      // A one-off amount is billed once, however many parts the year has.
      const billed = { ...(end ? offerAt(its, end) : its), once: index === 0 ? its.once : undefined };
      return datedRates(catalogue.taxes, billed, buyer, { ...days, kwh });
    });
    const [gap] = dated.flatMap(({ gaps }) => gaps);
    if (gap) return gap;
    const rates = dated.flatMap(({ periods }) => periods);
    const bill = computeBill(usages, rates);
    return { kwh, bill, settlement: bill.gross.minus(amount.times(count)), rates };
  }

  const [main, low, high] = [outcomeAt(), outcomeAt('low'), outcomeAt('high')];
  if (isNoPrice(main)) return main;
  if (isNoPrice(low)) return low;
  if (isNoPrice(high)) return high;
  const { rates, ...outcome } = main;
  const last = rates.at(-1)!;
  const payments = paymentDays(from, count);
  const unpaid = payments.filter((day) => day > today).length;
  return {
    ...outcome,
    year,
    amount,
    payments,
    soFar,
    range: { low, high },
    varies: { weather, price: rates.some(({ list }) => hasRange(list)) },
    evenAdvance: evenAdvance(main.bill.gross, count),
    remaining: unpaid > 0 && unpaid < count ? remainingOf(main, last, amount, unpaid) : undefined,
    list: last.list,
    heading: headingOf(scenario, last, main.kwh),
  };
}

/** Our own bounds: a real advance is seldom this many times the even one, or this much of the whole year. */
const YEARLY_SUM = { timesEven: 4, shareOfYear: '0.8' };

/** Whether the amount is more likely the sum of all the advances than one of them. */
export function looksLikeYearlySum({ amount, evenAdvance: even, bill, payments }: AdvanceOutlook): boolean {
  const limit = Decimal.min(even.times(YEARLY_SUM.timesEven), bill.gross.times(YEARLY_SUM.shareOfYear));
  return payments.length > 1 && limit.gt(0) && amount.gte(limit);
}
