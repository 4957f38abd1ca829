import { Decimal } from '../basics/money.ts';
import type { Contract, Series } from './contract.ts';

/** Changes in per cent. */
export type WhatIf = Partial<Record<'oil' | 'fx' | 'volume', string>>;

function scaled(series: Series = {}, percent = '0'): Series {
  const factor = new Decimal(percent).div(100).plus(1);
  if (factor.eq(1)) return series;
  return Object.fromEntries(Object.entries(series).map(([key, value]) => [key, factor.times(value).toFixed()]));
}

/** The same contract with other prices and volumes in every month. What was agreed stays. */
export function whatIf(contract: Contract, { oil, fx, volume }: WhatIf): Contract {
  const indices = { ...contract.indices, fx: scaled(contract.indices.fx, fx) };
  for (const name of ['fuelOilHigh', 'fuelOilLow', 'gasOilHigh', 'gasOilLow'] as const) {
    indices[name] = scaled(indices[name], oil);
  }
  const points = contract.points.map((point) => ({
    ...point,
    kwh: scaled(point.kwh, volume),
    dailyM3: scaled(point.dailyM3, volume),
  }));
  return { ...contract, indices, points };
}
