/** A price from an invoice's period, its kWh and its total, and what that price is like. */
import { MONTHS_A_YEAR } from '../advance/billingYear.ts';
import { type Day, newYearsOf, type Period, splitAt, yearOf } from '../basics/calendar.ts';
import type { Catalogue } from '../basics/catalogue.ts';
import { Decimal, sum, ZERO } from '../basics/money.ts';
import { isNoPrice, type NoPrice } from '../basics/notices.ts';
import { compare } from '../comparison/compare.ts';
import { matchingBand, standardBands } from '../consumption/bands.ts';
import type { Scenario } from '../consumption/scenario.ts';
import { type Span, totalOf } from '../prices/range.ts';
import { taxChangeDays, withTaxes } from '../prices/taxes.ts';
import { isPlausibleRate } from '../prices/typedPrice.ts';
import { scaledToYear } from './invoice.ts';
import { shareOfYear, usableWeights } from './metering.ts';
import type { Buyer } from './printed/audit.ts';
import { monthsIn } from './printed/quantities.ts';
import { distributionNear } from './printed/regulated.ts';

/** Net €/month: the regulated trader's fee, as SPP's last-resort lists print it. Another fee only shifts the rate. */
const TRADER_FEE = '1.50';
/** A price within this share of a range is too close to it to be called another. */
const MARGIN = 0.01;
/** Below this share of the lowest regulated price, the amount is likelier a balance than a total. */
const LEAST_SHARE = 0.6;

/** Against the regulated prices of households in the same year. The last three: we hold one of the two, or neither. */
export type Likeness =
  'below' | 'aided' | 'between' | 'unaided' | 'above' | 'above-aided' | 'below-unaided' | 'unknown';

export interface ThreeFigures {
  period: Period;
  kwh: Decimal;
  /** With VAT, before the advances. */
  gross: Decimal;
}

export interface AveragePrice extends ThreeFigures {
  /** Its yearly kWh are the invoice's, scaled up to a year. */
  scenario: Scenario;
  /** The total over the kWh, with the fees and taxes in it. */
  grossPerKwh: Decimal;
  /** Net €/month, assumed, and the net €/kWh without excise at which the total then comes out. */
  fee: Decimal;
  energy: Decimal;
  /** The year in which most of the gas was used. */
  year: number;
  likeness: Likeness;
  /** The prices that it is held against are our estimate. */
  againstEstimate: boolean;
}

export type AverageRefusal = { code: 'ends-before-start' | 'need-kwh' } | { code: 'implausible'; grossPerKwh: Decimal };

function feeOn(catalogue: Catalogue, { customer, tariff, yearlyKwh }: Scenario, day: Day): Decimal {
  const bands = standardBands(customer);
  const band = tariff ? bands[tariff - 1]! : (matchingBand(bands, yearlyKwh) ?? bands.at(-1)!);
  return new Decimal(TRADER_FEE).plus(distributionNear(catalogue, customer, day)?.[band.tariff]?.fee ?? 0);
}

/** A household's net year, from the lowest regulated price to the highest. Prices of other years tell nothing. */
function regulatedYear(catalogue: Catalogue, scenario: Scenario, day: Day, aided: boolean): Span | undefined {
  const { today, yearlyKwh, tariff } = scenario;
  const start = `${yearOf(day)}-01`;
  const { ranking } = compare(catalogue, { today, yearlyKwh, tariff, start, prices: day, protected: aided });
  const totals = ranking
    .filter((quote) => quote.regulated && quote.aided === aided && yearOf(quote.list.validFrom) === yearOf(day))
    .map((quote) => totalOf(quote, 'net'));
  if (totals.length === 0) return undefined;
  const ends = totals.flatMap(({ low, high }) => [low, high]);
  return { low: Decimal.min(...ends), high: Decimal.max(...ends), exact: totals.every(({ exact }) => exact) };
}

function likenessOf(net: Decimal, aided: Span | undefined, unaided: Span | undefined): Likeness {
  const isBelow = ({ low }: Span): boolean => net.lt(low.times(1 - MARGIN));
  const isAbove = ({ high }: Span): boolean => net.gt(high.times(1 + MARGIN));
  if (unaided && !isBelow(unaided)) return isAbove(unaided) ? 'above' : 'unaided';
  if (!aided) return unaided ? 'below-unaided' : 'unknown';
  if (isAbove(aided)) return unaided ? 'between' : 'above-aided';
  return isBelow(aided) ? 'below' : 'aided';
}

/** A price like the unaided one shows that the invoice bills no aid, whatever the visitor is entitled to. */
export const mayBeAided = ({ likeness }: AveragePrice): boolean => likeness !== 'unaided' && likeness !== 'above';

export function averagePrice(
  catalogue: Catalogue,
  buyer: Buyer,
  figures: ThreeFigures,
): AveragePrice | AverageRefusal | NoPrice {
  const { period, kwh, gross } = figures;
  if (period.to < period.from) return { code: 'ends-before-start' };
  if (kwh.isZero()) return { code: 'need-kwh' };
  const scenario = scaledToYear(catalogue, { ...buyer, yearlyKwh: kwh }, [period], kwh);
  const weights = usableWeights([period], scenario.weights);
  const kwhIn = (days: Period): Decimal => kwh.times(shareOfYear([days], weights)).div(shareOfYear([period], weights));
  const mainYear = splitAt(period, newYearsOf(period)).reduce((a, b) => (kwhIn(a).gt(kwhIn(b)) ? a : b));
  const fee = feeOn(catalogue, scenario, mainYear.to);

  // With VAT: what is left of the total after the fees and excise, and what 1 €/kWh would come to.
  let [left, atOneEuro] = [gross, ZERO];
  for (const days of splitAt(period, taxChangeDays(catalogue.taxes))) {
    const taxes = withTaxes([], catalogue.taxes, scenario, days.from);
    if (isNoPrice(taxes)) return taxes;
    const excise = sum(taxes.charges.map(({ rate }) => rate)).times(kwhIn(days));
    left = left.minus(fee.times(monthsIn(days)).plus(excise).times(taxes.vatRate.plus(1)));
    atOneEuro = atOneEuro.plus(kwhIn(days).times(taxes.vatRate.plus(1)));
  }
  // As many decimals as it takes for the total to come out to the cent.
  const energy = left.div(atOneEuro).toDecimalPlaces(kwh.toFixed(0).length + 2);
  const grossPerKwh = gross.div(kwh);
  if (!isPlausibleRate(energy)) return { code: 'implausible', grossPerKwh };

  const net = fee.times(MONTHS_A_YEAR).plus(energy.times(scenario.yearlyKwh));
  const [aided, unaided] = [true, false].map((it) => regulatedYear(catalogue, scenario, mainYear.to, it));
  if ((aided ?? unaided)?.low.times(LEAST_SHARE).gt(net)) return { code: 'implausible', grossPerKwh };
  const likeness = likenessOf(net, aided, unaided);
  const againstEstimate = [aided, unaided].some((span) => span && !span.exact);
  return { ...figures, scenario, grossPerKwh, fee, energy, year: yearOf(mainYear.to), likeness, againstEstimate };
}
