import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { Decimal } from '../basics/money.ts';
import { aidIncomeTest } from './aidIncome.ts';

const rule = bundledCatalogue.aid.periods[0].income;

it.each([
  ['one adult', 1, 0, '1', '1929.99', '1930'],
  ['two adults', 2, 0, '1.7', '3280.99', '3281'],
  ['an adult with a child', 1, 1, '1.5', '2894.99', '2895'],
  ['three people over 14 with two children', 3, 2, '3.4', '6561.99', '6562'],
])('passes %s a cent below the limit, and not at it', (_, overFourteen, children, weight, below, limit) => {
  const test = (income) => aidIncomeTest({ grossMonthlyIncome: new Decimal(income), overFourteen, children }, rule);
  expect([test(below).passes, test(limit).passes]).toEqual([true, false]);
  expect([test(below).weight.toFixed(), test(below).incomeLimit.toFixed()]).toEqual([weight, limit]);
});
