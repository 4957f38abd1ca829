/** The agreed tariff against the one that matches the consumption, within one offer. */
import { type Day, monthsFrom, monthsLater } from '../basics/calendar.ts';
import { ANY_TARIFF, type Taxes } from '../basics/catalogue.ts';
import { type Decimal, ONE, sum } from '../basics/money.ts';
import type { Amounts, Bill } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import { groupOf, matchingBand, scheduleFor } from '../consumption/bands.ts';
import type { Scenario } from '../consumption/scenario.ts';
import type { Offer } from '../prices/offer.ts';
import { datedRates, type PricedQuote, quoteOffer } from '../prices/quote.ts';
import { between, type Ends, exactly, offerAt, type Span } from '../prices/range.ts';

interface BreakEven {
  /** Yearly, not rounded. For an estimate it is only the main figure of `span`. */
  kwh: Decimal;
  span: Span;
  /** The tariff that is cheaper above it. */
  cheaperAbove: string;
}

export interface TariffOption {
  tariff: string;
  bill: Bill;
  /** An estimate at its two ends. */
  range?: Ends<{ bill: Bill }>;
  /** Against the band of the consumption. Going above a tariff's band can bring a surcharge that `bill` lacks. */
  fit: 'below-band' | 'matching' | 'above-band';
}

export interface TariffAdvice {
  /** The offer, priced at the agreed tariff. */
  quote: PricedQuote;
  agreed: TariffOption;
  /** The matching tariff; where that is the agreed one, its neighbours. No break-even: the costs never meet, or an estimate's ends disagree. */
  alternatives: (TariffOption & { breakEven?: BreakEven })[];
}

/** A tariff's unrounded yearly cost as fees + rate × kWh, read off the bill for one kWh. */
function costLine(taxes: Taxes, offer: Offer, scenario: Scenario, tariff: string): Record<'fees' | 'rate', Decimal> {
  const year = { ...monthsFrom(scenario.start, 12), kwh: ONE };
  const { periods } = datedRates(taxes, offer, { ...scenario, tariff: groupOf(tariff) }, year);
  const { lines } = computeBill([{ ...year, weights: scenario.weights, per: 'year' }], periods);
  const cost = (kind: string): Decimal =>
    sum(lines.filter((line) => line.kind === kind).map(({ quantity, rate }) => quantity.times(rate)));
  return { fees: cost('fee'), rate: cost('energy') };
}

function crossing(
  taxes: Taxes,
  offer: Offer,
  scenario: Scenario,
  one: string,
  other: string,
): Omit<BreakEven, 'span'> | undefined {
  const [a, b] = [costLine(taxes, offer, scenario, one), costLine(taxes, offer, scenario, other)];
  const kwh = b.fees.minus(a.fees).div(a.rate.minus(b.rate));
  return kwh.isFinite() && kwh.gt(0) ? { kwh, cheaperAbove: a.rate.lt(b.rate) ? one : other } : undefined;
}

function breakEven(
  taxes: Taxes,
  quote: PricedQuote,
  scenario: Scenario,
  one: string,
  other: string,
): BreakEven | undefined {
  const at = (offer: Offer): ReturnType<typeof crossing> => crossing(taxes, offer, scenario, one, other);
  const main = at(quote.offer);
  if (!main || !quote.range) return main && { ...main, span: exactly(main.kwh) };
  const [low, high] = [at(offerAt(quote.offer, 'low')), at(offerAt(quote.offer, 'high'))];
  return low && low.cheaperAbove === high?.cheaperAbove ? { ...main, span: between(low.kwh, high.kwh) } : undefined;
}

/**
 * What `option` costs more than `agreed`. What is unknown in an estimate, such as transport, is charged under either
 * tariff, so each end is set against the same end.
 */
export function extraCost(option: TariffOption, agreed: TariffOption, shown: keyof Amounts): Span {
  const extra = (one: { bill: Bill }, other: { bill: Bill }): Decimal => one.bill[shown].minus(other.bill[shown]);
  if (!option.range || !agreed.range) return exactly(extra(option, agreed));
  return between(extra(option.range.low, agreed.range.low), extra(option.range.high, agreed.range.high));
}

/** Nothing for an offer that has no tariffs of its own, or no price at the agreed one. */
export function tariffAdvice(taxes: Taxes, offer: Offer, scenario: Scenario): TariffAdvice | undefined {
  const quote = quoteOffer(taxes, offer, scenario);
  const { bands } = scheduleFor(quote.list, scenario.customer);
  if (!quote.bill || bands[0]!.tariff === ANY_TARIFF) return undefined;

  const band = matchingBand(bands, scenario.yearlyKwh);
  const matching = band ? bands.indexOf(band) : bands.length;
  const at = scenario.tariff ? bands.findIndex(({ tariff }) => groupOf(tariff) === scenario.tariff) : matching;
  const optionAt = (index: number): TariffOption | undefined => {
    const tariff = bands[index]?.tariff;
    const priced = tariff && quoteOffer(taxes, offer, { ...scenario, tariff: groupOf(tariff) });
    const fit = index === matching ? 'matching' : index < matching ? 'below-band' : 'above-band';
    return priced && priced.bill ? { tariff, bill: priced.bill, range: priced.range, fit } : undefined;
  };

  const agreed = optionAt(at);
  if (!agreed) return undefined;
  const alternatives = (at === matching ? [at - 1, at + 1] : [matching])
    .flatMap((index) => optionAt(index) ?? [])
    .map((option) => ({ ...option, breakEven: breakEven(taxes, quote, scenario, agreed.tariff, option.tariff) }));
  return { quote, agreed, alternatives };
}

/** SPP 2011 list 4.3, ZSE 3.6: once twelve months have passed since the tariff was set or last changed. */
export function nextTariffChange(lastChange: Day): Day {
  return monthsLater(lastChange, 12);
}
