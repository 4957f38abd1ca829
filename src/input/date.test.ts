import { expect, it } from 'vitest';
import { readDay, readMonth, writeDay } from './date.ts';

// Excel's 1 January 2026 is day 46 023, so 15 March is 73 days on.
it.each([
  '15.3.2026',
  '15. 03. 2026',
  '15.3.2026 7:30',
  '2026-03-15',
  '2026-03-15T23:30:00Z',
  '20260315',
  '15. MARCA 2026',
  '15-Mar-2026',
  'Nedeľa, 15. marca 2026',
  'ne 15.3.2026 7:30',
  'Sunday, March 15, 2026',
  'March 15, 2026',
  '15/3/2026',
  '3/15/2026',
  '46096',
  '46096,75',
])('reads %j as 15 March 2026', (text) => expect(readDay(text).value).toBe('2026-03-15'));

it.each([
  ['', 'empty'],
  ['29.2.2026', 'bad-date'],
  ['2026', 'bad-date'],
  ['1. hmly 2026', 'bad-date'],
  ['1.2.26', 'short-year'],
  ['01/02/2026', 'ambiguous-date'],
])('refuses the day %j as %s', (text, code) => expect(readDay(text).problem?.code).toBe(code));

it.each(['2026-10', '10/2026', '10. 2026', 'Október 2026', 'X/2026', 'oct 2026', '202610', '2026M10', '1.10.2026'])(
  'reads %j as October 2026',
  (text) => expect(readMonth(text).value).toBe('2026-10'),
);

it.each([
  ['13/2026', 'bad-date'],
  ['okt-26', 'short-year'],
  ['január', 'bad-date'],
  ['2010 m3', 'bad-date'],
])('refuses the month %j as %s', (text, code) => expect(readMonth(text).problem?.code).toBe(code));

it('writes a day so that it is read back', () => {
  expect(writeDay('2026-02-01')).toBe('1. 2. 2026');
  expect(readDay('1. 2. 2026').value).toBe('2026-02-01');
});
