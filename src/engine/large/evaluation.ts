/** 2.1–2.3: the gas taken in each year, over all points, against the corridor. */
import { addMonths, type Month, monthOf, monthsFrom, overlap, type Period, yearOf } from '../basics/calendar.ts';
import { Decimal, sum } from '../basics/money.ts';
import type { Bill, Charge } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import { vatRateOn } from '../prices/taxes.ts';
import { type Contract, inMonths, monthCount, termOf } from './contract.ts';
import { takeOrPayCharge } from './formulas.ts';
import { type Biller, takenIn } from './invoices.ts';

export const CORRIDOR_TOP = '1.05';
const SURCHARGE_SHARE = '0.20';

/** What an evaluation needs of a billed month. The rates are SOP_O. */
export interface TakenMonth {
  month: Month;
  kwh: Decimal;
  lowestRate: Decimal;
  highestRate: Decimal;
}

type Outcome =
  | { code: 'incomplete' | 'within' }
  /** `perKwh` is ZC. With nothing taken there is none, and the charge is a lump sum. */
  | { code: 'short'; kwh: Decimal; rate: Decimal; perKwh?: Decimal; bill: Bill }
  | { code: 'over'; kwh: Decimal; rate: Decimal; bill: Bill };

export interface Evaluation extends Period {
  agreedKwh: Decimal;
  minimumKwh: Decimal;
  maximumKwh: Decimal;
  takenKwh: Decimal;
  outcome: Outcome;
}

export function evaluationYears(points: readonly Period[], calendarYears = false): Period[] {
  const term = termOf(points);
  const first = calendarYears ? `${yearOf(term.from)}-01` : monthOf(term.from);
  const count = Math.ceil(monthCount(first, term.to) / 12);
  return Array.from({ length: count }, (_, index) => overlap(term, monthsFrom(addMonths(first, index * 12), 12))!);
}

/** Ending early does not lower it (2.2). */
function agreedKwhOf({ points, agreedKwh }: Contract, year: Period): Decimal {
  const agreed = agreedKwh?.[monthOf(year.from)];
  if (agreed !== undefined) return new Decimal(agreed);
  const twelfths = points.flatMap((point) => {
    const days = overlap(point, year);
    return days ? [new Decimal(point.contractedKwh).times(monthCount(days.from, days.to))] : [];
  });
  return sum(twelfths).div(12);
}

/** 2.3: the highest rate of the months in which gas beyond the agreed quantity was taken. */
function highestRateBeyond(agreedKwh: Decimal, months: readonly TakenMonth[]): Decimal {
  const beyond = months.filter(
    ({ kwh }, index) => kwh.gt(0) && sum(months.slice(0, index + 1).map((month) => month.kwh)).gt(agreedKwh),
  );
  return Decimal.max(0, ...beyond.map(({ highestRate }) => highestRate));
}

export function evaluateYear(
  { contract, taxes, cite }: Biller,
  year: Period,
  billed: readonly TakenMonth[],
  unbilled: readonly Month[],
): Evaluation {
  const { top, k, terminatedOn = year.to } = contract;
  const months = billed.filter(({ month }) => inMonths(month, year));
  const takenKwh = sum(months.map(({ kwh }) => kwh));
  const agreedKwh = agreedKwhOf(contract, year);
  const [minimumKwh, maximumKwh] = [agreedKwh.times(top), agreedKwh.times(CORRIDOR_TOP)];

  function outcome(): Outcome {
    const day = terminatedOn < year.to ? terminatedOn : year.to;
    const vatRate = vatRateOn(taxes, day);
    // The last month with supply, which is an earlier year's once the contract has ended.
    const last = billed.findLast(({ month }) => month <= monthOf(day));
    const lacking = unbilled.some(
      (month) => inMonths(month, year) || (month <= monthOf(day) && month > (last?.month ?? '')),
    );
    if (lacking || !last || !vatRate) return { code: 'incomplete' };
    const period = { from: day, to: day };
    const bill = (kind: 'once' | 'energy', rate: Decimal, kwh?: Decimal): Bill => {
      const citation = cite(kind === 'once' ? 'takeOrPay' : 'surcharge');
      const charges: Charge[] = [{ component: 'adjustment', kind, rate, citation }];
      return computeBill(kwh ? [takenIn(period, kwh)] : [], [{ ...period, charges, vatRate }]);
    };
    if (takenKwh.lt(minimumKwh)) {
      const rate = last.lowestRate;
      const amount = takeOrPayCharge({ contractedKwh: agreedKwh, takenKwh, lowestRate: rate, top, k });
      const perKwh = takenKwh.isZero() ? undefined : amount.div(takenKwh);
      return { code: 'short', kwh: minimumKwh.minus(takenKwh), rate, perKwh, bill: bill('once', amount) };
    }
    if (takenKwh.lte(maximumKwh)) return { code: 'within' };
    const kwh = takenKwh.minus(maximumKwh);
    const rate = highestRateBeyond(agreedKwh, months);
    return { code: 'over', kwh, rate, bill: bill('energy', rate.times(SURCHARGE_SHARE), kwh) };
  }

  return { ...year, agreedKwh, minimumKwh, maximumKwh, takenKwh, outcome: outcome() };
}
