/** What to do on last-resort supply, and by when. Clauses are those of the DPI terms. */
import { addDays, type Day, newYearsOf } from '../basics/calendar.ts';
import type { DaysOfRest } from '../basics/catalogue.ts';
import type { LastResort } from './lastResort.ts';
import { addWorkingDays, POST_WORKING_DAYS } from '../basics/workingDays.ts';

const CLAUSES = {
  start: '2.10, 11.2',
  advances: '8.5, 8.12',
  choose: '2.15',
  january: '6.5',
  'post-notice': '16.2',
  'deliver-notice': '2.13',
  'last-day': '1.5, 2.13',
  'household-after': '6.6',
  'business-after': '2.13, 2.15',
};

/** Our own margin for arranging a contract, not a legal deadline. */
const DAYS_TO_CHOOSE = 30;
const DEPOSIT_WORKING_DAYS = 5;

export interface Step {
  code: keyof typeof CLAUSES;
  day: Day;
  clause: string;
}

/** 2.13: notice ends supply on the next working day at the earliest. */
export function earliestEnd(rest: DaysOfRest, noticeDay: Day): { byHand: Day; byPost: Day } {
  return { byHand: addWorkingDays(rest, noticeDay, 1), byPost: addWorkingDays(rest, noticeDay, POST_WORKING_DAYS + 1) };
}

/** 9.2: the days run from the sending of the demand, not from its delivery. */
export function depositDueDay(rest: DaysOfRest, sentOn: Day): Day {
  return addWorkingDays(rest, sentOn, DEPOSIT_WORKING_DAYS);
}

export function lastResortSteps(rest: DaysOfRest, { period, lastPossibleDay, scenario }: LastResort): Step[] {
  const { from, to } = period;
  const early = to < lastPossibleDay;
  const deliverBy = addWorkingDays(rest, addDays(to, 1), -2);
  const chooseBy = addDays(to, -DAYS_TO_CHOOSE);
  const days: Record<Step['code'], Day | false | undefined> = {
    start: from,
    advances: from,
    choose: chooseBy > from ? chooseBy : from,
    january: newYearsOf(period)[1],
    'post-notice': early && addWorkingDays(rest, deliverBy, -POST_WORKING_DAYS),
    'deliver-notice': early && deliverBy,
    'last-day': to,
    'household-after': scenario.customer === 'household' && addDays(to, 1),
    'business-after': scenario.customer === 'business' && addDays(to, 1),
  };
  return (Object.keys(days) as Step['code'][])
    .flatMap((code) => (days[code] ? [{ code, day: days[code], clause: CLAUSES[code] }] : []))
    .sort((a, b) => a.day.localeCompare(b.day));
}
