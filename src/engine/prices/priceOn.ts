/** What one customer pays under one offer on one day, and how sure that is. Every total is built on this. */
import { type Day, inForceOn } from '../basics/calendar.ts';
import { CUSTOMER_KINDS, type CustomerKind, type PriceList, type Taxes } from '../basics/catalogue.ts';
import { isNoPrice, type NoPrice } from '../basics/notices.ts';
import type { RatePeriod } from '../billing/bill.ts';
import { scheduleFor } from '../consumption/bands.ts';
import type { Scenario } from '../consumption/scenario.ts';
import { aidHasEnded, hasAidOn } from './aid.ts';
import { audienceOf, hasAidedPrice, listsFor } from './audience.ts';
import type { Billed, ListPrice } from './listPrice.ts';
import type { NotTheirs, Offer } from './offer.ts';
import { hasRange } from './range.ts';
import { withTaxes } from './taxes.ts';
import { wholePrice } from './traderOnly.ts';
import { typedNotices } from './typedPrice.ts';

/**
 * A customer keeps their aid under any regulated contract, at that supplier's own cap. Where we hold no such price,
 * the one without aid is an `upper-bound`: the most that they can pay.
 */
export type Certainty = 'list' | 'estimate' | 'upper-bound';

/** The list that an offer prices a customer by, and what it is to them. */
export interface Basis {
  list: PriceList;
  certainty: Certainty;
  /** The state's aid is in the price. */
  aided: boolean;
  /** A household keeps its aid under it. */
  regulated: boolean;
  /** Why they cannot buy at this price, if they cannot. It is then only a reference. */
  notTheirs?: NotTheirs;
}

export type Price = Basis & Pick<ListPrice, 'tariff' | 'notices'> & Pick<RatePeriod, 'charges' | 'vatRate'>;

type Customer = Pick<Scenario, 'customer' | 'protected' | 'aid' | 'current'>;

function listOfKind({ lists }: Offer, customer: CustomerKind, hasAid: boolean, day: Day): PriceList | undefined {
  const plain = inForceOn(listsFor(lists, customer), day);
  const latest = inForceOn(listsFor(lists, audienceOf(customer, true)), day);
  const aided = latest && hasAidedPrice(scheduleFor(latest, customer)) ? latest : undefined;
  return hasAid ? (aided ?? plain) : (plain ?? aided);
}

/** Their own list, or else one for other customers. Before any is in force, the first that will be. */
function listOn(offer: Offer, customer: CustomerKind, hasAid: boolean, day: Day): PriceList {
  const other = CUSTOMER_KINDS.find((kind) => kind !== customer)!;
  const inForce = (on: Day): PriceList | undefined =>
    listOfKind(offer, customer, hasAid, on) ?? listOfKind(offer, other, hasAid, on);
  const isTheirs = (list: PriceList): boolean => scheduleFor(list, customer).customer === customer;
  return inForce(day) ?? inForce((offer.lists.find(isTheirs) ?? offer.lists[0]!).validFrom)!;
}

/** Rates of a year with aid that an aided customer pays, or says are regulated, have that aid in them. */
function isTypedWithAid({ id, own, regulated, year }: Offer, buyer: Customer): boolean {
  const keepsAid = Boolean(regulated) || id === buyer.current;
  return own === 'typed' && keepsAid && year !== undefined && hasAidOn(buyer, `${year}-01-01`);
}

function whyNotTheirs(offer: Offer, list: PriceList, buyer: Customer, day: Day): NotTheirs | undefined {
  const { customer, onlyProtected, excludesProtected } = scheduleFor(list, buyer.customer);
  if (list.archive) return 'archive';
  if (customer !== buyer.customer) return 'other-customer';
  if (hasAidOn(buyer, day)) return excludesProtected ? 'not-for-protected' : undefined;
  if (!onlyProtected && !isTypedWithAid(offer, buyer)) return undefined;
  return aidHasEnded(buyer.aid, day) ? 'aid-ended' : 'only-for-protected';
}

export function basisOn(offer: Offer, buyer: Customer, day: Day): Basis {
  const hasAid = hasAidOn(buyer, day);
  const list = listOn(offer, buyer.customer, hasAid, day);
  const { customer, onlyProtected, cap } = scheduleFor(list, buyer.customer);
  const aided = Boolean(onlyProtected || (cap && hasAid));
  const regulated = Boolean((offer.regulated ?? list.regulated) || onlyProtected);
  const isSold = list.kind === 'regular' && !list.archive && customer === buyer.customer;
  // Typed rates are what the visitor was billed or offered, so any aid is in them already.
  const lacksAid = hasAid && regulated && !aided && isSold && offer.own !== 'typed';
  const estimated = list.kind === 'estimate' || hasRange(list);
  const certainty = lacksAid ? 'upper-bound' : estimated ? 'estimate' : 'list';
  return { list, certainty, aided, regulated, notTheirs: whyNotTheirs(offer, list, buyer, day) };
}

/** The lists that price this customer in turn, oldest first. */
export function versionsFor(offer: Offer, buyer: Customer): PriceList[] {
  return offer.lists.filter((list) => basisOn(offer, buyer, list.validFrom).list === list);
}

/** `billed` is the billing period that the day belongs to, since a list may reprice a whole period by its kWh. */
export function priceOn(
  taxes: Taxes,
  offer: Offer,
  scenario: Scenario,
  day: Day,
  billed: Billed = { kwh: scenario.yearlyKwh, to: day },
): Price | NoPrice {
  const basis = basisOn(offer, scenario, day);
  const firstDay = basis.list.validFrom;
  // A list that the visitor brought for the months ahead is held although it starts after the price date.
  const heldAhead = offer.own === 'imported' && scenario.prices !== 'history' && firstDay <= billed.to;
  if (firstDay > day && !heldAhead) return { code: 'not-in-force', firstDay };

  const price = wholePrice(offer, basis.list, { ...scenario, protected: hasAidOn(scenario, day) }, billed, day);
  if (isNoPrice(price)) return price;
  const taxed = withTaxes(price.charges, taxes, scenario, day);
  if (isNoPrice(taxed)) return taxed;
  const notices = [...typedNotices(offer, price, scenario.today), ...price.notices];
  if (basis.certainty === 'upper-bound') notices.unshift({ code: 'upper-bound' });
  if (firstDay > day) notices.push({ code: 'starts-later', firstDay });
  return { ...basis, ...price, ...taxed, notices };
}
