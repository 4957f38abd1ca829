/** How a group of series that tell of the same thing stands as the visitor's gas, by what its labels say. */
import { type Group, type Series, unitOf } from '../series/series.ts';
import { GAS, LAST_YEAR, PER_DAY, PURPOSE, TOTAL, USAGE } from '../words.ts';
import { headedKind, kindsOf } from './kinds.ts';

const says = (group: Group, words: RegExp): boolean => group.some((series) => words.test(series.words));
const allSay = (group: Group, words: RegExp): boolean => group.every((series) => words.test(series.words));

const isAmount = (series: Series): boolean =>
  Boolean(unitOf(series) ?? series.kind ?? headedKind(series)) || kindsOf(series).join() === 'counter';

/** Another utility or quantity, or a part of a total that the table prints. */
export const isAside = (group: Group): boolean =>
  group.some(({ subject }) => subject === 'other-utility') ||
  group.every(({ subject }) => subject !== 'gas' && subject !== 'unknown');

/** "Teplá voda" may be the gas that warms it, and "Spotreba m³ (oproti vlani)" only mentions another quantity. */
export const mayBeMistaken = (group: Group): boolean =>
  says(group, PURPOSE) || group.some((it) => it.subject === 'other-quantity' && it.unit && USAGE.test(it.words));

export const isTotal = (group: Group): boolean => says(group, TOTAL);
export const isRate = (group: Group): boolean => allSay(group, PER_DAY);
export const isLastYear = (group: Group): boolean => allSay(group, LAST_YEAR);

/** Its label says that it is not all of this year's gas. */
export const isPartial = (group: Group): boolean => says(group, PURPOSE) || isRate(group) || isLastYear(group);

/** Something speaks for it, unlike a column headed "Babka". */
export const isEvident = (group: Group): boolean =>
  group.some(isAmount) || [GAS, PURPOSE, TOTAL].some((words) => says(group, words));

/** Its heading or a title names gas, or its m³ and kWh agree as only those of gas do. */
export const isGas = (group: Group): boolean => group.some(({ subject, billed }) => subject === 'gas' || billed);

/** A title is above every column, so it names only those that are headed as readings or as usage. */
export const isNamedGas = (group: Group): boolean =>
  isGas(group) && (says(group, GAS) || group.some((series) => series.billed || headedKind(series)));

/** Labelled as gas used or as a gas meter. A bare "Plyn" over monthly figures may be euros. */
export const isGasUsed = (group: Group): boolean =>
  isNamedGas(group) && group.some(({ subject }) => subject === 'gas') && group.some(isAmount);
