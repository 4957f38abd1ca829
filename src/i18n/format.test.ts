import { expect, it } from 'vitest';
import { Decimal } from '../engine/basics/money.ts';
import { readNumber } from '../input/number.ts';
import { en, sk } from './format.ts';
import { skPlural } from './wording.ts';

const plain = (text) => text.replaceAll('\u00a0', ' ');

it('writes money and dates the Slovak way', () => {
  expect([sk.money('1434.04'), sk.money('-0.005'), sk.money('-0.004'), sk.day('2026-12-17')].map(plain)).toEqual([
    '1 434,04 €',
    '−0,01 €',
    '0,00 €',
    '17. 12. 2026',
  ]);
});

it('writes them the English way', () => {
  expect([en.money('-1434.04'), en.energyRate('0.059417'), en.day('2026-12-17')].map(plain)).toEqual([
    '−€1,434.04',
    '€0.059417/kWh',
    '17 Dec 2026',
  ]);
});

it.each(['15.123', '15000', '1500.123', '0.978'])('puts %s into a field so that it reads back the same', (value) => {
  for (const format of [sk, en]) {
    for (const thousands of [true, false]) {
      expect(readNumber(format.typed(value), { max: '1e6', thousands }).value.toFixed()).toBe(value);
    }
  }
});

it('picks the Slovak plural', () => {
  expect([0, 1, 2, 4, 5, 22].map((count) => plain(skPlural(count, 'deň', 'dni', 'dní'))).join()).toBe(
    '0 dní,1 deň,2 dni,4 dni,5 dní,22 dní',
  );
});

it.each([
  ['1243.86', '1427.26', '1 240–1 430 €', '€1,240–€1,430'],
  ['99.65', '105.12', '99–106 €', '€99–€106'],
  ['15233.45', '17024.33', '15 200–17 100 €', '€15,200–€17,100'],
  ['-12.5', '40', '−13 až 40 €', '−€13 to €40'],
])('rounds the range %s to %s outwards', (low, high, ...texts) => {
  const span = { low: new Decimal(low), high: new Decimal(high), exact: false };
  expect([sk.span(span), en.span(span)].map((text) => text.replaceAll('\u00a0', ' '))).toEqual(texts);
});

it('never rounds "at least" up', () => {
  expect(['59.99', '0.32'].map((amount) => en.atLeast(new Decimal(amount)))).toEqual(['€59', '€0.32']);
});
