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
  ['unknown-format', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1')],
  ['old-excel', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['damaged', Buffer.from('PK\x03\x04 cut short')],
])('refuses a file as %s', async (code, source) => expect(await problemOf(source)).toEqual({ code }));
