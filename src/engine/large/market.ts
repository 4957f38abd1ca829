/** What the index series say for one month or one new year. */
import { addMonths, type Month } from '../basics/calendar.ts';
import { Decimal, sum } from '../basics/money.ts';
import type { Gap, Indices, IndexSeries } from './contract.ts';

export const OIL_MONTHS = 9;
const OIL_DECIMALS = 6;
const CALORIFIC_DECIMALS = 3;

/** A value and the entries that it lacks. Where there are both, the value is an older one that stands in. */
export interface Lookup {
  value?: Decimal;
  gaps: Gap[];
}

export type Market = Record<'fuelOil' | 'gasOil' | 'fx' | 'calorific', Lookup>;

export function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}

/** The sum of some series over the `count` months before `month`. */
function totalBefore(indices: Indices, names: IndexSeries[], month: Month, count: number): Lookup {
  const months = Array.from({ length: count }, (_, index) => addMonths(month, index - count));
  const cells = names.flatMap((series) => months.map((month) => ({ series, month })));
  const gaps = cells.filter(({ series, month }) => indices[series]?.[month] === undefined);
  if (gaps.length > 0) return { gaps };
  return { gaps, value: sum(cells.map(({ series, month }) => new Decimal(indices[series]![month]!))) };
}

/** Their mean, or else the latest mean that can be worked out. */
function lastKnownMean(
  indices: Indices,
  names: IndexSeries[],
  count: number,
  decimals: number,
): (month: Month) => Lookup {
  const [first] = Object.keys(indices[names[0]!] ?? {}).sort();
  const windowBefore = remembered((month: Month) => totalBefore(indices, names, month, count));
  return (month) => {
    let known = month;
    while (!windowBefore(known).value && first && known > first) known = addMonths(known, -1);
    const mean = windowBefore(known).value?.div(count * names.length);
    return { value: mean?.toDecimalPlaces(decimals), gaps: windowBefore(month).gaps };
  };
}

/** 1.1.3, 1.3.3: oil and the calorific value fall back on the last known. The exchange rate does not. */
export function marketOf(indices: Indices): (month: Month) => Market {
  const fuelOil = lastKnownMean(indices, ['fuelOilHigh', 'fuelOilLow'], OIL_MONTHS, OIL_DECIMALS);
  const gasOil = lastKnownMean(indices, ['gasOilHigh', 'gasOilLow'], OIL_MONTHS, OIL_DECIMALS);
  const calorific = lastKnownMean(indices, ['calorific'], 1, CALORIFIC_DECIMALS);
  return remembered((month: Month) => ({
    fuelOil: fuelOil(month),
    gasOil: gasOil(month),
    calorific: calorific(month),
    fx: totalBefore(indices, ['fx'], month, 1),
  }));
}

/** For 1 January of year t: EU inflation of t−2, and the sum of Slovak indices from November t−2 to October t−1. */
export function inflationFor(indices: Indices, year: number): Record<'eu' | 'hicpSum', Lookup> {
  return {
    eu: totalBefore(indices, ['euInflation'], `${year - 1}-01`, 1),
    hicpSum: totalBefore(indices, ['hicp'], `${year - 1}-11`, 12),
  };
}
