/** Groups 9–26: last resort at individual rates (DPI terms 6.8, 7.1, 8.5–8.7, 9.1), and ZSE's former S9 and S10. */
import { type Month, monthParts, monthsFrom, overlap, type Period } from '../basics/calendar.ts';
import type { Catalogue, PriceList, Taxes } from '../basics/catalogue.ts';
import { Decimal } from '../basics/money.ts';
import { isNoPrice, type NoPrice } from '../basics/notices.ts';
import type { Bill, Charge } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import { GROUP_LIMITS_KWH } from '../consumption/bands.ts';
import type { MonthlyWeights } from '../consumption/spreadOverDays.ts';
import { lastPossibleDay } from '../lastResort/priceLock.ts';
import { listPrice } from '../prices/listPrice.ts';
import { type Offer, offersOf } from '../prices/offer.ts';
import { basisOn } from '../prices/priceOn.ts';
import { withTaxes } from '../prices/taxes.ts';
import type { Cite, Series } from './contract.ts';
import { takenIn } from './invoices.ts';
import { sumTotals, type Totals } from './totals.ts';

/** Upper limits of groups 9–25 in GWh; group 26 has none (vyhláška 147/2024 § 10(3)). */
const LIMITS_GWH = [2, 4, 8, 14, 22, 50, 100, 250, 1000, 1600, 2100, 2700, 3200, 3750, 4280, 4810, 5345];
const LIMITS_KWH = [...GROUP_LIMITS_KWH, ...LIMITS_GWH.map((gwh) => gwh * 1e6)];

const NOMINATION_FROM_M3 = '100000';
export const CAPACITY_UNITS = ['m3', 'kwh'] as const;
export type CapacityUnit = (typeof CAPACITY_UNITS)[number];

export type IndividualItem =
  'distributionFee' | 'capacity' | 'distributionRate' | 'transportRate' | 'traderRate' | 'zseNetwork';

/** Decimal strings, net of taxes. */
export interface IndividualSupply extends Period {
  yearlyKwh: string;
  weights: MonthlyWeights;
  /** DMM, a day. */
  dailyMaximum: string;
  dailyMaximumUnit: CapacityUnit;
  /** VS_D, € a year for each m³ or kWh of DMM. */
  capacityRate: string;
  capacityUnit: CapacityUnit;
  /** kWh/m³ */
  calorific: string;
  /** FMS_D, €/month. */
  distributionFee: string;
  /** SOP_D, SOP_P and SOP_O, €/kWh. Storage is inside the last. */
  distributionRate: string;
  transportRate: string;
  traderRate: string;
  /** The months whose gas was measured, and those with an SOP_O of their own. */
  measuredKwh?: Series;
  traderRates?: Series;
  exciseExempt?: boolean;
}

export interface SuppliedMonth extends Period {
  month: Month;
  /** The bill for the gas expected. */
  advance: Bill;
  /** The bill for the gas measured, or else for the gas expected. */
  bill: Bill;
}

export function tariffGroupOf(yearlyKwh: Decimal): number {
  return LIMITS_KWH.filter((limit) => yearlyKwh.gt(limit)).length + 1;
}

type Capacity = Pick<IndividualSupply, 'dailyMaximum' | 'dailyMaximumUnit' | 'calorific'>;

export function mustNominate({ dailyMaximum, dailyMaximumUnit, calorific }: Capacity): boolean {
  return new Decimal(NOMINATION_FROM_M3).times(dailyMaximumUnit === 'kwh' ? calorific : 1).lte(dailyMaximum);
}

/** VS_D in the unit of DMM. */
export function capacityRateOf({ capacityRate, capacityUnit, dailyMaximumUnit, calorific }: IndividualSupply): Decimal {
  const rate = new Decimal(capacityRate);
  if (capacityUnit === dailyMaximumUnit) return rate.toDecimalPlaces(5);
  return (capacityUnit === 'kwh' ? rate.times(calorific) : rate.div(calorific)).toDecimalPlaces(5);
}

function energy(component: Charge['component'], rate: Decimal | string, citation: Charge['citation']): Charge {
  return { component, kind: 'energy', rate: new Decimal(rate), citation };
}

