/** The four kinds of customer for whom a supplier prints prices. Within an offer, each has versions of its own. */
import type { CustomerKind, PriceList, Schedule } from '../basics/catalogue.ts';

export const AUDIENCES = ['household', 'aided-household', 'business', 'protected-business'] as const;
export type Audience = (typeof AUDIENCES)[number];

const WITH_AID = { household: 'aided-household', business: 'protected-business' } as const;

export const audienceOf = (customer: CustomerKind, aided: boolean): Audience => (aided ? WITH_AID[customer] : customer);

/** Whether the schedule says what a customer pays with the state's aid. */
export const hasAidedPrice = ({ onlyProtected, cap }: Schedule): boolean => Boolean(onlyProtected || cap);

/** A schedule that says nothing of aid is the price without it. Last resort is one document for everybody. */
export function audiencesOfSchedule(schedule: Schedule, kind: PriceList['kind']): Audience[] {
  const { customer, onlyProtected, excludesProtected, cap } = schedule;
  if (onlyProtected || excludesProtected) return [audienceOf(customer, Boolean(onlyProtected))];
  const saidForAll = onlyProtected === false && excludesProtected === false;
  return cap || saidForAll || kind === 'last-resort' ? [customer, WITH_AID[customer]] : [customer];
}

export function audiencesOf({ schedules, kind }: PriceList): Audience[] {
  return schedules.flatMap((schedule) => audiencesOfSchedule(schedule, kind));
}

/** The versions of one kind of customer's prices, in the order given. */
export function listsFor(lists: readonly PriceList[], audience: Audience): PriceList[] {
  return lists.filter((list) => audiencesOf(list).includes(audience));
}
