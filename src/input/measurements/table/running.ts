/** Figures that hold other rows' gas again: a counter that starts anew each day or month, and subtotals. */
import { addDays, type Day, monthOf } from '../../../engine/basics/calendar.ts';
import { type Decimal, ZERO } from '../../../engine/basics/money.ts';
import { writeAmount } from '../column.ts';
import { type Entry, isDated } from './entries.ts';
import { count } from './findTables.ts';
import { readLabel } from './labels.ts';

/** Names the day or the month in which such a counter runs. */
export type Run = (day: Day) => string;

/** The run at whose ends alone the figures fall, and at most of them. */
export function restartOf(figures: readonly { day: Day; value: number }[]): Run | undefined {
  const steps = figures.slice(1).map((after, at) => ({ before: figures[at]!, after }));
  const falls = steps.filter(({ before, after }) => after.value < before.value);
  const rises = count(steps, ({ before, after }) => after.value > before.value);
  return [(day: Day): string => day, monthOf].find((run) => {
    const restarts = ({ before, after }: (typeof steps)[number]): boolean => run(before.day) !== run(after.day);
    const atEnds = count(falls, restarts);
    return atEnds >= 3 && rises >= atEnds * 2 && atEnds >= falls.length * 0.95 && atEnds * 2 > count(steps, restarts);
  });
}

/** What each row adds to its run. After a gap of days that is no one day's gas, so it is left to be estimated. */
export function increments(entries: readonly Entry[], run: Run): Entry[] {
  let before: { day: Day; amount: Decimal } | undefined;
  return entries.map((entry) => {
    if (!isDated(entry) || !entry.amount) return entry;
    const day = entry.stamp.from;
    const yesterday = addDays(day, -1);
    const last = before && run(before.day) === run(day) ? before : undefined;
    before = { day, amount: entry.amount };
    if (last ? last.day < yesterday : run(yesterday) === run(day)) return { ...entry, amount: undefined, text: '' };
    const amount = entry.amount.minus(last?.amount ?? ZERO);
    return { ...entry, amount: amount.isNegative() ? undefined : amount, text: writeAmount(amount) };
  });
}

/** An undated row that adds up the rows above it, under no label or that of a longer period. */
export function isSubtotal({ at, label, amount }: Entry, dated: readonly Entry[]): boolean {
  if (!amount || (label !== '' && !readLabel(label.replace(/^(rok|year) /i, '')))) return false;
  let total = ZERO;
  const above = dated.filter((entry) => entry.at < at).sort((a, b) => b.at - a.at);
  return above.some((entry, index) => {
    total = total.plus(entry.amount ?? 0);
    return index > 0 && total.minus(amount).abs().lte(amount.div(200));
  });
}
