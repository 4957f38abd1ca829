import { expect, it } from 'vitest';
import { readNumber } from './number.ts';

const rate = { max: '100', unit: '€/kWh' };

it.each([
  ['1,234', '1.234'],
  [',05', '0.05'],
  ['0,0594 €/kWh', '0.0594'],
  ['0.0594 EUR', '0.0594'],
])('reads the rate %j as %s', (text, value) => expect(readNumber(text, rate).value?.toFixed()).toBe(value));

it('refuses another unit rather than dropping it', () => {
  expect(readNumber('59 €/MWh', rate).problem).toEqual({ code: 'unknown-unit', unit: '€/MWh' });
});

it('takes a minus only where the rule allows one', () => {
  expect(readNumber('−5', { min: '-10', max: '10' }).value.toFixed()).toBe('-5');
  expect(readNumber('-11', { min: '-10', max: '10' }).problem.code).toBe('too-small');
});
