import { expect, it } from 'vitest';
import { Decimal } from '../basics/money.ts';
import { m3ToKwh } from './m3ToKwh.ts';

it.each([
  ["SPP's published example", '1000', '0.978', '10.555', '10323'],
  ['a first decimal of 5 down', '1', '1', '10.599', '10'],
  ['a first decimal of 6 up', '1', '1', '10.600', '11'],
  ['the corrected volume to whole m³ first', '10', '0.95', '10', '100'],
])('rounds %s', (_, m3, correction, calorificValue, kwh) => {
  const conversion = { correction: new Decimal(correction), calorificValue: new Decimal(calorificValue) };
  expect(m3ToKwh(new Decimal(m3), conversion).toFixed()).toBe(kwh);
});
