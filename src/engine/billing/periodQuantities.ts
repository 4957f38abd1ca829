import { type Month, type MonthPart, monthParts, overlap } from '../basics/calendar.ts';
import { addFractions, type Fraction, fraction } from '../basics/fraction.ts';
import { add, type Decimal, ZERO } from '../basics/money.ts';
import { spread, TICKS_PER_MONTH, ticksOf, type Usage } from '../consumption/spreadOverDays.ts';
import type { RatePeriod } from './bill.ts';

/** What one rate period supplies, in all and month by month. */
export interface PeriodQuantities {
  period: RatePeriod;
  kwh: Fraction;
  months: { month: Month; feeTicks: number; kwh: Decimal }[];
}

function feeTicksOf(part: MonthPart, fees: RatePeriod['fees']): number {
  if (fees === 'waived') return 0;
  return fees === 'full-month' ? TICKS_PER_MONTH : ticksOf(part);
}

export function quantitiesOf(period: RatePeriod, usages: readonly Usage[]): PeriodQuantities {
  const months = monthParts(period).map((part) => ({
    month: part.month,
    feeTicks: feeTicksOf(part, period.fees),
    kwh: ZERO,
  }));
  let kwh = fraction(ZERO);
  for (const usage of usages) {
    const days = overlap(period, usage);
    if (!days) continue;
    const parts = monthParts(days);
    const taken = spread(usage, parts);
    const offset = months.findIndex(({ month }) => month === parts[0]!.month);
    kwh = addFractions(kwh, taken.kwh);
    taken.partKwh.forEach((partKwh, index) => {
      const month = months[offset + index]!;
      month.kwh = add(month.kwh, partKwh);
    });
  }
  return { period, kwh, months };
}
