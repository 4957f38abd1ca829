function subsetsOfSize<T>(items: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, index) => subsetsOfSize(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));
}

/** How many amounts may be called on to explain a gap, and from how many. More would let chance find a sum. */
export const MOST_TERMS = 3;
export const MOST_OPTIONS = 14;

/** The empty one first, and the smaller before the larger. */
export function smallSubsets<T>(items: readonly T[], most = MOST_TERMS): T[][] {
  return Array.from({ length: most + 1 }, (_, size) => subsetsOfSize(items, size)).flat();
}
