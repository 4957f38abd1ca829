/** Why a table gives no year. A year from what little could be read would be a wrong one. */
import type { TableProblem } from './findings.ts';
import { yearIn } from './layout/cells.ts';
import type { Zone } from './layout/zones.ts';
import { count } from './lists.ts';
import { isAside, isEvident, mayBeMistaken } from './meaning/standing.ts';
import { type Group, quoteDate, type Series, valuedIn } from './series/series.ts';
import { COUNTER, GAS, OTHER_UTILITY } from './words.ts';

/** Fewer are asked about one by one. */
const FEWEST_UNREAD = 3;

/** Rows that stand among the dated ones or name a year, if there are half as many of them as of those. */
export function unreadDatesIn(series: Series): TableProblem | undefined {
  const values = valuedIn(series).map(({ value }) => value);
  const [least, most] = [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), 0)];
  // "Easter" beside a reading stands for a date. "Paid" beside a far smaller figure does not.
  const dateLike = series.undated.filter(
    ({ label, value = NaN }) =>
      label && (series.grain === 'month' || /\d/.test(label) || (value > least && value < most)),
  );
  const unread = dateLike.filter(({ earlier, later, label }) => (earlier && later) ?? yearIn(label));
  const many = unread.length >= FEWEST_UNREAD && unread.length * 2 >= values.length;
  return many ? { code: 'unread-dates', ...quoteDate(unread[0]!) } : undefined;
}

/** The gas is there only in a unit that we do not know, only as money, or not at all. */
export function missingGasIn(groups: readonly Group[]): TableProblem | undefined {
  const open = groups.filter((group) => !isAside(group));
  const all = groups.flat();
  const foreign = all.find(({ subject }) => subject === 'foreign-unit');
  if (foreign && !open.some(isEvident)) {
    return { code: 'foreign-unit', text: foreign.name || valuedIn(foreign)[0]!.cell.text };
  }
  const money = all.filter(({ subject }) => subject === 'money');
  const paid = money.length === all.length || money.some(({ words }) => GAS.test(words));
  if (open.length > 0) return undefined;
  if (money.length > 0 && paid) return { code: 'money' };
  const other = all.find(({ subject, words }) => subject === 'other-utility' && OTHER_UTILITY.test(words));
  const mayHoldGas = groups.some(mayBeMistaken) || all.some(({ words, context }) => GAS.test(`${words} ${context}`));
  return other && !mayHoldGas ? { code: 'other-utility', text: other.name } : undefined;
}

/** Of a table that has no series at all. */
export function layoutProblemOf([zone]: readonly Zone[]): TableProblem {
  if (!zone) return { code: 'no-figures' };
  const { cells, words, index } = zone.figures[0]!;
  const labels = zone.texts.find((column) => column.index < index)?.cells.filter(({ text }) => text) ?? [];
  if (zone.sources.length === 0 && labels.length >= FEWEST_UNREAD) {
    return { code: 'unread-dates', line: labels[0]!.row.line, text: labels[0]!.text };
  }
  if (zone.sources.length > 0 || COUNTER.test(words)) return { code: 'no-dates' };
  return { code: 'not-twelve', count: count(cells, ({ text }) => text) };
}
