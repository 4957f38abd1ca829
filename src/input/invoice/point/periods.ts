/** From the lines that were found to those of the copy. */
import { overlap, type Period } from '../../../engine/basics/calendar.ts';
import { isWithin, monthsIn } from '../../../engine/invoice/printed/quantities.ts';
import { componentsOf, isLumpSum } from '../lines/names.ts';
import { says } from '../text/vocabulary.ts';
import type { CopiedPeriod } from '../transcript.ts';
import type { PlacedLine } from './accounted.ts';

/** A monthly fee that is counted in pieces, one for each month of its days. */
function withMonths(line: PlacedLine, whole: Period | undefined): PlacedLine {
  const days = line.period ?? whole;
  const monthly = isLumpSum(line) && says(line.label, 'fee') && days && monthsIn(days).eq(line.quantity);
  return monthly ? { ...line, per: 'month' } : line;
}

/** Lines are grouped by their days. Those of the whole period have none of their own. */
export function periodsOf(found: readonly PlacedLine[], whole: Period | undefined): CopiedPeriod[] {
  const lines = found.map((line) => withMonths(line, whole));
  const components = componentsOf(lines);
  const periods = new Map<string, CopiedPeriod>();
  lines.forEach((line, index) => {
    const { period, per, quantity, rate, amount, misprint, vat, source } = line;
    const days = whole && period && overlap(period, whole);
    const { from, to } = days && !isWithin(whole, days) ? days : { from: '', to: '' };
    const known = periods.get(from + to) ?? { from, to, lines: [] };
    const figures = { quantity, rate, amount: misprint ? '' : amount, vat: vat?.toString() };
    known.lines.push({ component: components[index]!, per, ...figures, source });
    periods.set(from + to, known);
  });
  return [...periods.values()];
}
