/** By nearest rank. */
export function percentile(values: readonly number[], rank: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((rank / 100) * values.length) - 1]!;
}

export const median = (values: readonly number[]): number => percentile(values, 50);
