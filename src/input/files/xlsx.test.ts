import { expect, it } from 'vitest';
import { workbook } from '../../../e2e/support/files.ts';
import { readTable } from './readTable.ts';

it('gives dates as ISO days, and numbers so that they read one way only', async () => {
  const file = workbook({ List: { 3: [{ day: 46023 }, 0.1 + 0.2, 2.112, 1e-7, ' D1 '] } });
  expect((await readTable(file)).value.rows).toEqual([
    { line: 3, cells: ['2026-01-01', '0.3', '2.1120', '0.0000001', 'D1'] },
  ]);
});

it('names the sheet where several are filled', async () => {
  const { rows } = (await readTable(workbook({ Domácnosti: { 1: ['a'] }, Prázdny: {}, Firmy: { 2: ['b'] } }))).value;
  expect(rows.map(({ sheet, line }) => `${sheet} ${line}`)).toEqual(['Domácnosti 1', 'Firmy 2']);
});

it('takes row 50 000 and refuses the next', async () => {
  expect((await readTable(workbook({ List: { 50_000: [1] } }))).value.rows).toHaveLength(1);
  expect((await readTable(workbook({ List: { 50_001: [1] } }))).problem).toEqual({ code: 'too-many-rows' });
});

it('gives a percentage as it is shown, not as the fraction behind it', async () => {
  const cells = [{ value: 0.026, format: 2 }, { value: 1.032, format: 3 }, { value: 2.6, format: 4 }, 0.026];
  expect((await readTable(workbook({ List: { 1: cells } }))).value.rows[0].cells).toEqual([
    '2.6 %',
    '103.2 %',
    '2.6',
    '0.026',
  ]);
});
