import { expect, it } from 'vitest';
import { Decimal } from '../../engine/basics/money.ts';
import { readTable } from '../../input/files/readTable.ts';
import { toCsv } from './csv.ts';

it('writes figures that a Slovak Excel reads as numbers', () => {
  const row = ['január; február', new Decimal('1434.4'), new Decimal('-0.0594'), undefined];
  expect(toCsv([row])).toBe('\ufeff"január; február";1434,40;-0,0594;\r\n');
});

it.each(['=1+1', '+1', '-1+1', '@A1', ' =1'])('keeps %j as text', (name) => {
  expect(toCsv([[name]])).toContain(`"'${name}"`);
});

it('is read back as it was written', async () => {
  const row = ['=A', '+421 Sklad', '- hala', "'=B", "'t Hof", '-5'];
  expect((await readTable(toCsv([row]))).value.rows[0].cells).toEqual(row);
});
