import { expect, it } from 'vitest';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { Decimal } from '../basics/money.ts';
import { EVEN_WEIGHTS } from '../consumption/spreadOverDays.ts';
import {
  capacityRateOf,
  formerRegulatedAtZse,
  individualLastResort,
  largestDeposit,
  mustNominate,
  tariffGroupOf,
} from './individual.ts';

const { taxes } = bundledCatalogue;
const cite = () => ({ source: { title: 'Test' } });
const amounts = ({ lines }) => lines.map(({ amount }) => amount.toNumber());
const supply = {
  from: '2026-11-16',
  to: '2026-12-31',
  yearlyKwh: '1200000',
  weights: EVEN_WEIGHTS,
  dailyMaximum: '500',
  dailyMaximumUnit: 'm3',
  capacityRate: '6',
  capacityUnit: 'm3',
  calorific: '10.7',
  distributionFee: '100',
  distributionRate: '0.003004',
  transportRate: '0.005',
  traderRate: '0.06',
};

it.each([
  ['641400', 8],
  ['641400.5', 9],
  ['2000000', 9],
  ['2000001', 10],
  ['1000000000', 17],
  ['5345000000', 25],
  ['5345000001', 26],
])('puts %s kWh in group %i', (kwh, group) => {
  expect(tariffGroupOf(new Decimal(kwh))).toBe(group);
});

it('prorates the fee and capacity by days, and rounds SOP_D to five decimals', () => {
  const [november, december] = individualLastResort(supply, taxes, cite);
  expect(amounts(november.bill)).toEqual([50, 125, 150, 250, 3000, 66]);
  expect(december.bill.gross.toFixed(2)).toBe('8956.86');
});

it('converts VS_D to the unit of DMM and rounds it to five decimals', () => {
  expect(capacityRateOf({ ...supply, capacityRate: '0.512345', capacityUnit: 'kwh' }).toString()).toBe('5.48209');
  expect(capacityRateOf({ ...supply, dailyMaximumUnit: 'kwh' }).toString()).toBe('0.56075');
});

it('keeps the advance at the expected gas, and bills the gas measured at the month’s rate', () => {
  const changes = { measuredKwh: { '2026-12': '10000' }, traderRates: { '2026-12': '0.07' } };
  const [, { advance, bill }] = individualLastResort({ ...supply, ...changes }, taxes, cite);
  expect([advance.net.toNumber(), bill.net.toNumber()]).toEqual([8282, 1143.2]);
});

it('demands nominations from exactly 100 000 m³', () => {
  const nominates = (dailyMaximum, dailyMaximumUnit) => mustNominate({ ...supply, dailyMaximum, dailyMaximumUnit });
  expect([nominates('99999', 'm3'), nominates('100000', 'm3')]).toEqual([false, true]);
  expect([nominates('1069999', 'kwh'), nominates('1070000', 'kwh')]).toEqual([false, true]);
});

it('sets the deposit by six whole months at the mean rate, however soon supply ends', () => {
  // 6 × (100 + 250 + 100 000 × (0.003 + 0.005 + 0.05 + 0.00132))
  expect(largestDeposit({ ...supply, from: '2026-11-01' }, '0.05', taxes, cite).net.toNumber()).toBe(37_692);
});

it('prices a former S9 point at M8’s trader price plus the entered network charges', () => {
  const network = { transportRate: '0.006', storageRate: '0.004' };
  const { months } = formerRegulatedAtZse(supply, network, bundledCatalogue, cite);
  expect(amounts(months[1].bill)).toEqual([100, 250, 300, 600, 400, 2.25, 9575, 132]);
  expect(formerRegulatedAtZse({ ...supply, from: '2024-12-31' }, network, bundledCatalogue, cite).code).toBe(
    'not-in-force',
  );
});
