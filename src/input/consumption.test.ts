import { expect, it } from 'vitest';
import { DEFAULT_CONVERSION } from '../engine/consumption/m3ToKwh.ts';
import { readConsumption } from './consumption.ts';
import cases from './consumption.cases.json';

const read = (text, unit = 'kwh') => readConsumption(text, unit, DEFAULT_CONVERSION);

it.each([
  ...cases.read,
  ['0,500', '0.5'],
  ['2138,500', '2138.5'],
  ['1.234.567', '1234567'],
  ['15 000,', '15000'],
  ['15 000 kWh/rok', '15000'],
  ['1.400 m3', '14966'],
  ['100 000 000 000', '100000000000'],
])('reads %j as %s kWh', (text, kwh) => expect(read(text).value?.kwh.toFixed()).toBe(kwh));

it.each([
  ...cases.refused,
  ['100 000 000 000,1', 'too-large'],
  ['100 000 001 MWh', 'too-large'],
  ['1.234,567.8', 'bad-grouping'],
  ['9'.repeat(61), 'too-long'],
])('refuses %j as %s', (text, code) => expect(read(text).problem?.code).toBe(code));

it('reads three digits after a comma as decimals in a field of MWh', () => {
  expect(read('15,000', 'mwh').value.kwh.toFixed()).toBe('15000');
  expect(read('15,000 kWh', 'mwh').value.kwh.toFixed()).toBe('15000');
});
