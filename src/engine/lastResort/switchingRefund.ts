/** Last resort against the contract that follows it. */
import { addDays, addMonths, firstDayOf, monthOf, yearOf } from '../basics/calendar.ts';
import type { Taxes } from '../basics/catalogue.ts';
import { Decimal, roundToCent, ZERO } from '../basics/money.ts';
import type { Bill, RatePeriod } from '../billing/bill.ts';
import { isRegulatedList, REGULATED_BUSINESS_UP_TO_KWH } from '../comparison/compare.ts';
import { openBelow } from '../comparison/verdict.ts';
import { householdOffers, yardstickAmong } from '../comparison/yardstick.ts';
import { ofOneYear, withYearsApart } from '../comparison/years.ts';
import type { Scenario } from '../consumption/scenario.ts';
import { hasAidOn } from '../prices/aid.ts';
import type { Offer } from '../prices/offer.ts';
import { basisOn } from '../prices/priceOn.ts';
import { datedRates, type PricedQuote, quoteOffer } from '../prices/quote.ts';
import { difference, type Ends, type Span, spanOf, totalOf, withRange } from '../prices/range.ts';
import { sameSupplier } from '../prices/suppliers.ts';
import { billShareOfYear, type LastResort } from './lastResort.ts';

export interface Contract {
  /** Its first twelve calendar months after last resort, with one-off amounts. */
  year: PricedQuote;
  /** The days and kWh of last resort at the contract's price. */
  bill: Bill;
  /** The same for all six months. */
  fullTerm: Bill;
  /** With the supplier of last resort. An estimate, or a price of the visitor's that names no supplier, is taken to be. */
  sameSupplier: boolean;
  /** Only a household gets one, and only from the same supplier. */
  refund: Decimal;
  /** With VAT, against staying for all six months. Negative where last resort is the cheaper. */
  savedByLeaving: Decimal;
  /** An estimate at the low and the high end of its price. The amounts above are then only its main figures. */
  range?: Ends<Contract>;
}

/** DPI terms 6.6: half of what last resort cost above the contract that follows it. */
export function switchingRefund(lastResort: Bill, contract: Bill): Decimal {
  return roundToCent(Decimal.max(lastResort.gross.minus(contract.gross), 0).div(2));
}

function isSameSupplier({ rates }: LastResort, { offer, list }: PricedQuote): boolean {
  if (list.kind === 'estimate') return true;
  return list.supplier ? sameSupplier(list.supplier, rates[0]!.list.supplier ?? '') : offer.own !== undefined;
}

function atMainFigures(taxes: Taxes, supply: LastResort, offer: Offer): Contract | undefined {
  const { period } = supply;
  const start = addMonths(monthOf(period.to), 1);
  const scenario: Scenario = { ...supply.scenario, start, prices: firstDayOf(start) };
  const year = quoteOffer(taxes, offer, scenario);
  // A sign-up bonus is no part of the price that the refund is measured against.
  const dayAfter = addDays(period.to, 1);
  const { list, notTheirs } = basisOn(offer, scenario, dayAfter);
  const first = notTheirs ? year.list : list;
  const recurring = { ...offer, once: [], lists: [first] };
  const prices = first.validFrom > dayAfter ? first.validFrom : dayAfter;
  const [held] = datedRates(taxes, recurring, { ...scenario, prices }, { ...period, kwh: supply.bill.kwh }).periods;
  if (!year.bill || !held) return undefined;

  const billFor = (rates: readonly RatePeriod[]): Bill =>
    billShareOfYear(
      scenario,
      rates.map((rate) => ({ ...rate, charges: held.charges })),
    );
  const bill = billFor(supply.rates);
  const fullTerm = billFor(supply.fullTermRates);
  const stays = isSameSupplier(supply, year);
  return {
    year,
    sameSupplier: stays,
    bill,
    fullTerm,
    refund: stays && scenario.customer === 'household' ? switchingRefund(supply.bill, bill) : ZERO,
    savedByLeaving: supply.fullTerm.gross.minus(supply.bill.gross).minus(fullTerm.gross.minus(bill.gross)),
  };
}

