import { expect, it } from 'vitest';
import { asCutThousands, cellMeanings, meaningUnder, notationOf, readCell } from './numberColumn.ts';

it.each([
  ['1.234', ['1.234', '1234']],
  ['-212,400 m³', ['-212.400', '-212400']],
  ['0,500', ['0.500']],
  ['1234.567', ['1234.567']],
  ['1 234,50', ['1234.50']],
  ['1.234,5', ['1234.5']],
  ['1,234,567', ['1234567']],
  ['8,5E-02', ['0.085']],
  ['1.23.4', []],
  ['január', []],
])('%j can be %j', (text, plains) => expect(cellMeanings(text).map(({ plain }) => plain)).toEqual(plains));

it.each([
  [['1.234', '12,5'], ','],
  [['1.234', '12.5'], '.'],
  [['1.234', '1.234.567'], ','],
  [['2.100', '1.800', '900', '450'], ','],
  [['1.234', '12.5', '12,5'], undefined],
  [['1.234', '2.345', '15'], undefined],
])('the column %j has the decimal mark %j', (texts, mark) => {
  expect(notationOf(texts)).toMatchObject({ twoWays: texts[0], mark });
});

it('names the commonest mark where they are mixed', () => {
  expect(notationOf(['1.50', '2.25', '3,5']).commonest).toBe('.');
});

it('reads a cell by the mark, and a clear one by its own', () => {
  const read = (text, mark) => readCell(text, { max: '1e6' }, mark).value.toFixed();
  expect([read('1.234', ','), read('1.234', '.'), read('1.5', ','), read('1e-3')]).toEqual([
    '1234',
    '1.234',
    '1.5',
    '0.001',
  ]);
  expect(meaningUnder(cellMeanings('1.234'), ',').plain).toBe('1234');
});

it('gives back the zeros that a spreadsheet cut off thousands', () => {
  const plains = ['10.12', '11,3', '10.334', '0.5', '4120'].map((text) => asCutThousands(text)?.plain);
  expect(plains).toEqual(['10120', '11300', '10334', undefined, undefined]);
});
