import { expect, it } from 'vitest';
import { Decimal } from '../basics/money.ts';
import { indexedTraderFee, indexedTransportFee, oilIndexedRate, takeOrPayCharge } from './formulas.ts';
import cases from './formulas.cases.json' with { type: 'json' };

const d = (value) => new Decimal(value);
const atBases = { formula: 'USD', base: '10', fuelOil: '162', gasOil: '266', fx: '1' };

it.each(cases)('gives $expect from $call, as the reference does', ({ call, input, expect: expected }) => {
  expect({ oilIndexedRate, takeOrPayCharge }[call](input).toString()).toBe(d(expected).toString());
});

it('rounds each term to six decimals before it rounds their sum to five', () => {
  // 0.0100045 becomes 0.010005 and then 0.01001; rounded once it would be 0.01000.
  expect(oilIndexedRate({ ...atBases, base: '10.0045' }).toString()).toBe('0.01001');
});

it('takes another gas oil base in the USD formula', () => {
  // 0.01 + 0.02517 × 100 ÷ 1000
  expect(oilIndexedRate({ ...atBases, gasOilBase: '166' }).toString()).toBe('0.01252');
});

it('names an input that makes no sense', () => {
  expect(() => oilIndexedRate({ ...atBases, fx: '0' })).toThrow('fx must be above zero');
  expect(() => oilIndexedRate({ ...atBases, formula: 'CZK' })).toThrow('formula must be');
  expect(() => takeOrPayCharge({ ...cases[2].input, takenKwh: '-1' })).toThrow('takenKwh must be');
});

it('lets the transport fee fall with prices, but never the trader’s', () => {
  expect(indexedTransportFee(d(100), d(-2)).toString()).toBe('99');
  expect(indexedTraderFee(d(100), d('99.9').times(12)).toString()).toBe('100');
  expect(indexedTraderFee(d(100), d('100.1').times(12)).toString()).toBe('100.1');
});
