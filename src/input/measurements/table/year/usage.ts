/** Usage becomes a diary of months, or of days and other periods. */
import { addDays, type Day, dayOfMonth, lastDayOf, monthIndexOf, monthOf } from '../../../../engine/basics/calendar.ts';
import { writeDay } from '../../../date.ts';
import type { DiaryRow } from '../../diaries.ts';
import type { TableRemark } from '../findings.ts';
import { neighbours } from '../lists.ts';
import { quoteDate } from '../series/series.ts';
import { MONTHS_A_YEAR } from '../time.ts';
import { REPLACED, START, wordsOf } from '../words.ts';
import {
  type Amounted,
  type Draft,
  during,
  forked,
  MOST_ROWS,
  type Outcome,
  withAmount,
  withRows,
  yearBefore,
} from './draft.ts';
import { withGaps } from './gaps.ts';
import { leftOver } from './leftOver.ts';
import { periodsOf } from './periods.ts';

const filledIn = ({ rows }: Draft): Amounted[] => rows.filter(({ text }) => text);
const startOfYear = (draft: Draft): Day => yearBefore(addDays(filledIn(draft).at(-1)!.stamp.to, 1));

/** A prepared row has 0, or what a formula makes of a missing reading. A figure there may be a plan, or a wrong year. */
function withoutFuture(draft: Draft): Draft {
  const { today } = draft;
  const toCome = ({ stamp, amount }: Amounted): boolean => stamp.from > today || (stamp.to >= today && !amount?.gt(0));
  const future = draft.rows.filter((row) => row.text && toCome(row));
  const planned = future.find(({ amount }) => amount?.gt(0));
  const remarks: TableRemark[] = planned ? [{ code: 'planned', ...quoteDate(planned) }] : [];
  if (future.length > 0 && !planned) remarks.push({ code: 'to-come' });
  return withRows(
    draft,
    draft.rows.filter((row) => !toCome(row)),
    ...remarks,
  );
}

/** The month that is running gives way to the same month a year earlier. Without one, it must look whole. */
function withRunningMonth(draft: Draft): Draft[] {
  const { series, today } = draft;
  const filled = filledIn(draft);
  const [before, last] = [filled.at(-2), filled.at(-1)!];
  if (last.stamp.to <= today || series.grain === 'period' || !before) return [draft];
  const yearAgo = filled.some(({ stamp }) => stamp.from === yearBefore(last.stamp.from));
  const looksWhole = !before.amount || Boolean(last.amount?.gte(before.amount));
  const others = draft.rows.filter((row) => row !== last);
  return [
    forked(withRows(draft, others, { code: 'running-month' }), 'running-omitted', yearAgo || !looksWhole),
    forked(draft, 'running-kept', !yearAgo),
  ];
}

/** The month in which a meter was replaced may have a figure for each of the two. */
function withBothMeters(draft: Draft): Draft {
  const rows: Amounted[] = [];
  for (const row of draft.rows) {
    const before = rows.at(-1);
    const samePeriod = before?.stamp.from === row.stamp.from && before.stamp.to === row.stamp.to;
    const replaced = samePeriod && (row.newMeter || REPLACED.test(`${before.note} ${row.note}`));
    if (replaced && before.amount && row.amount)
      rows[rows.length - 1] = withAmount(row, row.amount.plus(before.amount));
    else rows.push(row);
  }
  return withRows(draft, rows);
}

/** Totals that differ, and dates out of turn, as far as they touch the twelve months. */
function withDoubts(draft: Draft): Draft {
  const { series } = draft;
  const [from, [first, second, ...rest]] = [startOfYear(draft), filledIn(draft)];
  const recent = series.totals.filter(({ to }) => to >= from);
  const strays = series.misplaced.filter(({ point, beside }) => point.stamp.to >= from || beside.to >= from);
  // One month far from all the others more likely has a wrong year than a place in history.
  const remote = second && rest.length + 2 <= MONTHS_A_YEAR && first!.stamp.to < from && second.stamp.from > from;
  const misplaced = strays[0]?.point ?? (remote ? first : undefined);
  const differing = recent.find(({ excess }) => excess !== 0);
  const remarks: TableRemark[] = [];
  if (misplaced) remarks.push({ code: 'misplaced', ...quoteDate(misplaced) });
  if (differing) remarks.push({ code: 'total-differs', line: differing.line, text: differing.text });
  return withRows(draft, draft.rows, ...remarks);
}

const isMonth = ({ stamp: { from, to } }: Amounted): boolean =>
  dayOfMonth(from) === 1 && to === lastDayOf(monthOf(from));

/** Without spaces, so that two dates and a figure fit across a phone. */
const shortDay = (day: Day): string => writeDay(day).replace(/ /g, '');

const rowOf = ({ stamp, text, cell }: Amounted): DiaryRow => ({
  date: shortDay(stamp.from),
  to: shortDay(stamp.to),
  value: text,
  line: cell.row.line,
});

/** The twelve months before `from`, to be set against those that count. */
function earlierRows(filled: readonly Amounted[], from: Day): DiaryRow[] | undefined {
  const rows = filled.filter(({ stamp, amount }) => amount && stamp.to < from && stamp.to >= yearBefore(from));
  return rows.length > 0 && rows.length <= MOST_ROWS ? rows.map(rowOf) : undefined;
}

function written(draft: Draft): Outcome {
  const { series, marks, today } = draft;
  const [filled, from] = [filledIn(draft), startOfYear(draft)];
  const recent = filled.filter(({ stamp }) => stamp.to >= from);
  const undated = series.undated.filter(({ label, value }) => value !== 0 && !START.test(wordsOf(label)));
  const { faulty, remarks: passed } = leftOver(series, undated, from, false);
  const remarks = [...draft.remarks, ...passed];
  if (recent.length < filled.length) remarks.push({ code: 'latest-year' });
  const used = { from, to: recent.at(-1)!.stamp.to };

  const earlier = earlierRows(filled, from);
  const repeated = neighbours(recent).find(([before, after]) => before.stamp.from === after.stamp.from)?.[1];
  if (recent.every(isMonth) && !repeated && faulty.length === 0) {
    const values = Array.from({ length: MONTHS_A_YEAR }, () => '');
    for (const { stamp, text } of recent) values[monthIndexOf(stamp.from)] = text;
    const lastMonth = series.yearless ? undefined : monthOf(used.to);
    return { ...draft, remarks, used, kind: 'months', diary: { marks, values, lastMonth, earlier } };
  }
  if (recent.length > MOST_ROWS) return { code: 'repeated', ...quoteDate(repeated ?? recent[0]!) };
  const ended = recent.map((row) =>
    series.grain === 'month' && row.stamp.to > today ? during(row, row.stamp.from, today) : row,
  );
  const rows: DiaryRow[] = [
    ...ended.map(rowOf),
    ...faulty.map(({ label, text, cell }) => ({ date: label, to: '', value: text, line: cell.row.line })),
  ];
  return { ...draft, remarks, used, kind: 'periods', diary: { marks, rows, earlier } };
}

export function usageOf(start: Draft): Outcome[] {
  const dated = periodsOf(start);
  if ('code' in dated) return [dated];
  const past = dated
    .map(withBothMeters)
    .map(withoutFuture)
    .filter((it) => filledIn(it).length > 0);
  if (past.length === 0) return [{ code: 'nothing-yet' }];
  return past.flatMap(withRunningMonth).map(withDoubts).flatMap(withGaps).map(written);
}
