import { describe, expect, it } from 'vitest';
import { plain } from '../plain.ts';
import { readDateColumn } from './column.ts';
import { datesIn } from './inText.ts';
import { periodOf, readDateText } from './meanings.ts';
import { monthNumberOf } from './names.ts';
import { inSlovakTime, splitTime } from './time.ts';

const spelt = (meaning) => {
  const period = meaning && periodOf(meaning);
  return period && (period.from === period.to ? period.from : `${period.from}..${period.to}`);
};

it.each([
  [1, 'január januára januári Jan. leden ledna lednu January Januar Jänner I'],
  [3, 'marec marca marci mar březen března március márc. March März III'],
  [6, 'jún júna júni červen června čvn június June Juni VI'],
  [7, 'júl červenec července červenci čvc július July Juli'],
  [8, 'august auguste srpen augusztus aug'],
  [9, 'september septembra sep sept září szeptember szept.'],
  [10, 'október okt oct říjen October Oktober X'],
  [12, 'december decembri prosinec prosince Dezember Dez'],
  [undefined, 'spolu list marža januárový 3 čer'],
])('names month %s as %s', (month, names) => {
  expect(names.split(' ').map(monthNumberOf)).toEqual(names.split(' ').map(() => month));
});

describe('a cell', () => {
  it.each([
    ['01/02/2026', ['2026-02-01', '2026-01-02']],
    ['01/02/26', ['2026-02-01', '2026-01-02', '2001-02-26']],
    ['1.2.2026', ['2026-02-01']],
    ['2026. január 15.', ['2026-01-15']],
    ['2026. 01. 15., csütörtök', ['2026-01-15']],
    ['Mi., 15. Juli 2026', ['2026-07-15']],
    ['2025. december', ['2025-12-01..2025-12-31']],
    ['jan.25', ['2025-01-01..2025-01-31', undefined]],
    ['II. štvrťrok 2026', ['2026-04-01..2026-06-30']],
    ['2. polrok 2026', ['2026-07-01..2026-12-31']],
    ['2026', ['2026-01-01..2026-12-31']],
    ['jún – august 2026', ['2026-06-01..2026-08-31']],
    ['6-8/2026', ['2026-06-01..2026-08-31']],
    ['november - február 2026', ['2025-11-01..2026-02-28']],
    ['11/2025 – 2/2026', ['2025-11-01..2026-02-28']],
    ['jún, júl a august 2026', ['2026-06-01..2026-08-31']],
    ['1.11.-31.3.2026', ['2025-11-01..2026-03-31']],
    ['1. – 31. 1. 2026', ['2026-01-01..2026-01-31']],
    ['2026-01-01 - 2026-03-31', ['2026-01-01..2026-03-31']],
    ['od 1. 1. 2026 do 31. 3. 2026', ['2026-01-01..2026-03-31']],
    ['29.2.2026', []],
    ['január/marec', []],
    ['spolu', []],
    ['', []],
  ])('%j can be %j', (text, periods) => expect(readDateText(text).meanings.map(spelt)).toEqual(periods));

  it.each([
    ['jún – august', 6, 3],
    ['od júna do augusta', 6, 3],
    ['VI.-VIII.', 6, 3],
    ['január/február', 1, 2],
    ['dec + jan', 12, 2],
  ])('%j is a run of months without a year', (text, month, months) => {
    expect(readDateText(text).meanings).toEqual([{ month, months }]);
  });

  it('takes the first time of a period', () => {
    expect(readDateText('1.1.2026 23:00 – 2.1.2026 0:00').minute).toBe(23 * 60);
  });
});

describe('a time', () => {
  it.each([
    ['2026-03-15T07:30:00Z', 0],
    ['2026-03-15T07:30+00:00', 0],
    ['2026-03-15 07:30:00+05:30', 330],
    ['2026-03-15T07:30-05:00', -300],
    ['2026-03-15 07:30 -0500', -300],
    ['2026-03-15 07:30 GMT+0100 (Central European Standard Time)', 60],
    ['2026-03-15 7:30 CEST', 120],
    ['2026-03-15 7:30', undefined],
    ['2026-03-15 07:30-07:45', undefined],
    ['2026-03-15 07:30:00 - 07:45:00', undefined],
    ['1773559800', 0],
  ])('%j is %s minutes ahead of UTC', (text, offset) => {
    expect(splitTime(text)).toEqual({ date: '2026-03-15', minute: 450, offset });
  });

  // In 2026 the clocks change on 29 March and 25 October.
  it.each([
    ['2026-03-29', 59, 0, '2026-03-29', 119],
    ['2026-03-29', 60, 0, '2026-03-29', 180],
    ['2026-10-25', 150, 120, '2026-10-25', 150],
    ['2026-10-25', 150, 60, '2026-10-25', 150],
    ['2026-06-30', 1380, 60, '2026-07-01', 0],
    ['2026-01-01', 0, 180, '2025-12-31', 1320],
    ['2026-01-01', 1200, -300, '2026-01-02', 120],
  ])('%s at minute %i and offset %i is in Slovakia %s at %i', (day, minute, offset, localDay, localMinute) => {
    expect(inSlovakTime({ day, minute }, offset)).toEqual({ day: localDay, minute: localMinute });
  });
});

it.each([
  ['1/2/2026 13/2/2026', {}, ['dmy']],
  ['1/2/2026 1/13/2026', {}, ['mdy']],
  ['1/1/2026 2/1/2026 3/1/2026', {}, ['dmy', 'mdy']],
  ['1/1/2026 2/1/2026 3/1/2026', { monthly: true }, ['mdy']],
  ['1/1/2026 2/2/2026', {}, ['dmy']],
  ['1/5/2026 2/3/2026 3/4/2026', {}, ['mdy']],
  ['1/5/2026 2/3/2026 3/4/2026', { unsorted: true }, ['dmy', 'mdy']],
  ['15.01.26 15.02.26', {}, ['dmy']],
  ['jan-25 feb-25 mar-25', {}, ['dmy']],
  ['jan-8 jan-9 jan-10', {}, ['mdy']],
  ['26/01/01 26/02/01', { today: '2026-12-19' }, ['ymd']],
])('lets the column %s, with %j, choose %j', (texts, hints, orders) => {
  expect(readDateColumn(texts.split(' ').map(readDateText), hints).map(({ order }) => order)).toEqual(orders);
});

it.each([
  ['Platí od 1. januára 2027, vydané 15.12.2026.', ['2027-01-01', '2026-12-15']],
  ['Obdobie 1. 11. – 31. 3. 2026', ['2025-11-01', '2026-03-31']],
  ['od 1. januára do 31. marca 2026', ['2026-01-01', '2026-03-31']],
  ['01.01.2026-31.01.2026 1 200 kWh', ['2026-01-01', '2026-01-31']],
  ['za október 2026 a 11/2026', ['2026-10-01..2026-10-31', '2026-11-01..2026-11-30']],
  ['valid from March 15, 2026', ['2026-03-15']],
  ['Cenník 2026 1.1.2026', ['2026-01-01']],
  ['faktúra 123/2026, 12 mesiacov 2026, bod 3.2', []],
])('finds in %j the dates %j', (text, days) => {
  expect(datesIn(plain(text)).map(({ meanings }) => spelt(meanings[0]))).toEqual(days);
});
