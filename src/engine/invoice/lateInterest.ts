/** Statutory late interest: nariadenie 87/1995 § 3 for consumers, 21/2013 for businesses. */
import { addDays, type Day, dayCount, newYearsOf, type Period, splitAt, yearOf } from '../basics/calendar.ts';
import { addFractions, evaluate, fraction } from '../basics/fraction.ts';
import { Decimal, roundToCent, ZERO } from '../basics/money.ts';

/** Percentage points above the ECB main rate. Only `floating` follows that rate after the default began. */
const INTEREST_POINTS = { consumer: 5, floating: 8, fixed: 9 } as const;
type InterestRule = keyof typeof INTEREST_POINTS;

const BUSINESS_FLAT_COSTS = new Decimal(40);

export interface Debt {
  amount: Decimal;
  /** Already moved past days of rest. */
  dueOn: Day;
  paidOn: Day;
  rule: InterestRule;
}

export interface LateInterest {
  days: number;
  /** `rate` is a yearly fraction: 0.0715. */
  parts: (Period & { rate: Decimal })[];
  interest: Decimal;
  flatCosts: Decimal;
}

const halfYearOf = (day: Day): Day => `${yearOf(day)}-${day.slice(5) < '07' ? '01' : '07'}-01`;

/** The days of default, from the day after the due date to the day of payment, cut where the rate can change. */
function stretchesOf({ dueOn, paidOn, rule }: Debt): Period[] {
  const late = { from: addDays(dueOn, 1), to: paidOn };
  if (late.from > late.to) return [];
  const halfYears = newYearsOf(late).flatMap((day) => [day, `${yearOf(day)}-07-01`]);
  return splitAt(late, rule === 'floating' ? halfYears : []);
}

/** The days whose ECB main rate is needed. None for a payment in time. */
export function ecbRateDays(debt: Debt): Day[] {
  return stretchesOf(debt).map(({ from }) => (debt.rule === 'floating' ? halfYearOf(from) : from));
}

/** `ecbPercents` go with `ecbRateDays`, and the last one given carries on. A day is 1/365 of its year, or 1/366. */
export function lateInterest(debt: Debt, ecbPercents: readonly [Decimal, ...Decimal[]]): LateInterest {
  const parts = stretchesOf(debt).map((stretch, index) => {
    const ecb = ecbPercents[index] ?? ecbPercents.at(-1)!;
    return { ...stretch, rate: ecb.plus(INTEREST_POINTS[debt.rule]).div(100) };
  });
  let days = 0;
  let share = fraction(ZERO);
  for (const part of parts) {
    for (const piece of splitAt(part, newYearsOf(part))) {
      const year = yearOf(piece.from);
      const yearLength = dayCount({ from: `${year}-01-01`, to: `${year}-12-31` });
      const commonYear = 365 * 366;
      days += dayCount(piece);
      const weighed = part.rate.times((dayCount(piece) * commonYear) / yearLength);
      share = addFractions(share, fraction(weighed, new Decimal(commonYear)));
    }
  }
  const flatCosts = days > 0 && debt.rule !== 'consumer' ? BUSINESS_FLAT_COSTS : ZERO;
  return { days, parts, interest: roundToCent(evaluate(share, debt.amount)), flatCosts };
}
