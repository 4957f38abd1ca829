/** What the figures themselves say a series is of, where its label says too little. */
import { count, neighbours } from '../lists.ts';
import type { Series, Subject } from '../series/series.ts';
import { GAS, PURPOSE, TOTAL, WATER } from '../words.ts';
import { areEqual, isSumOf } from './arithmetic.ts';
import { headedKind } from './kinds.ts';
import type { Compared } from './relations.ts';

/** An advance or a fee changes once in so many rows at most. */
const ROWS_PER_CHANGE = 5;
/** No meter has nine digits, but documents and customers do. */
const LONGEST_COUNTER = 99_999_999;

/** Figures that are all 0, go below it, identify something, stand still or number the rows measure no gas. */
export function subjectByFigures(series: Compared): Subject | undefined {
  const values = [...series.views.values.values()];
  const steps = neighbours(values).map(([before, after]) => after - before);
  const labelled = series.unit !== undefined || GAS.test(series.words) || PURPOSE.test(series.words);
  const heading = headedKind(series);

  const zeros = values.every((value) => value === 0);
  const negative = !labelled && count(values, (value) => value < 0) > 1;
  const stuck = steps.length > 1 && !steps.some(Boolean) && heading === 'counter';
  const identifies = !series.unit && (stuck || values.every((value) => value > LONGEST_COUNTER));
  const steady = steps.length > 0 && count(steps, Boolean) <= Math.min(2, steps.length / ROWS_PER_CHANGE);
  const numbers = steps.length > 1 && steps.every((step) => Math.abs(step) === 1);
  const noGas = zeros || negative || identifies || (!labelled && !heading && (steady || numbers));
  return noGas && series.subject !== 'money' ? 'other-quantity' : undefined;
}

/** A total stands right after its parts, or right before them. */
function partsOf(total: Compared, all: readonly Compared[]): Compared[] | undefined {
  const at = all.indexOf(total);
  const runs = all.map((_, end) => (end < at ? all.slice(end, at) : all.slice(at + 1, end + 1)));
  const addsUp = (run: Compared[]): boolean =>
    run.length > 1 &&
    isSumOf(
      total.views,
      run.map(({ views }) => views),
    ) &&
    !run.some(({ views }) => areEqual(views.values, total.views.values));
  return runs.sort((a, b) => a.length - b.length).find(addsUp);
}

/** Beside "heating", or within a total of gas, "water" is the gas that warms it. */
function otherUtilitiesAmong(parts: readonly Series[], total: Series): Series[] {
  const ofGas = GAS.test(total.words) || parts.some(({ words }) => PURPOSE.test(words));
  return parts.filter(
    ({ subject, words }) => subject === 'other-utility' && !PURPOSE.test(words) && !(ofGas && WATER.test(words)),
  );
}

/** Only money adds up across utilities, unless a unit says that they share kWh. A total of gas stands for its parts. */
function subjectsInSum(total: Series, parts: readonly Series[]): [Series, Subject][] {
  const all = [total, ...parts];
  const others = otherUtilitiesAmong(parts, total).length;
  const mixed = others > 0 && others < parts.length && !all.some(({ unit, nearbyUnit }) => unit ?? nearbyUnit);
  if (mixed || all.some(({ subject }) => subject === 'money')) {
    return all.filter(({ unit }) => !unit).map((it) => [it, 'money']);
  }
  if (others > 0) return [[total, 'other-utility']];
  // "Last year = this year + saved" is a sum too, so a heading has to bear it out.
  const headed = TOTAL.test(total.words) || parts.some(({ words }) => PURPOSE.test(words));
  return headed && total.unit ? parts.map((it) => [it, 'part']) : [];
}

export function subjectsBySums(all: readonly Compared[]): Map<Series, Subject> {
  return new Map(
    all.flatMap((total) => {
      const parts = partsOf(total, all);
      return parts ? subjectsInSum(total, parts) : [];
    }),
  );
}