function distributionCharges(supply: IndividualSupply, cite: Cite<IndividualItem>): Charge[] {
  const component = 'distribution';
  const capacity = new Decimal(supply.dailyMaximum);
  return [
    { component, kind: 'fee', rate: new Decimal(supply.distributionFee), citation: cite('distributionFee') },
    { component, kind: 'capacity', rate: capacityRateOf(supply), capacity, citation: cite('capacity') },
    energy(component, new Decimal(supply.distributionRate).toDecimalPlaces(5), cite('distributionRate')),
  ];
}

function billMonthly(
  supply: IndividualSupply,
  taxes: Taxes,
  chargesIn: (month: Month) => Charge[],
): SuppliedMonth[] | NoPrice {
  const { weights, measuredKwh = {}, exciseExempt = false } = supply;
  const months: SuppliedMonth[] = [];
  for (const { month } of monthParts(supply)) {
    const days = overlap(supply, monthsFrom(month, 1))!;
    const taxed = withTaxes(chargesIn(month), taxes, { customer: 'business', exciseExempt }, days.to);
    if (isNoPrice(taxed)) return taxed;
    const periods = [{ ...days, ...taxed }];
    const advance = computeBill([{ ...days, kwh: new Decimal(supply.yearlyKwh), per: 'year', weights }], periods);
    const measured = measuredKwh[month];
    const bill = measured === undefined ? advance : computeBill([takenIn(days, new Decimal(measured))], periods);
    months.push({ ...days, month, advance, bill });
  }
  return months;
}

export function individualLastResort(
  supply: IndividualSupply,
  taxes: Taxes,
  cite: Cite<IndividualItem>,
): SuppliedMonth[] | NoPrice {
  return billMonthly(supply, taxes, (month) => [
    ...distributionCharges(supply, cite),
    energy('transport', supply.transportRate, cite('transportRate')),
    energy('trader', supply.traderRates?.[month] ?? supply.traderRate, cite('traderRate')),
  ]);
}

export interface FormerRegulated {
  offer: Offer;
  list: PriceList;
  months: SuppliedMonth[];
}

/** M8's trader price, in ZSE's list of the first day, plus the supply's distribution and these two rates. */
export function formerRegulatedAtZse(
  supply: IndividualSupply,
  network: { transportRate: string; storageRate: string },
  catalogue: Catalogue,
  cite: Cite<IndividualItem>,
): FormerRegulated | NoPrice {
  const offer = offersOf(catalogue).find(({ id }) => id === 'zse');
  if (!offer) return { code: 'no-such-tariff', group: GROUP_LIMITS_KWH.length };
  const yearlyKwh = new Decimal(supply.yearlyKwh);
  const buyer = { customer: 'business', protected: false, yearlyKwh, tariff: GROUP_LIMITS_KWH.length } as const;
  const { list } = basisOn(offer, buyer, supply.from);
  if (list.validFrom > supply.from) return { code: 'not-in-force', firstDay: list.validFrom };
  const price = listPrice(list, buyer, { kwh: yearlyKwh, to: supply.to });
  if (isNoPrice(price)) return price;
  const entered = cite('zseNetwork');
  const months = billMonthly(supply, catalogue.taxes, () => [
    ...distributionCharges(supply, () => entered),
    energy('transport', network.transportRate, entered),
    energy('storage', network.storageRate, entered),
    ...price.charges.filter(({ component }) => component === 'trader'),
  ]);
  return isNoPrice(months) ? months : { offer, list, months };
}

/** 9.1: at most the expected cost of six whole months, at the year's mean SOP_O. */
export function largestDeposit(
  supply: IndividualSupply,
  meanTraderRate: string,
  taxes: Taxes,
  cite: Cite<IndividualItem>,
): Totals | NoPrice {
  const sixMonths = { ...supply, to: lastPossibleDay(supply.from), traderRate: meanTraderRate, traderRates: {} };
  const months = individualLastResort(sixMonths, taxes, cite);
  return isNoPrice(months) ? months : sumTotals(months.map(({ advance }) => advance));
}

export function totalBilled(months: readonly SuppliedMonth[]): Totals {
  return sumTotals(months.map(({ bill }) => bill));
}
