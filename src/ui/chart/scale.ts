/** Round steps of 1, 2 or 5 × 10ⁿ that cover the values and zero, in at most `most` intervals. */
export function ticksOver(values: readonly number[], most = 5): number[] {
  const min = Math.min(0, ...values);
  const max = Math.max(0, ...values) || (min < 0 ? 0 : 1);
  const rough = (max - min) / most;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough)!;
  const first = Math.floor(min / step);
  return Array.from({ length: Math.ceil(max / step) - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(12)),
  );
}

/** The unbroken stretches of a line. */
export function runsOf<T>(points: readonly (T | undefined)[]): T[][] {
  const runs: T[][] = [[]];
  for (const point of points) {
    if (point) runs.at(-1)!.push(point);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}
