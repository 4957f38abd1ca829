/** Months without a figure: either no gas was taken or a neighbour holds it, or they are unknown and get estimated. */
import {
  addDays,
  addMonths,
  type Day,
  dayCount,
  firstDayOf,
  monthIndexOf,
  monthOf,
  monthParts,
  overlap,
  type Period,
} from '../../../../engine/basics/calendar.ts';
import { Decimal, ZERO } from '../../../../engine/basics/money.ts';
import { neighbours } from '../lists.ts';
import type { PrintedTotal } from '../series/series.ts';
import { DASH } from '../words.ts';
import { type Amounted, type Draft, during, forked, withAmount, withRows, yearBefore } from './draft.ts';

/** May to September, when many homes burn nothing and nobody reads the meter. */
const SUMMER = { first: 4, last: 8 };
const SHORTEST_MONTH = 28;
const EXCESS_DECIMALS = 3;
/** The months from one figure to the next. */
const RHYTHMS = [2, 3, 4];
const FEWEST_IN_RHYTHM = 3;

interface Gap extends Period {
  /** The rows that stand in it, without a figure. */
  blanks: Amounted[];
  /** The figure after it, unless it is at an end of the table. */
  next?: Amounted;
  total?: PrintedTotal;
}

const inSummer = (gap: Period): boolean =>
  monthParts(gap).every(({ month }) => monthIndexOf(month) >= SUMMER.first && monthIndexOf(month) <= SUMMER.last);
const isDashed = ({ blanks }: Gap): boolean => blanks.length > 0 && blanks.every(({ cell }) => DASH.test(cell.text));
const within = (inner: Period, outer: Period): boolean => inner.from >= outer.from && inner.to <= outer.to;

/** "vypnuté" in July is a note, and no mistyped figure. */
function withoutSummerWord(row: Amounted, at: number, rows: readonly Amounted[]): Amounted {
  const isWord = /^[^\d#]+$/.test(row.text) && inSummer(row.stamp) && rows.slice(at).some(({ amount }) => amount);
  return isWord ? { ...row, text: '', note: row.text } : row;
}

/** With a figure in every second or third month, the first one has as many months before it as the others. */
function startOfRhythm(filled: readonly Amounted[]): Day | undefined {
  const months = filled.map(({ stamp }) => monthOf(stamp.from));
  if (months.length < FEWEST_IN_RHYTHM || filled.some(({ stamp }, at) => monthOf(stamp.to) !== months[at]))
    return undefined;
  const step = RHYTHMS.find((it) => neighbours(months).every(([before, after]) => addMonths(before, it) === after));
  return step ? firstDayOf(addMonths(months[0]!, 1 - step)) : undefined;
}

function gapsIn(rows: readonly Amounted[], totals: readonly PrintedTotal[]): Gap[] {
  const filled = rows.filter(({ text }) => text);
  const [first, last] = [filled[0]!.stamp, filled.at(-1)!.stamp];
  const from = yearBefore(addDays(last.to, 1));
  const start = startOfRhythm(filled);
  const spans = [
    { from: start ?? rows[0]!.stamp.from, to: addDays(first.from, -1), next: start ? filled[0] : undefined },
    ...neighbours(filled).map(([{ stamp }, next]) => ({
      from: addDays(stamp.to, 1),
      to: addDays(next.stamp.from, -1),
      next,
    })),
    { from: addDays(last.to, 1), to: rows.at(-1)!.stamp.to },
  ];
  return spans
    .filter((span) => span.to >= from && dayCount(span) >= SHORTEST_MONTH)
    .map((span): Gap => {
      const blanks = rows.filter(({ stamp }) => within(stamp, span));
      const covering = totals.filter((total) => within(span, total));
      return { ...span, blanks, total: covering.find(({ excess }) => excess === 0) ?? covering[0] };
    })
    .filter((gap) => gap.next ?? (isDashed(gap) || inSummer(gap)));
}

/** A heating season with its total may be all that a home burns. The summer before it then gets a blank row. */
function withSummerBefore(rows: Amounted[], totals: readonly PrintedTotal[]): Amounted[] {
  const [first, last] = [rows[0]!, rows.at(-1)!];
  const rest = { from: yearBefore(addDays(last.stamp.to, 1)), to: addDays(first.stamp.from, -1) };
  if (rest.from > rest.to || !inSummer(rest) || !totals.some(({ excess }) => excess === 0)) return rows;
  return [{ ...during(first, rest.from, rest.to), text: '', value: undefined, amount: undefined }, ...rows];
}

/** A dash, or a blank at the table's end, is nothing. What a total has beyond its rows goes into its one gap. */
function closed(draft: Draft, gaps: readonly Gap[]): Draft {
  const replaced = new Map<Amounted, Amounted[]>();
  const usedUp = new Set<string>();
  for (const gap of gaps) {
    const { blanks, next, total } = gap;
    const alone = total && total.excess > 0 && gaps.every((it) => it === gap || !overlap(it, total));
    for (const blank of blanks)
      replaced.set(blank, !alone && (isDashed(gap) || !next) ? [withAmount(blank, ZERO)] : []);
    if (alone) {
      const row = next ?? blanks[0]!;
      const excess = withAmount(during(row, gap.from, gap.to), new Decimal(total.excess.toFixed(EXCESS_DECIMALS)));
      replaced.set(row, next ? [excess, next] : [excess]);
      usedUp.add(`${total.line} ${total.text}`);
    } else if (next && !isDashed(gap)) replaced.set(next, [during(next, gap.from, next.stamp.to)]);
  }
  const remarks = draft.remarks.filter((it) => it.code !== 'total-differs' || !usedUp.has(`${it.line} ${it.text}`));
  return { ...draft, remarks, rows: draft.rows.flatMap((row) => replaced.get(row) ?? row) };
}

/**
 * A total that agrees with the rows shows that a summer without figures is not missing. In winter it does not, since a
 * spreadsheet's sum agrees with a forgotten month too.
 */
export function withGaps(written: Draft): Draft[] {
  const { series } = written;
  const monthly = written.rows.every(({ stamp }) => dayCount(stamp) >= SHORTEST_MONTH);
  const rows = monthly ? withSummerBefore(written.rows.map(withoutSummerWord), series.totals) : written.rows;
  const draft = withRows(written, rows);
  const gaps = monthly ? gapsIn(draft.rows, series.totals) : [];
  if (gaps.length === 0) return [draft];
  const proven = gaps.every((gap) => gap.total?.excess === 0 && inSummer(gap) && (gap.next ?? isDashed(gap)));
  const complete = forked(closed(draft, gaps), 'gaps-complete', true);
  const estimated = forked(draft, 'gaps-estimated', !proven);
  if (proven) return [withRows(complete, complete.rows, { code: 'total-agrees' }), estimated];
  const forgotten = gaps.length === 1 && !isDashed(gaps[0]!) && !inSummer(gaps[0]!);
  return forgotten ? [estimated, complete] : [complete, estimated];
}