function priceAfter(taxes: Taxes, supply: LastResort, offer: Offer): Contract | undefined {
  const main = atMainFigures(taxes, supply, offer);
  // The ends have the bands and days of the main figures, so they are priced whenever those are.
  return main?.year.range ? withRange(main, offer, (end) => atMainFigures(taxes, supply, end)!) : main;
}

/** An offer at the price in force on the day after last resort. Nothing where this customer cannot have it. */
export function contractAfter(taxes: Taxes, supply: LastResort, offer: Offer): Contract | undefined {
  const contract = priceAfter(taxes, supply, offer);
  return contract?.year.standing === 'available' ? contract : undefined;
}

/** The contracts open to this customer, the cheapest first year after any refund first. Years do not compete. */
export function contractsAfter(taxes: Taxes, supply: LastResort, offers: readonly Offer[]): Contract[] {
  const contracts = offers.flatMap((offer) => contractAfter(taxes, supply, offer) ?? []);
  const judged = withYearsApart(
    contracts.map(({ year }) => year),
    yearOf(addMonths(monthOf(supply.period.to), 1)),
  );
  return contracts
    .filter((_, index) => judged[index]!.standing === 'available')
    .sort((a, b) => yearToBeat(a).comparedTo(yearToBeat(b)));
}

/**
 * The contract to count with until the visitor chooses, from the result of `contractsAfter`. A household that does
 * nothing stays with the supplier of last resort (footnote 11), and one with aid keeps a regulated price. An offer that
 * the visitor saved may be any supplier's, so it counts only when chosen.
 */
export function likeliestContract({ scenario }: LastResort, contracts: readonly Contract[]): Contract | undefined {
  const published = contracts.filter(({ year }) => !year.offer.own);
  const aided = published.filter(({ year }) => year.aided);
  const entitled = scenario.customer === 'household' || scenario.protected || isSmallBusiness(scenario);
  const regulated = published.filter(({ year }) => entitled && year.regulated);
  const fitting = [aided, regulated, published].find((group) => group.length > 0) ?? [];
  const staying = scenario.customer === 'household' ? fitting.find((contract) => contract.sameSupplier) : undefined;
  return staying ?? fitting[0];
}

/** A business that can ask for a regulated price, if this is its only supply point. */
export function isSmallBusiness({ customer, yearlyKwh }: Scenario): boolean {
  return customer === 'business' && yearlyKwh.lte(REGULATED_BUSINESS_UP_TO_KWH);
}

/** For a small business that we hold no regulated list for: the same gas at the households' price. */
export function yardstickAfter(
  taxes: Taxes,
  supply: LastResort,
  offers: readonly Offer[],
  contracts: readonly Contract[],
): Contract | undefined {
  if (!isSmallBusiness(supply.scenario) || contracts.some(({ year }) => isRegulatedList(year))) return undefined;
  const priced = householdOffers(offers).flatMap((offer) => priceAfter(taxes, supply, offer) ?? []);
  const yardstick = yardstickAmong(priced.map(({ year }) => year));
  return priced.find(({ year }) => year === yardstick);
}

/** A small business can have a regulated price, and we count with a published unregulated one or with none. */
export function missesRegulatedPrice({ scenario }: LastResort, contract: Contract | undefined): boolean {
  return isSmallBusiness(scenario) && !contract?.year.offer.own && !contract?.year.regulated;
}

/** A published offer that is not regulated, for a household with aid. The visitor's own offers have their own warning. */
export function mayLoseAid({ scenario, period }: LastResort, { offer, regulated }: PricedQuote): boolean {
  return scenario.customer === 'household' && hasAidOn(scenario, period.to) && !offer.own && !regulated;
}

/** At any point of its price's range. */
export function bringsRefund(contract: Contract): boolean {
  return spanOf(contract, ({ refund }) => refund).high.gt(0);
}

/** With VAT: what another supplier's first year must stay under to beat this contract and its refund. */
export function yearToBeat({ year, refund }: Contract): Decimal {
  return year.bill.gross.minus(refund);
}

/** With VAT: how much less the rival's first year costs than this contract's with its refund, if both are of one year. */
export function rivalLead(contract: Contract, rival: PricedQuote): Span | undefined {
  const toBeat = openBelow(contract.year, spanOf(contract, yearToBeat));
  return ofOneYear(contract.year, rival) ? difference(toBeat, openBelow(rival, totalOf(rival, 'gross'))) : undefined;
}
