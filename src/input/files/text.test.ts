import { expect, it } from 'vitest';
import { readTable } from './readTable.ts';

const cellsOf = async (source) => (await readTable(source)).value.rows.map(({ cells }) => cells);
const problemOf = async (source) => (await readTable(source)).problem;
const TEXT = 'Štvrť;m3\r\n1.1.2026;99 410,25\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['Windows-1250', Buffer.from(TEXT.replace('Š', '\x8a').replace('ť', '\x9d'), 'latin1')],
])('reads %s', async (_, bytes) => {
  expect(await cellsOf(bytes)).toEqual([
    ['Štvrť', 'm3'],
    ['1.1.2026', '99 410,25'],
  ]);
});

it.each([
  ['D1\t3,70\t0,085', ['D1', '3,70', '0,085']],
  ['Ceny, poplatky, dane\nD1;3,70;0,085', ['D1', '3,70', '0,085']],
  ['D1,3.70,0.085', ['D1', '3.70', '0.085']],
  ['D1,"3,70","0,085"', ['D1', '3,70', '0,085']],
  ['D1 3,70 0,085', ['D1 3,70 0,085']],
  ['2026-01,1200', ['2026-01', '1200']],
  ['1.1.2026,1200', ['1.1.2026', '1200']],
  ['mesiac,kWh\n1,1200', ['1', '1200']],
  ['Spotreba, kWh\n1200,5', ['1200,5']],
  ['sep=,\n1,1200', ['1', '1200']],
  ['"Nový cenník\nD1\t3,70', ['D1', '3,70']],
])('splits the last row of %j into %j', async (text, cells) => expect((await cellsOf(text)).at(-1)).toEqual(cells));

it('numbers rows as an editor does, across empty rows and cells of several lines', async () => {
  const { rows } = (await readTable('Názov\n\n"a\nb";1\n;;\nc;2')).value;
  expect(rows.map(({ line }) => line)).toEqual([1, 3, 6]);
});

it('names the row of an open quotation mark', async () => {
  expect(await problemOf('a;1\nb;"2\nc;3')).toEqual({ code: 'bad-quotes', line: 2 });
});

it('takes 50 000 rows, reporting progress, and refuses one more', async () => {
  const reports = [];
  expect((await readTable('a;1\n'.repeat(50_000), (done) => reports.push(done))).value.rows).toHaveLength(50_000);
  expect(reports.length).toBeGreaterThan(10);
  expect(await problemOf('a;1\n'.repeat(50_001))).toEqual({ code: 'too-many-rows' });
});

it.each([
  ['no-content', ' \n\n'],
  ['file-too-large', new Uint8Array(10 * 1024 * 1024 + 1)],
  ['unknown-format', Buffer.from('\x7fELF\x02\x01\x01')],
  ['picture', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1')],
  ['damaged', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['damaged', Buffer.from('PK\x03\x04 cut short')],
])('refuses a file as %s', async (code, source) => expect(await problemOf(source)).toEqual({ code }));

it.each([
  ['Time,m3\n2025-12-01 06:00,4000', ['2025-12-01 06:00', '4000']],
  ['1.12.2025 6:00:30,4000.5', ['1.12.2025 6:00:30', '4000.5']],
  ['2025-12-01T06:00:00+01:00,4000', ['2025-12-01T06:00:00+01:00', '4000']],
  ['1. 12. 2025,4000', ['1. 12. 2025', '4000']],
  ['január 2026,1200', ['január 2026', '1200']],
  ['1.12.2025 6:00 4000,5', ['1.12.2025 6:00 4000,5']],
  ['2025-12-01 06:00:00,125;4000,5', ['2025-12-01 06:00:00,125', '4000,5']],
  ['Spolu 2026,50', ['Spolu 2026,50']],
])('tells the comma after a date from a decimal in %j', async (text, cells) => {
  expect((await cellsOf(text)).at(-1)).toEqual(cells);
});

it.each([
  ['5,76¹⁾', '5,76'],
  ['0,0310²', '0,0310'],
  ['D7¹) 127,67³ 0,0361¹,²', 'D7 127,67 0,0361'],
  ['5,76¹0,03', '5,76 0,03'],
  ['Sadzba (€/kWh²)', 'Sadzba (€/kWh)'],
  ['Príjem³', 'Príjem'],
  ['Stav (m³)', 'Stav (m³)'],
  ['1 200 Nm³¹⁾', '1 200 Nm³'],
  ['kWh.m⁻³', 'kWh.m⁻³'],
  ['Odber (10³ m³)', 'Odber (1000 m³)'],
])('reads %j without its footnote marks', async (text, cell) => {
  expect(await cellsOf(`${text}\t1`)).toEqual([[cell, '1']]);
});

it('counts only filled columns against the limit', async () => {
  expect(await cellsOf(`a\t1${'\t'.repeat(100_000)}x\nb\t2`)).toEqual([
    ['a', '1', '', 'x'],
    ['b', '2', '', ''],
  ]);
  expect((await cellsOf(Array(2000).fill(1).join(';')))[0]).toHaveLength(2000);
  expect(await problemOf(Array(2001).fill(1).join(';'))).toEqual({ code: 'too-many-columns' });
});

it('stays with UTF-8 past a stray byte', async () => {
  const bytes = Buffer.concat([Buffer.from('Fixná mesačná;1\n'), Buffer.from([0xff])]);
  expect((await cellsOf(bytes))[0]).toEqual(['Fixná mesačná', '1']);
});
