/** An indexed contract of five years, billed for more and more supply points. */
import { monthParts } from '../src/engine/basics/calendar.ts';
import type { Contract, ContractPoint, Series } from '../src/engine/large/contract.ts';
import { billContract } from '../src/engine/large/statement.ts';
import { citeContract } from '../src/features/large-customer/citations.ts';
import { bundledCatalogue } from '../src/index.ts';
import { median } from './statistics.ts';

const TERM = { from: '2025-01-01', to: '2029-12-31' };
const MONTHS = monthParts({ ...TERM, from: '2024-01-01' }).map(({ month }) => month);
const ROUNDS = 3;

const rising = (first: number, step: number): Series =>
  Object.fromEntries(MONTHS.map((month, index) => [month, (first + index * step).toFixed(3)]));

/** No two points share their constants, so nothing can be reused between them. */
function pointOf(index: number): ContractPoint {
  return {
    ...TERM,
    name: `Point ${index}`,
    contractedKwh: '1200000',
    dailyMaximum: String(500 + index),
    distributionFee: '1200',
    capacityRate: '6.1',
    distributionRate: '0.031',
    distributionUnit: 'm3',
    transportFee: '164.24',
    transportRate: '0.00021',
    traderFee: String(600 + index),
    formula: index % 2 ? 'USD' : 'EUR',
    base: (11 + index / 1000).toFixed(3),
    kwh: rising(80_000 + index, 311),
  };
}

function contractOf(points: number): Contract {
  const oil = {
    fuelOilHigh: rising(510, 1.7),
    fuelOilLow: rising(490, 1.3),
    gasOilHigh: rising(760, 2.1),
    gasOilLow: rising(740, 1.9),
  };
  const indices = {
    ...oil,
    fx: rising(1.1, 0.001),
    calorific: rising(10.6, 0.002),
    hicp: rising(103, 0.01),
    euInflation: rising(2, 0.01),
  };
  return { points: Array.from({ length: points }, (_, index) => pointOf(index)), indices, top: '0.85', k: '0.25' };
}

function time(contract: Contract): number {
  const start = performance.now();
  const { months } = billContract(contract, bundledCatalogue.taxes, citeContract);
  if (months.length !== 60) throw new Error('Some months of the contract were not billed');
  return performance.now() - start;
}

export function measureContract(): { points: number; milliseconds: number }[] {
  time(contractOf(50));
  return [10, 100, 1000].map((points) => {
    const contract = contractOf(points);
    return { points, milliseconds: median(Array.from({ length: ROUNDS }, () => time(contract))) };
  });
}
