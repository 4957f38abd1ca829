/** The deadlines that follow an invoice. Clauses are those of the DPI terms. */
import { addDays, type Day } from '../basics/calendar.ts';
import type { DaysOfRest } from '../basics/catalogue.ts';
import { addWorkingDays, areVerified, POST_WORKING_DAYS, workingDayFrom } from '../basics/workingDays.ts';

const DAYS_TO_PAY = 14;
const DAYS_TO_FILE = 45;
const DAYS_TO_SETTLE = { usual: 60, complex: 90 };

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
  complexSettledBy: Day;
  verified: boolean;
}

/** 15.4–15.5. `outcomeOn` is the day of posting with `byPost`, else of delivery. By default it is filed on the last day. */
export function disputeDates(
  rest: DaysOfRest,
  dispute: { outcomeOn: Day; byPost?: boolean; filedOn?: Day },
): DisputeDates {
  const { outcomeOn, byPost } = dispute;
  const deliveredOn = byPost ? addWorkingDays(rest, outcomeOn, POST_WORKING_DAYS) : outcomeOn;
  const fileBy = addDays(deliveredOn, DAYS_TO_FILE);
  const { filedOn = fileBy } = dispute;
  return {
    deliveredOn,
    fileBy,
    filedOn,
    settledBy: addDays(filedOn, DAYS_TO_SETTLE.usual),
    complexSettledBy: addDays(filedOn, DAYS_TO_SETTLE.complex),
    verified: !byPost || areVerified(rest, [outcomeOn, deliveredOn]),
  };
}
