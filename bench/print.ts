import { median } from './statistics.ts';

type Target = { atMost: number } | { atLeast: number };

const COLUMNS = { name: 44, value: 8, target: 24 };

const rounded = (figure: number): string => String(Number(figure.toPrecision(4)));

function verdict(value: number, target: Target): string {
  const [met, goal] =
    'atMost' in target
      ? [value <= target.atMost, `at most ${target.atMost}`]
      : [value >= target.atLeast, `at least ${target.atLeast}`];
  return `${goal}: ${met ? 'met' : 'MISSED'}`;
}

/** One line: a figure, how it stands to its target, and the runs that it comes from. */
export function print(name: string, value: number, target?: Target, runs: number[] = []): void {
  const standing = target ? verdict(value, target) : '';
  const cells = [name.padEnd(COLUMNS.name), rounded(value).padStart(COLUMNS.value), standing.padEnd(COLUMNS.target)];
  console.log([...cells, ...runs.map(rounded)].join('  ').trimEnd());
}

export function printMedian(name: string, runs: number[], target?: Target): void {
  print(name, median(runs), target, runs);
}
