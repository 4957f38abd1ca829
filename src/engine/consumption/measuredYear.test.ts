import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { Decimal, sum } from '../basics/money.ts';
import { m3ToKwh } from './m3ToKwh.ts';
import { measuredYear } from './measuredYear.ts';
import { readMeter } from './meterReadings.ts';

const meter = (...rows) => readMeter(rows.map(([day, value, event]) => ({ day, value: new Decimal(value), event })));
const amounts = (...rows) => meter(...rows).measured.map(({ amount }) => amount.toNumber());
const remarks = (...rows) => [...meter(...rows).remarks.values()].map(({ code }) => code);
const year = (rows, options) => measuredYear(bundledCatalogue.profiles, meter(...rows).measured, options);

describe('a meter', () => {
  it('is read in order of date', () => {
    expect(amounts(['2026-03-01', 130], ['2026-01-01', 100], ['2026-02-01', 110])).toEqual([10, 20]);
  });
  it('rolls over from the top of a five-digit counter', () => {
    expect(amounts(['2026-03-15', 99968], ['2026-07-01', '212.4'])).toEqual([244.4]);
    expect(remarks(['2026-03-15', 99968], ['2026-07-01', '212.4'])).toEqual(['rolled-over']);
  });
  it.each([
    [54000, 120],
    [9950, 30],
    [99968, 99868],
  ])('asks why it fell from %i to %i', (before, after) => {
    expect(remarks(['2026-01-01', before], ['2026-02-01', after])).toEqual(['fell']);
  });
  it('rolls over a shorter counter when told so', () => {
    expect(amounts(['2026-01-01', 9950], ['2026-02-01', 30, 'rollover'])).toEqual([80]);
  });
  it('is replaced where it falls within one day', () => {
    const rows = [
      ['2026-01-01', 99000],
      ['2026-06-01', 99500],
      ['2026-06-01', 3],
      ['2026-12-01', 403],
    ];
    expect([amounts(...rows), remarks(...rows)]).toEqual([[500, 400], ['replaced']]);
  });
  it('does not assume that a new meter started at zero', () => {
    const rows = [
      ['2026-01-01', 100],
      ['2026-02-01', 300],
      ['2026-03-01', 7000, 'replaced'],
      ['2026-04-01', 7050],
    ];
    expect([amounts(...rows), remarks(...rows)]).toEqual([[200, 50], ['replaced-with-gap']]);
  });
  it('may be read several times a day, but not fall a little in between', () => {
    expect(remarks(['2026-01-01', 5], ['2026-01-01', 5])).toEqual([]);
    expect(amounts(['2026-01-01', 5], ['2026-01-01', 6], ['2026-01-03', 9], ['2026-01-03', 10])).toEqual([4]);
    expect(remarks(['2026-01-01', 6], ['2026-01-01', 5])).toEqual(['fell']);
  });
  it('takes a misread digit for neither a rollover nor a new meter', () => {
    expect(remarks(['2026-03-01', 3700], ['2026-03-02', 93706], ['2026-03-03', 3712])).toEqual(['stray']);
    expect(remarks(['2026-03-01', 3700], ['2026-03-01', 37], ['2026-03-03', 3712])).toEqual(['fell']);
  });
});

describe('a year of one’s own', () => {
  it('is taken as measured, unrounded, when no day is missing', () => {
    const { yearlyKwh, share, months } = year([
      ['2025-06-15', 0],
      ['2026-06-15', '2138.5'],
    ]);
    expect([yearlyKwh.toFixed(), share, months.some((month) => month.estimated)]).toEqual(['2138.5', undefined, false]);
    expect(sum(months.map(({ kwh }) => kwh)).toFixed()).toBe('2138.5');
  });
  it.each([
    ['2023-02-15', '2024-02-15'],
    ['2024-02-15', '2025-02-15'],
    ['2024-01-01', '2025-01-01'],
  ])('is whole from %s to %s, leap day or not', (from, to) => {
    expect(
      year([
        [from, 0],
        [to, 15000],
      ]).yearlyKwh.toFixed(),
    ).toBe('15000');
  });
  it('is whole from an invoice’s first day to its last, but not a day sooner', () => {
    const until = (day) =>
      year([
        ['2025-12-01', 0],
        [day, 15000],
      ]);
    expect([until('2026-11-30').yearlyKwh.toFixed(), until('2026-11-30').share]).toEqual(['15000', undefined]);
    expect(until('2026-11-29').measuredDays).toBe(363);
  });
  it('scales a quarter by the season, not by its days', () => {
    // January to March are 46.4 % of a heated year.
    const { yearlyKwh, share, measuredDays, months } = year([
      ['2026-01-01', 0],
      ['2026-04-01', 4640],
    ]);
    expect([yearlyKwh.toFixed(), share.toFixed(3), measuredDays]).toEqual(['10000', '0.464', 90]);
    expect([months[11].kwh.toFixed(), months[11].estimated, months[0].estimated]).toEqual(['1750', true, false]);
  });
  it('takes a small summer for cooking, unless told otherwise', () => {
    // June to August are 21.1 % of cooking and 4.6 % of heating.
    const rows = [
      ['2026-06-01', 0],
      ['2026-09-01', 211],
    ];
    expect([year(rows), year(rows, { profile: 'heating' })].map((it) => it.yearlyKwh.toFixed())).toEqual([
      '1000',
      '4587',
    ]);
  });
  it('converts m³ once, on the sum', () => {
    // 1 155 m³ × 10.69 = 12 347 kWh in January to November, which are 82.5 %.
    const rows = [
      ['2026-01-01', '99410.25'],
      ['2026-03-15', 99968],
      ['2026-07-01', '212.4'],
      ['2026-12-01', 565],
    ];
    const { measuredKwh, yearlyKwh } = year(rows, { toKwh: m3ToKwh });
    expect([measuredKwh.toFixed(), yearlyKwh.toFixed()]).toEqual(['12347', '14966']);
  });
  it('uses only the latest twelve months', () => {
    // The year starts in July, so it takes 42.6 % of 2025 and all of the rest.
    const { yearlyKwh, period } = year([
      ['2024-01-01', 0],
      ['2025-01-01', 50000],
      ['2026-01-01', 60000],
      ['2026-07-01', 65000],
    ]);
    expect([yearlyKwh.toFixed(), period]).toEqual(['9260', { from: '2025-07-01', to: '2026-06-30' }]);
  });
  it('is zero for a meter that stood still', () => {
    expect(
      year([
        ['2026-01-01', 7],
        ['2026-02-01', 7],
      ]).yearlyKwh.toFixed(),
    ).toBe('0');
  });
});
