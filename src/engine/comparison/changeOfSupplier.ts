/** The dates of a change of supplier. Sections are those of zákon 251/2012 unless another act is named. */
import {
  addDays,
  addMonths,
  type Day,
  firstDayOf,
  lastDayOf,
  type Month,
  monthOf,
  yearOf,
} from '../basics/calendar.ts';
import type { Aid, CustomerKind } from '../basics/catalogue.ts';
import { Decimal, roundToCent } from '../basics/money.ts';
import { aidHasEnded, aidTermsOn } from '../prices/aid.ts';
import { MONTHS_TO_REGULATED_PRICE, regulatedPriceFrom } from './regulatedPrice.ts';

export interface Change {
  customer: CustomerKind;
  /** Of the new contract. */
  signedOn: Day;
  fromRegulated: boolean;
  toRegulated: boolean;
  /** The last day of a fixed term. Without it the present contract is open-ended. */
  termEndsOn?: Day;
  /** Signed at an unrequested visit or a sales event. */
  doorstep?: boolean;
}

type ChangeStepCode =
  'sign' | 'withdraw' | 'notice' | 'notice-before-term' | 'old-ends' | 'new-starts' | 'reading' | 'regulated-starts';

export interface ChangeStep {
  code: ChangeStepCode;
  day: Day;
}

export interface ChangePlan {
  /** In the order of their days. */
  steps: ChangeStep[];
  /** The present contract's last day, and the day after it. */
  endsOn: Day;
  startsOn: Day;
  /** § 17d(9): the switch takes three weeks at most. */
  switchedBy: Day;
  /** A regulated fixed term whose day for notice is before the signing, so that no end can be promised. */
  noticeMissed: boolean;
  /** The signing ends a fixed term before its last day. The law does not say whether a penalty is then owed. */
  cutsTermShort: boolean;
}

export const WITHDRAWAL_DAYS = { usual: 14, doorstep: 30 };
const NOTICE_MONTHS = { regulated: 2, unregulated: 1 };
const READING_DAYS = 5;
const SWITCH_DAYS = 21;
const PENALTY_PAYMENTS = 3;

/** § 17b(4): signing for a regulated price ends an unregulated contract on the day before that price starts. */
export function endsBySigning({ fromRegulated, toRegulated }: Pick<Change, 'fromRegulated' | 'toRegulated'>): boolean {
  return toRegulated && !fromRegulated;
}

/** The first month in which signing for a regulated price leaves a fixed term whole: two before the term's last. */
export function monthToSignAfter(termEndsOn: Day): Month {
  return addMonths(monthOf(termEndsOn), 1 - MONTHS_TO_REGULATED_PRICE);
}

/** The first day, from `today` on, on which signing cuts no fixed term short. */
export function firstDayToSign(change: Omit<Change, 'signedOn'>, today: Day): Day {
  if (!change.termEndsOn || !endsBySigning(change)) return today;
  const first = firstDayOf(monthToSignAfter(change.termEndsOn));
  return first > today ? first : today;
}

/** §§ 17b(3), 17c(2): two calendar months if regulated, else one, from the first of the month after delivery. */
export function endAfterNotice(deliveredOn: Day, regulated: boolean): Day {
  return lastDayOf(addMonths(monthOf(deliveredOn), regulated ? NOTICE_MONTHS.regulated : NOTICE_MONTHS.unregulated));
}

/** The same date two months before a regulated term ends, or that month's last day where it has no such date. */
export function noticeBeforeTerm(termEndsOn: Day): Day {
  const month = addMonths(monthOf(termEndsOn), -NOTICE_MONTHS.regulated);
  const sameDate = month + termEndsOn.slice(7);
  return sameDate > lastDayOf(month) ? lastDayOf(month) : sameDate;
}

/** § 17(1) e), (4). Only households have this right. */
export function withdrawBy(signedOn: Day, doorstep: boolean): Day {
  return addDays(signedOn, doorstep ? WITHDRAWAL_DAYS.doorstep : WITHDRAWAL_DAYS.usual);
}

/** § 17c(10), (12): three monthly payments without distribution. */
export function largestPenalty(monthlyPayment: Decimal, monthlyDistribution: Decimal): Decimal {
  return roundToCent(Decimal.max(monthlyPayment.minus(monthlyDistribution), 0).times(PENALTY_PAYMENTS));
}

/** The first day, from `day` on, as at which the next year's aid is judged. Nothing where the data names no such date. */
export function aidJudgedOn(aid: Aid | undefined, day: Day): Day | undefined {
  const date = aidTermsOn(aid, day)?.assessedOn;
  if (!date) return undefined;
  const thisYear = `${yearOf(day)}-${date}`;
  const judgedOn = day <= thisYear ? thisYear : `${yearOf(day) + 1}-${date}`;
  return aidHasEnded(aid, judgedOn) ? undefined : judgedOn;
}

function leaving(change: Change): { notice?: ChangeStep; endsOn: Day } {
  const { signedOn, fromRegulated, termEndsOn } = change;
  if (endsBySigning(change)) {
    const byLaw = addDays(regulatedPriceFrom(signedOn), -1);
    return { endsOn: termEndsOn && termEndsOn < byLaw ? termEndsOn : byLaw };
  }
  if (termEndsOn) {
    const notice: ChangeStep = { code: 'notice-before-term', day: noticeBeforeTerm(termEndsOn) };
    return { notice: fromRegulated ? notice : undefined, endsOn: termEndsOn };
  }
  const day = lastDayOf(monthOf(signedOn));
  return { notice: { code: 'notice', day }, endsOn: endAfterNotice(day, fromRegulated) };
}

export function planChange(change: Change): ChangePlan {
  const { customer, signedOn, termEndsOn, doorstep = false } = change;
  const { notice, endsOn } = leaving(change);
  const startsOn = addDays(endsOn, 1);
  const steps: ChangeStep[] = [{ code: 'sign', day: signedOn }];
  if (notice) steps.push(notice);
  if (customer === 'household') steps.push({ code: 'withdraw', day: withdrawBy(signedOn, doorstep) });
  steps.push(
    { code: 'old-ends', day: endsOn },
    { code: 'new-starts', day: startsOn },
    { code: 'reading', day: addDays(endsOn, READING_DAYS) },
  );
  if (endsBySigning(change) && regulatedPriceFrom(signedOn) > startsOn) {
    steps.push({ code: 'regulated-starts', day: regulatedPriceFrom(signedOn) });
  }
  return {
    steps: steps.sort((a, b) => a.day.localeCompare(b.day)),
    endsOn,
    startsOn,
    switchedBy: addDays(endsOn, SWITCH_DAYS),
    noticeMissed: notice !== undefined && notice.day < signedOn,
    cutsTermShort: termEndsOn !== undefined && endsOn < termEndsOn,
  };
}
