/** What to do on last-resort supply, and by when. Clauses are those of the DPI terms. */
import { addDays, type Day, newYearsOf } from '../basics/calendar.ts';
import type { DaysOfRest } from '../basics/catalogue.ts';
import { addWorkingDays, POST_WORKING_DAYS } from '../basics/workingDays.ts';
import type { LastResort } from './lastResort.ts';

/** A step without a clause follows from vyhláška 208/2023 or from the terms' annex. */
const CLAUSES = {
  start: '2.10, 11.2',
  'prove-status': undefined,
  advances: '8.5, 8.12',
  'first-reading': undefined,
  choose: '2.15',
  january: '6.5',
  'apply-switch': undefined,
  'post-notice': '16.2',
  'deliver-notice': '2.13',
  'excise-papers': '18.3',
  'last-day': '1.5, 2.13',
  'household-after': '6.6',
  'business-after': '2.13, 2.15',
  'last-reading': undefined,
};

/** Vyhláška 208/2023 § 19(4): a self-reading counts if it is reported this soon after supply starts or ends. */
const READING_DAYS = 5;
/** Vyhláška 208/2023 § 39(16): the new supplier applies this long before its first day. */
const DAYS_TO_APPLY = 10;
/** Our own margin for arranging a contract, not a legal deadline. */
const DAYS_TO_CHOOSE = 30;
const DEPOSIT_WORKING_DAYS = 5;

export interface Step {
  code: keyof typeof CLAUSES;
  day: Day;
  clause?: string;
}

/** 2.13: notice ends supply on the next working day at the earliest. */
export function earliestEnd(rest: DaysOfRest, noticeDay: Day): { byHand: Day; byPost: Day } {
  return { byHand: addWorkingDays(rest, noticeDay, 1), byPost: addWorkingDays(rest, noticeDay, POST_WORKING_DAYS + 1) };
}

/** 9.2: the days run from the sending of the demand, not from its delivery. */
export function depositDueDay(rest: DaysOfRest, sentOn: Day): Day {
  return addWorkingDays(rest, sentOn, DEPOSIT_WORKING_DAYS);
}

/** The steps that call for action however the supply ends. */
const TASKS = ['start', 'first-reading', 'choose', 'apply-switch', 'last-day', 'last-reading'] as const;
export type Task = Step & { code: (typeof TASKS)[number] };

/** What to do next, or nothing once only the settlement is left. From the first day on, that is the first reading. */
export function nextTask(steps: readonly Step[], today: Day): Task | undefined {
  return steps
    .filter((step): step is Task => TASKS.some((code) => code === step.code))
    .find(({ code, day }) => (code === 'start' ? day > today : day >= today));
}

export function lastResortSteps(rest: DaysOfRest, { period, lastPossibleDay, scenario }: LastResort): Step[] {
  const { from, to } = period;
  const early = to < lastPossibleDay;
  const business = scenario.customer === 'business';
  const dayAfter = addDays(to, 1);
  // The last working day that is followed by another on or before the last day of supply.
  const deliverBy = addWorkingDays(rest, dayAfter, -2);
  const chooseBy = addDays(to, -DAYS_TO_CHOOSE);
  const days: Record<Step['code'], Day | false | undefined> = {
    start: from,
    'prove-status': business && scenario.protected && from,
    advances: from,
    'first-reading': addDays(from, READING_DAYS),
    choose: chooseBy > from ? chooseBy : from,
    january: newYearsOf(period)[1],
    'apply-switch': addDays(dayAfter, -DAYS_TO_APPLY),
    'post-notice': early && addWorkingDays(rest, deliverBy, -POST_WORKING_DAYS),
    'deliver-notice': early && deliverBy,
    // 1.12: the billing period is, as a rule, the whole supply.
    'excise-papers': business && addWorkingDays(rest, to, -1),
    'last-day': to,
    'household-after': !business && dayAfter,
    'business-after': business && dayAfter,
    'last-reading': addDays(to, READING_DAYS),
  };
  return (Object.keys(days) as Step['code'][])
    .flatMap((code) => (days[code] ? [{ code, day: days[code], clause: CLAUSES[code] }] : []))
    .sort((a, b) => a.day.localeCompare(b.day));
}
