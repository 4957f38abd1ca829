/** Changes to the copy of an invoice. */
import { addDays, isDay, type Period, yearOf } from '../../../../engine/basics/calendar.ts';
import type { LineComponent, LineUnit } from '../../../../engine/invoice/printed/printed.ts';
import type { CopiedLine, CopiedPeriod } from '../../../../input/invoice/transcript.ts';

export const blankLine = (component: LineComponent, per: LineUnit): CopiedLine => ({
  ...{ component, per },
  ...{ quantity: '', rate: '', amount: '' },
});

export function blankLines(price: 'whole' | 'itemised', excise = false): CopiedLine[] {
  const withFee: LineComponent[] = price === 'whole' ? ['bundled'] : ['trader', 'distribution'];
  const energyOnly: LineComponent[] = price === 'whole' ? [] : ['transport', 'storage'];
  return [
    ...withFee.flatMap((component) => [blankLine(component, 'month'), blankLine(component, 'kwh')]),
    ...[...energyOnly, ...(excise ? ['excise' as const] : [])].map((component) => blankLine(component, 'kwh')),
  ];
}

/** Replaces the item at `index`, or with nothing removes it. */
export function replaced<T>(items: readonly T[], index: number, item: T | undefined): T[] {
  return items.flatMap((known, at) => (at === index ? (item === undefined ? [] : [item]) : [known]));
}

/** Cuts the last period at its 1 January, if it has one, and starts the new period with the same rates. */
export function withNextPeriod(periods: readonly CopiedPeriod[], whole: Partial<Period>): CopiedPeriod[] {
  const last = periods.at(-1)!;
  const [from, to] = [isDay(last.from) ? last.from : whole.from, isDay(last.to) ? last.to : whole.to];
  const endsEarly = to && whole.to && to < whole.to;
  const newYear = from && to && yearOf(to) > yearOf(from) ? `${yearOf(from) + 1}-01-01` : '';
  const start = endsEarly ? addDays(to, 1) : newYear;
  const lines = last.lines
    .filter(({ per }) => per !== 'once')
    .map(({ component, per, rate }) => ({ ...blankLine(component, per), rate }));
  return [
    ...periods.slice(0, -1),
    { ...last, to: start ? addDays(start, -1) : last.to },
    { from: start, to: '', lines },
  ];
}
