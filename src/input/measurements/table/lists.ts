/** Small tools for the lists that every step works on. */

export const count = <T>(items: readonly T[], test: (item: T, index: number) => unknown): number =>
  items.reduce((found, item, index) => found + (test(item, index) ? 1 : 0), 0);

/** More than half. */
export const mostly = <T>(items: readonly T[], test: (item: T, index: number) => unknown): boolean =>
  count(items, test) * 2 > items.length;

export const median = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1] ?? 0;

export const present = <T>(items: readonly (T | undefined)[]): T[] => items.filter((item) => item !== undefined);

/** Each item but the first, with the one before it. */
export const neighbours = <T>(items: readonly T[]): [before: T, after: T][] =>
  items.slice(1).map((after, at) => [items[at]!, after]);

export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The first item of each key. */
export const distinctBy = <T>(items: readonly T[], keyOf: (item: T) => unknown): T[] =>
  [...groupBy(items, keyOf).values()].map(([first]) => first!);

/** Those that pass the test, or all if none does. */
export function preferring<T>(items: readonly T[], test: (item: T) => unknown): readonly T[] {
  const passed = items.filter(test);
  return passed.length > 0 ? passed : items;
}

/** A name may be written only where it changes. */
export function filledDown(texts: readonly string[]): string[] {
  const filled = [...texts];
  for (let at = 1; at < filled.length; at++) filled[at] ||= filled[at - 1]!;
  return filled;
}

/** For work on texts that a long table repeats in every row. */
export function remembering<Key, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key) as Result;
  };
}

/** Every two items, in both orders. */
export const pairsAmong = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((a) => items.flatMap((b): [T, T][] => (a === b ? [] : [[a, b]])));
