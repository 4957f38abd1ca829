/** Tells two years' lines apart where no dates do: by fees whose months meet at 1 January. */
import { monthParts, newYearsOf, type Period, splitAt } from '../../../engine/basics/calendar.ts';
import { isEnergy } from '../../../engine/invoice/printed/printed.ts';
import type { NamedLine } from './names.ts';

/** A part month may be billed whole, or not at all. */
function isBilledFor(period: Period, { quantity }: NamedLine): boolean {
  const parts = monthParts(period);
  const whole = parts.filter(({ days, daysInMonth }) => days === daysInMonth);
  return Number(quantity) >= whole.length && Number(quantity) <= parts.length;
}

/** Every other line goes with those that bill the same quantity, or else has no days of its own. */
export function splitAtNewYear<Line extends NamedLine>(lines: Line[], whole: Period): Line[] {
  const years = splitAt(whole, newYearsOf(whole));
  const recurring = lines.filter(({ per }) => per !== 'once');
  if (years.length !== 2 || new Set(recurring.map(({ period }) => period?.from)).size > 1) return lines;
  const pairOf = (line: Line): Line[] | undefined => {
    const same = recurring.filter(({ component, per }) => component === line.component && per === line.per);
    return same.length === 2 ? same : undefined;
  };
  const fees = recurring.filter(({ per }) => per === 'month').map(pairOf);
  const order = [years, [...years].reverse()].find((periods) =>
    fees.some((pair) => pair?.every((fee, at) => isBilledFor(periods[at]!, fee))),
  );
  if (!order) return lines;

  const paired = (line: Line): Period | undefined => order[pairOf(line)?.indexOf(line) ?? -1];
  return lines.map((line) => {
    const alike = recurring.filter((other) => isEnergy(other) === isEnergy(line) && other.quantity === line.quantity);
    const periods = new Set(alike.flatMap((other) => paired(other) ?? []));
    const period = paired(line) ?? (periods.size === 1 && line.per !== 'once' ? [...periods][0] : undefined);
    return { ...line, period };
  });
}
