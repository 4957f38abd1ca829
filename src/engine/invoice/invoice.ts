/** The invoice that should have come for one billing period. */
import { type Day, isDay, type Period } from '../basics/calendar.ts';
import type { Catalogue } from '../basics/catalogue.ts';
import { Decimal, sum } from '../basics/money.ts';
import { type NoPrice, type Notice, uniqueNotices } from '../basics/notices.ts';
import type { Bill } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import { GROUP_LIMITS_KWH } from '../consumption/bands.ts';
import { MAX_YEARLY_KWH, resolveScenario, type Scenario, type ScenarioInput } from '../consumption/scenario.ts';
import type { Usage } from '../consumption/spreadOverDays.ts';
import { isLastResort } from '../lastResort/lastResort.ts';
import { lockedRates } from '../lastResort/priceLock.ts';
import type { Offer } from '../prices/offer.ts';
import { datedRates, type PricedPeriod } from '../prices/quote.ts';
import { withToldRate } from '../prices/toldRate.ts';
import { onceCharges } from '../prices/typedPrice.ts';
import {
  meteredDays,
  type Metering,
  type MeteringRefusal,
  shareOfYear,
  splitAtRemoval,
  type Stretch,
  stretchesOf,
  usableWeights,
  usagesOf,
} from './metering.ts';

export interface InvoiceInput {
  /** With `metering`, its yearly kWh give way to the metered ones, scaled up to a year. */
  scenario: ScenarioInput;
  offer: Offer;
  period: Period;
  /** Without it, the period takes its share of the yearly kWh, which is an estimate. */
  metering?: Metering;
  meterRemoved?: Period;
  /** The first day of last-resort supply, where that is before the period. */
  lockedOn?: Day;
  /** The offer's one-off amounts belong on the contract's first invoice only. */
  first?: boolean;
}

export type InvoiceRefusal = MeteringRefusal | { code: 'ends-before-start' | 'lock-after-start' };

export interface Invoice {
  input: InvoiceInput;
  scenario: Scenario;
  /** Empty for an estimate. */
  stretches: Stretch[];
  usages: Usage[];
  rates: PricedPeriod[];
  bill: Bill;
  tariff: string | null;
  notices: Notice[];
}

/** The year that the metered kWh imply. Without a chosen profile, `cooking` if that keeps it in group 1. */
export function scaledToYear(
  catalogue: Catalogue,
  input: ScenarioInput,
  days: readonly Period[],
  kwh: Decimal,
): Scenario {
  const scaled = (profile: ScenarioInput['profile']): Scenario => {
    const scenario = resolveScenario(catalogue, { ...input, profile });
    const yearlyKwh = kwh.isZero() ? kwh : kwh.div(shareOfYear(days, usableWeights(days, scenario.weights)));
    return { ...scenario, yearlyKwh: Decimal.min(yearlyKwh.toDecimalPlaces(6), MAX_YEARLY_KWH) };
  };
  const first = scaled(input.profile ?? 'cooking');
  return input.profile || first.yearlyKwh.lte(GROUP_LIMITS_KWH[0]) ? first : scaled('heating');
}

function refusalOf({ period, meterRemoved: removed, lockedOn }: InvoiceInput): InvoiceRefusal | undefined {
  if (!isDay(period.from) || !isDay(period.to)) throw new RangeError('from and to must be dates');
  if (period.to < period.from) return { code: 'ends-before-start' };
  if (lockedOn && lockedOn > period.from) return { code: 'lock-after-start' };
  const misplaced = removed && (removed.to < removed.from || removed.to < period.from || removed.from > period.to);
  return misplaced ? { code: 'removal-outside' } : undefined;
}

/** `prices` says which lists apply: by default those of each day, under the lock for last resort. */
export function expectedInvoice(
  catalogue: Catalogue,
  given: InvoiceInput,
  prices?: Scenario['prices'],
): Invoice | InvoiceRefusal | NoPrice {
  const { dpiRate } = resolveScenario(catalogue, given.scenario);
  const input = { ...given, offer: withToldRate(given.offer, dpiRate, given.lockedOn ?? given.period.from) };
  const { offer, period, metering, meterRemoved } = input;
  const stretches = refusalOf(input) ?? (metering ? stretchesOf(period, metering) : []);
  if ('code' in stretches) return stretches;
  if (stretches.some((stretch) => stretch.kwh.gt(0) && meteredDays(stretch, meterRemoved).length === 0)) {
    return { code: 'gas-without-meter' };
  }

  const days = meteredDays(period, meterRemoved);
  const asked = { ...input.scenario, prices: prices ?? 'history' };
  const metered = sum(stretches.map((stretch) => stretch.kwh));
  const scenario = metering ? scaledToYear(catalogue, asked, days, metered) : resolveScenario(catalogue, asked);
  const { weights, yearlyKwh } = scenario;
  const usages = metering
    ? stretches.flatMap((stretch) => usagesOf(stretch, meterRemoved, weights))
    : days.map((piece): Usage => ({ ...piece, kwh: yearlyKwh, weights, per: 'year' }));

  const billed = { ...period, kwh: metering ? metered : shareOfYear(days, weights, yearlyKwh) };
  const recurring = { ...offer, once: [] };
  const { periods, gaps } =
    isLastResort(offer) && !prices
      ? lockedRates(catalogue.taxes, recurring, scenario, billed, input.lockedOn)
      : datedRates(catalogue.taxes, recurring, scenario, billed);
  if (gaps[0]) return gaps[0];

  const rates = periods.flatMap((rate) =>
    splitAtRemoval(rate, meterRemoved).map(({ from, to, metered }): PricedPeriod => ({
      ...rate,
      from,
      to,
      fees: metered ? 'by-day' : 'waived',
    })),
  );
  if (input.first) rates[0]!.charges = [...rates[0]!.charges, ...onceCharges(offer)];
  const notices = uniqueNotices(rates.flatMap((rate) => rate.notices));
  const bill = computeBill(usages, rates);
  return { input, scenario, stretches, usages, rates, bill, tariff: rates.at(-1)!.tariff, notices };
}

/** The days within the period on which a rate or VAT changes. */
export function priceChangeDays({ rates }: Invoice): Day[] {
  const prices = rates.map(({ charges, vatRate }) =>
    [vatRate, ...charges.filter(({ kind }) => kind !== 'once').map(({ rate }) => rate)].join(),
  );
  return rates.filter((_, index) => index > 0 && prices[index] !== prices[index - 1]).map(({ from }) => from);
}
