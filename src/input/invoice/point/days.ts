/** The ways to give lines their days. The proof chooses among them, and a date in a line's own row holds in all. */
import { addDays, type Day, newYearsOf, overlap, type Period, splitAt } from '../../../engine/basics/calendar.ts';
import { isEnergy } from '../../../engine/invoice/printed/printed.ts';
import { isSupply } from '../lines/names.ts';
import type { Document } from '../text/tokens.ts';
import { says } from '../text/vocabulary.ts';
import type { Accounted, PlacedLine } from './accounted.ts';

type Days = (Period & { isYear?: boolean }) | undefined;

export interface Dating {
  /** Those of each line, or none where they are the whole invoice's. */
  days: Days[];
  whole: Days;
  /** The invoice prints these days at the lines. Otherwise they follow from the lines' order. */
  printed: boolean;
}

/** From the first day of any of them to the last. */
export function hullOf(periods: readonly Days[]): Days {
  const days = periods.flatMap((period) => (period ? [period.from, period.to] : [])).sort();
  return days.length > 0 ? { from: days[0]!, to: days.at(-1)! } : undefined;
}

const isSameCharge = (a: PlacedLine, b: PlacedLine): boolean =>
  a.per === b.per && a.per !== 'once' && (a.component === b.component || (isSupply(a) && isSupply(b)));

/** A charge that comes once for each period has days of its own. Any other line goes with one for the same quantity. */
function byRepeats(lines: readonly PlacedLine[], daysOf: (line: PlacedLine, same: PlacedLine[]) => Days): Days[] {
  const own = lines.map((line) => {
    const same = lines.filter((other) => isSameCharge(line, other));
    return line.days.own ?? (same.length > 1 ? daysOf(line, same) : undefined);
  });
  return lines.map((line, index) => {
    const isAlike = (other: PlacedLine): boolean =>
      isEnergy(other) === isEnergy(line) && other.quantity === line.quantity;
    return own[index] ?? hullOf(own.filter((_, at) => line.per !== 'once' && isAlike(lines[at]!)));
  });
}

/** Where a new price may have begun: with a period that is printed, on 1 January, "from" a day, or after a reading. */
function cutsOf({ periods, tokens }: Document, lines: readonly PlacedLine[], whole: Period): Day[][] {
  const printed = periods.flatMap(({ from, to }) => [from, addDays(to, 1)]);
  const single = tokens.flatMap(({ days }, at) =>
    days ? (tokens[at - 1]?.text === 'od' ? days.from : addDays(days.to, 1)) : [],
  );
  // Only the months of a fee can show that the lines are those of such days.
  const fees = lines.filter(({ per }) => per === 'month');
  const repeats = fees.some((fee, at) => fees.slice(0, at).some((other) => isSameCharge(fee, other)));
  return repeats ? [printed, newYearsOf(whole), single.filter((day) => day !== addDays(whole.from, 1))] : [printed];
}

/** Two periods of equal length fit either way round, and then only a word tells that the later one is printed first. */
const endsOnFormerPrice = ({ rows }: Document, lines: readonly PlacedLine[]): boolean =>
  rows.slice(lines[0]?.row, lines.at(-1)?.row).some(({ words }) => says(words.join(' '), 'formerPrice'));

export function datingsOf({ bill, parts, called }: Accounted, lines: readonly PlacedLine[]): Dating[] {
  const { billed, any } = called;
  const within = (days: Days): Days => (days && billed && !overlap(days, billed) ? undefined : days);
  const printed: Days[][] = [
    lines.map(({ days }) => days.own ?? within(days.above)),
    lines.map(({ days }) => days.own ?? within(days.below)),
    byRepeats(lines, ({ days }) => within(days.above)),
    lines.map(({ days }) => days.own),
  ];
  const whole = billed ?? any;
  const laterFirst = endsOnFormerPrice(bill, lines);
  const inOrder = (whole ? cutsOf(bill, lines, whole).map((cuts) => splitAt(whole, cuts)) : [])
    .flatMap((pieces) => (laterFirst ? [[...pieces].reverse(), pieces] : [pieces, [...pieces].reverse()]))
    .map((pieces) =>
      byRepeats(lines, (line, same) => (same.length === pieces.length ? pieces[same.indexOf(line)] : undefined)),
    );
  return [...printed, ...inOrder].flatMap((days) => {
    // A year by itself, as a heading, does not say on which of its days the gas was supplied.
    const covered = hullOf(days.filter((it) => !it?.isYear)) ?? whole;
    // One of several parts may have been supplied for fewer days than the invoice covers.
    const wholes = billed && parts.length === 1 ? [billed, hullOf([billed, covered])] : [covered, whole];
    return wholes.map((it) => ({ days, whole: it, printed: printed.includes(days) }));
  });
}
