import { expect, it } from 'vitest';
import { en, sk } from '../i18n/format.ts';
import { readTypedDay } from './typedDay.ts';

it.each([
  '3. 2. 2026',
  '03.02.2026',
  ' 2026-02-03 ',
  '2026-02-03T10:00:00Z',
  '3. februára 2026',
  '3 Feb 2026',
  'February 3, 2026',
  '03022026',
  '20260203',
  '3,2,2026',
  '3 2 2026',
])('reads %s as 3 February 2026', (text) => expect(readTypedDay(text)).toEqual({ value: '2026-02-03' }));

it('reads back every month as either language shows it', () => {
  for (let month = 1; month <= 12; month++) {
    const value = `2026-${String(month).padStart(2, '0')}-05`;
    for (const format of [sk, en]) expect(readTypedDay(format.day(value))).toEqual({ value });
  }
});

it.each(['31. 12. 2026', '31122026', '31 Dec 2026', '31,12,2026'])('takes no start of %s for a date', (text) => {
  for (let length = 1; length < text.length; length++) {
    expect(readTypedDay(text.slice(0, length)).problem.code).toMatch(/unfinished-date|short-year/);
  }
});

it.each([
  ['29. 2. 2026', 'bad-date'],
  ['1. 13. 2026', 'bad-date'],
  ['1. 1. 20266', 'bad-date'],
  ['46000,5', 'bad-date'],
  ['zajtra', 'bad-date'],
  ['2026-02', 'unfinished-date'],
  ['3. 2. 26', 'short-year'],
  ['3/2/2026', 'ambiguous-date'],
  [' ', 'empty'],
])('refuses "%s" as %s', (text, code) => expect(readTypedDay(text).problem.code).toBe(code));
