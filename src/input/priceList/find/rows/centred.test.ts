import { expect, it } from 'vitest';
import { withCentredPrices } from './centred.ts';

/** Rows of a PDF, with columns 100 points apart. */
function filled(text) {
  const rows = text.split('\n').map((row, index) => {
    const all = row.split(';');
    const centres = all.flatMap((cell, at) => (cell ? at * 100 : []));
    return { line: index + 1, page: 1, cells: all.filter(Boolean), centres };
  });
  return withCentredPrices(rows).map(({ cells }) => cells.join(' '));
}

it('gives a price between two rows to both', () => {
  expect(filled('D1;;0,05\n;1,50\nD2;;0,04\nD3;2,50;0,03')).toEqual(['D1 1,50 0,05', 'D2 1,50 0,04', 'D3 2,50 0,03']);
});

it('gives a price in the middle of three rows to all', () => {
  expect(filled('D1;;0,05\nD2;1,50;0,04\nD3;;0,03')).toEqual(['D1 1,50 0,05', 'D2 1,50 0,04', 'D3 1,50 0,03']);
});

it('leaves prices that may stand at the top of their rows', () => {
  const rows = filled('D1;1,50;0,05\nD2;;0,04\nD3;2,50;0,03\nD4;;0,02');
  expect(rows).toEqual(['D1 1,50 0,05', 'D2 0,04', 'D3 2,50 0,03', 'D4 0,02']);
});
