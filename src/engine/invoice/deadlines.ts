/** The deadlines that follow an invoice. Clauses are those of the DPI terms. */
import { addDays, type Day, yearOf } from '../basics/calendar.ts';
import type { CustomerKind, DaysOfRest } from '../basics/catalogue.ts';
import { addWorkingDays, areVerified, POST_WORKING_DAYS, workingDayFrom } from '../basics/workingDays.ts';

const DAYS_TO_PAY = 14;
/** 15.4–15.5, by zákon 250/2012 § 37. */
const BUSINESS_DAYS = { toFile: 45, toSettle: 60, toSettleComplex: 90 };
/** 15.7, by zákon 391/2015 § 16(9). */
const HOUSEHOLD_DAYS_TO_SETTLE = 90;

export interface DueDate {
  /** Before it is moved past days of rest. */
  nominal: Day;
  day: Day;
  verified: boolean;
}

/** 8.9: fourteen days after issue. */
export function nominalDueDay(issuedOn: Day): Day {
  return addDays(issuedOn, DAYS_TO_PAY);
}

export function dueDate(rest: DaysOfRest, nominal: Day): DueDate {
  const day = workingDayFrom(rest, nominal);
  return { nominal, day, verified: areVerified(rest, [nominal, day]) };
}

export interface DisputeDates {
  deliveredOn: Day;
  /** Never moved past a day of rest: the terms move only payments, and the earlier day is the safe one. */
  fileBy: Day;
  filedOn: Day;
  settledBy: Day;
  /** A business's only: a household's 90 days can be extended, to no day that we know. */
  complexSettledBy?: Day;
  verified: boolean;
}

/** 29 February gives the 28th. */
function yearAfter(day: Day): Day {
  const sameDate = `${yearOf(day) + 1}${day.slice(4)}`;
  return day.endsWith('02-29') ? sameDate.replace(/29$/, '28') : sameDate;
}

/**
 * A household has a year to file (zákon 391/2015 § 13(5)). `outcomeOn` is the day of posting with `byPost`, else of
 * delivery. By default the dispute is filed on the last day.
 */
export function disputeDates(
  rest: DaysOfRest,
  dispute: { customer: CustomerKind; outcomeOn: Day; byPost?: boolean; filedOn?: Day },
): DisputeDates {
  const { outcomeOn, byPost } = dispute;
  const household = dispute.customer === 'household';
  const deliveredOn = byPost ? addWorkingDays(rest, outcomeOn, POST_WORKING_DAYS) : outcomeOn;
  const fileBy = household ? yearAfter(deliveredOn) : addDays(deliveredOn, BUSINESS_DAYS.toFile);
  const { filedOn = fileBy } = dispute;
  return {
    deliveredOn,
    fileBy,
    filedOn,
    settledBy: addDays(filedOn, household ? HOUSEHOLD_DAYS_TO_SETTLE : BUSINESS_DAYS.toSettle),
    complexSettledBy: household ? undefined : addDays(filedOn, BUSINESS_DAYS.toSettleComplex),
    verified: !byPost || areVerified(rest, [outcomeOn, deliveredOn]),
  };
}
