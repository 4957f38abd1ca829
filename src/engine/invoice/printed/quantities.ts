/** How much each line bills, where the invoice or the visitor does not say. */
import { addDays, dayCount, monthParts, overlap, type Period, splitAt } from '../../basics/calendar.ts';
import { Decimal, ONE, sum, ZERO } from '../../basics/money.ts';
import type { MonthlyWeights } from '../../consumption/spreadOverDays.ts';
import { shareOfYear, usableWeights } from '../metering.ts';
import { isEnergy, type LineComponent, type PrintedLine } from './printed.ts';

type Taken = Period & { kwh: Decimal };

export const sameDays = (a: Period, b: Period): boolean => a.from === b.from && a.to === b.to;
export const isWithin = (a: Period, b: Period): boolean => a.from >= b.from && a.to <= b.to;
/** The day on which a meter was read or replaced may end one period and begin the next. */
export const sharesDays = (a: Period, b: Period): boolean => sameDays(a, b) || (a.from < b.to && b.from < a.to);
const kwhOf = (taken: readonly Taken[]): Decimal => sum(taken.map(({ kwh }) => kwh));

/** The kWh that one component's lines bill, by period. Two rates for the same gas count it once. */
function takenBy(lines: readonly PrintedLine[]): Taken[] {
  const counted = lines.filter(
    (line) => isEnergy(line) && line.quantity && line.rate.gt(0) && line.component !== 'addon',
  );
  const taken: Taken[] = [];
  for (const { from, to } of [...counted].sort((a, b) => dayCount(a) - dayCount(b))) {
    // A rate for longer days bills the gas of the shorter ones again.
    if (taken.some((known) => isWithin(known, { from, to }))) continue;
    const quantities = counted.filter((line) => sameDays(line, { from, to })).map((line) => line.quantity!.toFixed());
    taken.push({ from, to, kwh: sum([...new Set(quantities)].map((kwh) => new Decimal(kwh))) });
  }
  return taken;
}

function byComponent(lines: readonly PrintedLine[]): [LineComponent, Taken[]][] {
  const components = [...new Set(lines.map(({ component }) => component))];
  return components.map((component) => [component, takenBy(lines.filter((line) => line.component === component))]);
}

export function kwhByComponent(lines: readonly PrintedLine[]): Map<LineComponent, Decimal> {
  return new Map(byComponent(lines).flatMap(([name, taken]) => (taken.length > 0 ? [[name, kwhOf(taken)]] : [])));
}

/** The gas that the lines bill, by period: the supply's own, or else the most that any component bills. */
export function supplied(lines: readonly PrintedLine[]): Taken[] {
  const all = new Map(byComponent(lines).filter(([, taken]) => taken.length > 0));
  const [most = []] = [...all.values()].sort((a, b) => kwhOf(b).comparedTo(kwhOf(a)));
  return all.get('bundled') ?? all.get('trader') ?? most;
}

export function billedKwh(lines: readonly PrintedLine[]): Decimal | undefined {
  const taken = supplied(lines);
  return taken.length > 0 ? kwhOf(taken) : undefined;
}

/** Each calendar month counts by its days. */
export function monthsIn(period: Period): Decimal {
  return sum(monthParts(period).map(({ days, daysInMonth }) => new Decimal(days).div(daysInMonth)));
}

interface Quantities {
  quantities: Decimal[];
  /** The profile shared kWh between two prices. */
  split: boolean;
}

/** Lines take the kWh given for their days. What is left of `total` is spread over the other days by the profile. */
export function quantitiesOf(
  lines: readonly PrintedLine[],
  period: Period,
  total: Decimal | undefined,
  profile: MonthlyWeights,
): Quantities | { code: 'need-kwh' | 'kwh-exceeded' } {
  const known: Taken[] = [];
  for (const taken of byComponent(lines)
    .flatMap(([, it]) => it)
    .sort((a, b) => dayCount(a) - dayCount(b))) {
    if (!known.some((other) => sharesDays(other, taken))) known.push(taken);
  }
  const open = splitAt(
    period,
    known.flatMap(({ from, to }) => [from, addDays(to, 1)]),
  ).filter((days) => !known.some((taken) => overlap(taken, days)));
  const asking = lines.filter((line) => isEnergy(line) && !line.quantity);
  const rest = total?.minus(kwhOf(known));
  if (asking.some((line) => open.some((days) => overlap(days, line)))) {
    if (!rest) return { code: 'need-kwh' };
    if (rest.lt(0)) return { code: 'kwh-exceeded' };
  }

  let split = false;
  function partOf(days: readonly Period[], kwh: Decimal, line: Period): Decimal {
    const inside = days.flatMap((piece) => overlap(piece, line) ?? []);
    if (inside.length === 0) return ZERO;
    const weights = usableWeights(days, profile);
    const share = shareOfYear(inside, weights).div(shareOfYear(days, weights));
    split ||= !share.eq(1);
    return kwh.times(share);
  }
  const quantities = lines.map((line) => {
    if (line.quantity) return line.quantity;
    if (line.per === 'once') return ONE;
    if (!isEnergy(line)) return line.per === 'day' ? new Decimal(dayCount(line)) : monthsIn(line);
    return sum([...known.map((taken) => partOf([taken], taken.kwh, line)), partOf(open, rest ?? ZERO, line)]);
  });
  return { quantities, split };
}
