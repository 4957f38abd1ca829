import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { disputeDates, dueDate, nominalDueDay } from '../invoice/deadlines.ts';
import { addWorkingDays, easterSunday } from './workingDays.ts';

const rest = bundledCatalogue.daysOfRest;

it.each(['1954-04-18', '1981-04-19', '2008-03-23', '2025-04-20', '2026-04-05', '2027-03-28', '2038-04-25'])(
  'finds Easter on %s',
  (day) => expect(easterSunday(Number(day.slice(0, 4)))).toBe(day),
);

it.each([
  ['Maundy Thursday 2026', '2026-04-02', '2026-04-02'],
  ['Good Friday 2026', '2026-04-03', '2026-04-07'],
  ['Good Friday 2027', '2027-03-26', '2027-03-30'],
  ['Easter Monday 2027', '2027-03-29', '2027-03-30'],
  ['8 May 2025', '2025-05-08', '2025-05-09'],
  ['8 May 2026', '2026-05-08', '2026-05-08'],
  ['8 May 2027', '2027-05-08', '2027-05-10'],
  ['15 September 2026', '2026-09-15', '2026-09-15'],
  ['15 September 2027', '2027-09-15', '2027-09-16'],
  ['1 September', '2026-09-01', '2026-09-01'],
  ['17 November', '2026-11-17', '2026-11-17'],
  ['Christmas Eve', '2026-12-24', '2026-12-28'],
  ['31 December', '2026-12-31', '2026-12-31'],
  ['New Year’s Day', '2027-01-01', '2027-01-04'],
])('lets an invoice due on %s (%s) be paid until %s', (_, nominal, day) => {
  expect(dueDate(rest, nominal)).toEqual({ nominal, day, verified: true });
});

it('counts 29 February among the fourteen days, and calls a date in 2029 unverified', () => {
  expect(dueDate(rest, nominalDueDay('2028-02-16'))).toMatchObject({ day: '2028-03-01', verified: true });
  expect(dueDate(rest, nominalDueDay('2029-02-16'))).toMatchObject({ day: '2029-03-02', verified: false });
  expect(nominalDueDay('2027-02-16')).toBe('2027-03-02');
});

it('counts working days back over Easter', () => {
  expect(addWorkingDays(rest, '2026-04-07', -2)).toBe('2026-04-01');
});

it('gives a business 45 days to file a dispute from the third working day after posting, then 60 or 90 to settle it', () => {
  const dispute = { customer: 'business', outcomeOn: '2026-12-22', byPost: true, filedOn: '2027-01-01' };
  expect(disputeDates(rest, dispute)).toMatchObject({
    deliveredOn: '2026-12-29',
    fileBy: '2027-02-12',
    settledBy: '2027-03-02',
    complexSettledBy: '2027-04-01',
  });
});

it.each([
  ['2026-05-01', '2027-05-01', '2027-07-30'],
  ['2027-03-01', '2028-03-01', '2028-05-30'],
  ['2028-02-29', '2029-02-28', '2029-05-29'],
])('gives a household answered on %s a year to file, and ÚRSO 90 days', (outcomeOn, fileBy, settledBy) => {
  const dates = disputeDates(rest, { customer: 'household', outcomeOn });
  expect(dates).toMatchObject({ fileBy, settledBy, complexSettledBy: undefined });
});
