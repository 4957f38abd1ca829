/** A whole contract, billed. It keeps sums only; a `Biller` gives any invoice again on demand. */
import { type Month, monthParts } from '../basics/calendar.ts';
import type { Taxes } from '../basics/catalogue.ts';
import { Decimal, ZERO } from '../basics/money.ts';
import { type Cite, type Contract, type ContractPoint, type Gap, refusalOf, termOf } from './contract.ts';
import { evaluateYear, type Evaluation, evaluationYears, type TakenMonth } from './evaluation.ts';
import { type Biller, billerOf, type Invoice } from './invoices.ts';
import { remainingCharges } from './termination.ts';
import { addComponents, addTotals, type ComponentTotals, NO_TOTALS, sumTotals, type Totals } from './totals.ts';

export interface ContractMonth extends Totals, TakenMonth {
  components: ComponentTotals;
  provisional: boolean;
}

export interface Statement {
  biller: Biller;
  /** The months in which every supplied point has its invoice. */
  months: ContractMonth[];
  /** The other months with supply, and what they lack. */
  unbilled: Month[];
  gaps: Gap[];
  /** Missing values for which older ones stand in. */
  standIns: Gap[];
  years: Evaluation[];
  remaining: (Invoice & { point: ContractPoint })[];
  invoiced: Totals;
  /** The most that evaluations and an early end may add. */
  extras: Totals;
  total: Totals;
}

/** Work that pauses often, yielding the share that is done, so that a page can stay responsive. */
export type Steps<Result> = Generator<number, Result, void>;

function gapList(): { add: (gaps: readonly Gap[]) => void; sorted: () => Gap[] } {
  const known = new Map<string, Gap>();
  return {
    add: (gaps) => gaps.forEach((gap) => known.set(`${gap.month} ${gap.series} ${gap.point}`, gap)),
    sorted: () => [...known.keys()].sort().map((key) => known.get(key)!),
  };
}

/** Throws a RangeError without points, or above the limits of points and years. */
export function* statementSteps(contract: Contract, taxes: Taxes, cite: Cite): Steps<Statement> {
  const { points } = contract;
  const refusal = refusalOf(points);
  if (refusal) throw new RangeError(`The contract cannot be billed: ${refusal.code}`);
  const biller = billerOf(contract, taxes, cite);
  const [gaps, standIns] = [gapList(), gapList()];
  const months: ContractMonth[] = [];
  const unbilled: Month[] = [];
  const term = monthParts(termOf(points));

  for (const [index, { month }] of term.entries()) {
    const components: ComponentTotals = {};
    const rates: Decimal[] = [];
    let [totals, provisional, complete] = [NO_TOTALS, false, true];
    for (const point of points) {
      const billed = biller.billMonth(point, month);
      yield index / term.length;
      if (Array.isArray(billed)) {
        gaps.add(billed);
        complete = false;
      } else if (billed) {
        // The month's own figure: shares of it in shorter periods may not divide evenly.
        const kwh = totals.kwh.plus(point.kwh[month]!);
        for (const { bill } of billed.invoices) {
          totals = { ...addTotals(totals, bill), kwh };
          addComponents(components, bill);
        }
        standIns.add(billed.standIns);
        rates.push(billed.traderRate);
        provisional ||= billed.provisional;
      }
    }
    if (!complete) unbilled.push(month);
    if (!complete || rates.length === 0) continue;
    const [lowestRate, highestRate] = [Decimal.min(...rates), Decimal.max(...rates)];
    months.push({ month, ...totals, components, provisional, lowestRate, highestRate });
  }

  const remaining: Statement['remaining'] = [];
  for (const point of points) {
    const left = remainingCharges(biller, point);
    if (Array.isArray(left)) gaps.add(left);
    else if (left) remaining.push({ ...left, point });
    yield 1;
  }
  const years = evaluationYears(points, contract.calendarYears).map((year) =>
    evaluateYear(biller, year, months, unbilled),
  );
  const evaluated = years.flatMap(({ outcome }) => ('bill' in outcome ? [outcome.bill] : []));
  const extras = { ...sumTotals([...evaluated, ...remaining.map(({ bill }) => bill)]), kwh: ZERO };
  const invoiced = sumTotals(months);
  const lacking = { unbilled, gaps: gaps.sorted(), standIns: standIns.sorted() };
  return { biller, months, ...lacking, years, remaining, invoiced, extras, total: addTotals(invoiced, extras) };
}

export function billContract(contract: Contract, taxes: Taxes, cite: Cite): Statement {
  const steps = statementSteps(contract, taxes, cite);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
