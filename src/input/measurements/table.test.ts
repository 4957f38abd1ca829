import { describe, expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { addDays } from '../../engine/basics/calendar.ts';
import { ownYear } from '../../engine/consumption/measuredYear.ts';
import { m3ToKwh } from '../../engine/consumption/m3ToKwh.ts';
import { readTable } from '../files/readTable.ts';
import { readMonths, readReadings } from './readSheets.ts';
import { BLANK_SHEETS } from './sheets.ts';
import { fillSheet } from './table.ts';

const fill = async (text, column) => fillSheet((await readTable(text)).value.rows, BLANK_SHEETS, column);
const read = (sheets) =>
  sheets.kind === 'months' ? readMonths(sheets.months) : readReadings(sheets.readings, '2026-12-17');
const amounts = async (text, column) =>
  read((await fill(text, column)).sheets).measured.map(({ amount }) => amount.toNumber());
const lines = (...rows) => rows.join('\n');

const READINGS = `Odpočty plynomera (vymyslený príklad)

Dátum;Stav plynomera (m3);Poznámka
1.1.2026;99 410,250;
1. 2. 2026;99 671,100;samoodpočet
15.3.2026;99 968,000;
1.7.2026;00 212,400;počítadlo sa pretočilo
;;
1.10.2026;00 288,900;
1.12.2026;00 565,000;`;

describe('a table of readings', () => {
  it('becomes a year, past its title, empty rows and rollover', async () => {
    const { sheets, remarks } = await fill(READINGS);
    const { measured } = read(sheets);
    expect([sheets.readings.unit, remarks]).toEqual(['m3', []]);
    expect(measured.map(({ amount }) => amount.toNumber())).toEqual([260.85, 296.9, 244.4, 76.5, 276.1]);
    // 1 155 m³ × 10.69 ÷ 82.5 %
    expect(ownYear(bundledCatalogue.profiles, measured, { toKwh: m3ToKwh }).yearlyKwh.toFixed()).toBe('14966');
  });

  it.each([
    ['newest first', lines('2026-03-15\t1300', '2026-02-01\t1100', '2026-01-01\t1000')],
    ['with spaces only', lines('1. 1. 2026 1 000', '1.2.2026 1 100 m³', '15. marca 2026: 1300')],
    ['with Excel’s days', lines('46023;1000', '46054;1100', '46096;1300')],
    ['with the figure first', lines('STAV;DÁTUM', '1000;46023', '1100;46054', '1300;46096')],
    ['with slashes that one date settles', lines('01/01/2026;1000', '01/02/2026;1100', '15/03/2026;1300')],
    ['across the page', lines('Dátum;1.1.2026;1.2.2026;15.3.2026', 'Stav;1000;1100;1300')],
    [
      'beside other figures',
      lines(
        'Č.;Dátum;Číslo plynomera;Stav;Spotreba',
        '1;1.1.2026;77;1000;',
        '2;1.2.2026;77;1100;100',
        '3;15.3.2026;77;1300;200',
        'Spolu;;;;300',
      ),
    ],
    [
      'with a meter replaced in a day',
      lines('1.1.2026;500', '1.2.2026;600', '1.2.2026;7000;nový plynomer', '1.3.2026;7200'),
    ],
    ['with the note by the old meter', lines('1.1.2026;500', '1.2.2026;600;výmena', '3.2.2026;0', '1.3.2026;200')],
  ])('is read %s', async (_, text) => expect(await amounts(text)).toEqual([100, 200]));

  it('asks which of two unnamed columns is meant', async () => {
    const text = lines('1.1.2026;10;1000', '1.2.2026;20;1100');
    expect((await fill(text)).choose.map(({ sample }) => sample)).toEqual(['10', '1000']);
    expect(await amounts(text, 2)).toEqual([100]);
  });

  it.each([
    ['a day that does not exist', '30.2.2026;1100', 'bad-date'],
    ['a day still to come', '1.2.2062;1100', 'future'],
    ['a date that reads both ways', '01/02/2026;1100', 'ambiguous-date'],
    ['a word for a figure', '1.2.2026;asi sto', 'not-a-number'],
    ['a reading that fell', '1.2.2026;900', 'fell'],
  ])('gives no result, and names the row, for %s', async (_, row, code) => {
    const { sheets } = await fill(lines('Dátum;Stav', '1.1.2026;1000', row, '1.3.2026;1300'));
    const { rows, faulty, measured } = read(sheets);
    const { dateProblem, valueProblem, remark } = rows[faulty];
    expect([sheets.readings.rows[faulty].line, (dateProblem ?? valueProblem ?? remark).code, measured]).toEqual([
      3,
      code,
      [],
    ]);
  });

  it('does not take a mistyped first date for a title', async () => {
    expect(read((await fill(lines('32.1.2026;1', '1.2.2026;2', '1.3.2026;3'))).sheets).faulty).toBe(0);
  });

  it('is cut down to its latest year when it has 50 000 rows', async () => {
    const rows = Array.from(
      { length: 50_000 },
      (_, hour) => `${addDays('2021-01-01', Math.floor(hour / 24))} ${hour % 24}:00;${hour}`,
    );
    const { sheets, remarks } = await fill(rows.join('\n'));
    expect([sheets.readings.rows.length, remarks.at(-1).code]).toEqual([366, 'latest-year']);
    expect(ownYear(bundledCatalogue.profiles, read(sheets).measured).yearlyKwh.toNumber()).toBe(365 * 24);
  });
});

describe('a table of months', () => {
  const values = Array.from({ length: 12 }, (_, index) => 100 + index);
  const names = 'Jan feb. MAREC apríl máj jún júl aug sept október XI December'.split(' ');

  it.each([
    ['by name', lines('Mesiac;Spotreba (kWh)', ...names.map((name, at) => `${name};${values[at]}`), 'Spolu;1266')],
    ['under a year', lines('Mesiac;2026', ...names.map((name, at) => `${name};${values[at]}`))],
    ['by number', lines(...values.map((value, at) => `${at + 1}\t${value}`))],
    ['across the page', lines(names.join(';'), values.join(';'))],
    ['as a bare column', lines(...values)],
    ['as a bare row', values.join('\t')],
    ['by date', lines('Dátum;Spotreba', ...values.map((value, at) => `1.${at + 1}.2026;${value}`))],
    [
      'from July to June',
      lines(...[6, 7, 8, 9, 10, 11, 0, 1, 2, 3, 4, 5].map((at) => `${at + 1}/${at > 5 ? 2025 : 2026};${values[at]}`)),
    ],
    ['over two years', lines('Rok;Mesiac;kWh', '2025;12;999', ...values.map((value, at) => `2026;${at + 1};${value}`))],
  ])('is read %s', async (_, text) => expect(await amounts(text)).toEqual(values));

  it('says what it assumed', async () => {
    expect((await fill(lines(...values))).remarks).toEqual([{ code: 'no-unit' }, { code: 'from-january' }]);
  });

  it.each([
    [lines(1, 2, 3), { code: 'not-twelve', count: 3 }],
    [lines('január;1', 'febuár;2', 'marec;3'), { code: 'bad-month', line: 2 }],
    [lines('Mesiac;kWh', 'janár;1', 'február;2'), { code: 'bad-month', line: 2 }],
    [lines('január;1', 'január;2'), { code: 'month-twice', line: 2 }],
    [lines('Od;Do;Spotreba', '1.1.2026;31.3.2026;5000'), { code: 'long-period', line: 2 }],
    [lines('Mesiac;Stav', 'január;5'), { code: 'not-a-day', line: 2 }],
    ['dobrý deň', { code: 'no-figures' }],
  ])('refuses %j', async (text, problem) => expect((await fill(text)).problem).toMatchObject(problem));

  it.each([
    [['1,234', '99,5'], undefined, [1.234, 99.5]],
    [['1.234', '99,5'], undefined, [1234, 99.5]],
    [['1.234', '99'], undefined, []],
    [['1.234', '99'], 'thousands', [1234, 99]],
    [['1.234', '99'], 'decimal', [1.234, 99]],
  ])('reads %j, answered %s, as %j', (typed, marks, expected) => {
    expect(readMonths({ unit: 'kwh', marks, values: typed }).measured.map(({ amount }) => amount.toNumber())).toEqual(
      expected,
    );
  });
});
