/** What has been paid of a year's advances, what is still to come, and what would make it come out even. */
import type { Day } from '../basics/calendar.ts';
import { Decimal, type DecimalValue, ZERO } from '../basics/money.ts';
import { evenAdvance } from './billingYear.ts';

/** What the customer says of their payments. What they leave out follows from the due days. */
export interface Stated {
  /** Euros paid so far in the year. */
  paid?: DecimalValue;
  /** How many advances are still to come. */
  left?: number;
  /** The day on which those two held, by default today. The advances due since then are taken to be paid. */
  statedOn?: Day;
}

export interface Progress {
  paid: Decimal;
  /** How many advances are behind, and how many ahead. */
  gone: number;
  left: number;
  /** The sum paid is the customer's word, and not so many times today's advance. */
  stated: boolean;
}

/** An advance counts as paid on the day on which it is due. */
export function progressOf(dueDays: readonly Day[], amount: Decimal, today: Day, said: Stated): Progress {
  const dueAfter = (day: Day): number => dueDays.filter((due) => due > day).length;
  const on = said.statedOn && said.statedOn < today ? said.statedOn : today;
  const leftThen = said.left ?? dueAfter(on);
  const paidThen = new Decimal(said.paid ?? amount.times(Math.max(0, dueDays.length - leftThen)));
  const since = Math.min(leftThen, dueAfter(on) - dueAfter(today));
  const left = leftThen - since;
  const gone = Math.max(0, dueDays.length - left);
  return { paid: paidThen.plus(amount.times(since)), gone, left, stated: said.paid !== undefined };
}

/** The advances up to and including a day. We know only the sum of those behind, so they are taken to be equal. */
export function advancesBy(
  day: Day,
  dueDays: readonly Day[],
  amount: Decimal,
  { paid, gone, left }: Progress,
): Decimal {
  const due = dueDays.filter((it) => it <= day).length;
  if (due === 0) return ZERO;
  if (due < gone) return paid.times(due).div(gone);
  return paid.plus(amount.times(due === dueDays.length ? left : due - gone));
}

export type Outcome = 'pay' | 'refund' | 'even';

/** It is about even only within half of one advance. */
export function outcomeOf(settlement: Decimal, amount: Decimal): Outcome {
  if (settlement.abs().lte(amount.div(2))) return 'even';
  return settlement.gt(0) ? 'pay' : 'refund';
}

/** The one advance to pay from now on. */
export interface Suggestion {
  count: number;
  /** To the cent. */
  amount: Decimal;
  /** Rounded up to whole euros, unless that would no longer come out even. */
  payable: Decimal;
  /** Less would do, but an advance is never below the monthly fee (SPP's list of 2011, 5.6; ZSE's, 4.6). */
  atMonthlyFee: boolean;
}

export function suggestionFor(owed: Decimal, count: number, monthlyFee: Decimal): Suggestion {
  const even = evenAdvance(owed, count);
  const amount = Decimal.max(even, monthlyFee);
  const whole = amount.ceil();
  const payable = outcomeOf(owed.minus(whole.times(count)), whole) === 'even' ? whole : amount;
  return { count, amount, payable, atMonthlyFee: even.lt(monthlyFee) };
}
