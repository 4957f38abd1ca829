/** The one billing routine: days, quantities and dated rates in; lines out. */
import { billMonths } from './billMonths.ts';
import type { Day, Month, Period } from '../basics/calendar.ts';
import type { ListComponent, Source, Text } from '../basics/catalogue.ts';
import { addFractions, evaluate, type Fraction, fraction } from '../basics/fraction.ts';
import { Decimal, ONE, roundToCent, sum, ZERO } from '../basics/money.ts';
import { type Supply, supplyOf } from './periodQuantities.ts';
import { TICKS_PER_MONTH, type Usage } from '../consumption/spreadOverDays.ts';

export type Component = ListComponent | 'excise' | 'adjustment';

/** Where a rate is printed. */
export interface Citation {
  source: Source;
  validFrom?: Day;
  reference?: Text;
}

export type Charge = { component: Component; rate: Decimal; citation: Citation } & (
  | { kind: 'fee' /** €/month */ }
  | { kind: 'energy' /** €/kWh */ }
  | { kind: 'capacity' /** € a year for each unit of `capacity` */; capacity: Decimal }
  | { kind: 'once' /** €, in the period's first month; negative for a bonus */ }
);

/** Days on which no rate changes. */
export interface RatePeriod extends Period {
  charges: readonly Charge[];
  /** A fraction: 0.23. */
  vatRate: Decimal;
  /** How fees and capacity count in a part of a month. By default, days supplied ÷ days in the month. */
  fees?: 'by-day' | 'full-month' | 'waived';
}

export interface Line extends Period {
  component: Component;
  kind: Charge['kind'];
  /** Months, kWh, capacity × years, or 1. Not rounded. */
  quantity: Decimal;
  rate: Decimal;
  vatRate: Decimal;
  amount: Decimal;
  citations: Citation[];
}

export interface VatLine {
  rate: Decimal;
  base: Decimal;
  amount: Decimal;
}

export interface Amounts {
  net: Decimal;
  gross: Decimal;
}

export interface BillMonth extends Amounts {
  month: Month;
  kwh: Decimal;
}

export interface Bill extends Amounts {
  kwh: Decimal;
  lines: Line[];
  vatLines: VatLine[];
  vat: Decimal;
  /** They add up to `net` and `gross` exactly. */
  months: BillMonth[];
}

const MONTH_TICKS = new Decimal(TICKS_PER_MONTH);
const YEAR_TICKS = MONTH_TICKS.times(12);

/** Bills the days of `periods`, which are in order and do not overlap. */
export function computeBill(usages: readonly Usage[], periods: readonly RatePeriod[]): Bill {
  const supplies = periods.map((period) => supplyOf(period, usages));
  const lines = linesOf(supplies);
  const vatLines = vatLinesOf(lines);
  const net = sum(vatLines.map((line) => line.base));
  const vat = sum(vatLines.map((line) => line.amount));
  const gross = net.plus(vat);
  const kwh = evaluate(supplies.reduce((total, supply) => addFractions(total, supply.kwh), fraction(ZERO)));
  return { kwh, lines, vatLines, net, vat, gross, months: billMonths(supplies, { net, gross }) };
}

/** The net amount of each component, in the order of the bill's lines. */
export function componentTotals(bill: Bill): Map<Component, Decimal> {
  const totals = new Map<Component, Decimal>();
  for (const { component, amount } of bill.lines) totals.set(component, amount.plus(totals.get(component) ?? ZERO));
  return totals;
}

function quantityOf(charge: Charge, { kwh, months }: Supply): Fraction {
  if (charge.kind === 'energy') return kwh;
  if (charge.kind === 'once') return fraction(ONE);
  const ticks = new Decimal(months.reduce((total, month) => total + month.feeTicks, 0));
  return charge.kind === 'fee' ? fraction(ticks, MONTH_TICKS) : fraction(ticks.times(charge.capacity), YEAR_TICKS);
}

function sameCitation(a: Citation, b: Citation): boolean {
  return a.source === b.source && a.reference === b.reference;
}

/** One line for each component, kind, rate and VAT rate, rounded once. */
function linesOf(supplies: readonly Supply[]): Line[] {
  const drafts: (Omit<Line, 'quantity' | 'amount'> & { quantity: Fraction })[] = [];
  for (const supply of supplies) {
    const { from, to, vatRate, charges } = supply.period;
    for (const charge of charges) {
      const { component, kind, rate, citation } = charge;
      const quantity = quantityOf(charge, supply);
      const draft = drafts.find(
        (line) => line.component === component && line.kind === kind && line.rate.eq(rate) && line.vatRate.eq(vatRate),
      );
      if (!draft) {
        drafts.push({ component, kind, rate, vatRate, from, to, quantity, citations: [citation] });
        continue;
      }
      draft.to = to;
      draft.quantity = addFractions(draft.quantity, quantity);
      if (!draft.citations.some((known) => sameCitation(known, citation))) draft.citations.push(citation);
    }
  }
  return drafts.map(({ component, kind, rate, vatRate, from, to, quantity, citations }) => {
    const amount = roundToCent(evaluate(quantity, rate));
    return { component, kind, rate, vatRate, from, to, quantity: evaluate(quantity), amount, citations };
  });
}

function vatLinesOf(lines: readonly Line[]): VatLine[] {
  const bases: { rate: Decimal; base: Decimal }[] = [];
  for (const { vatRate, amount } of lines) {
    const known = bases.find(({ rate }) => rate.eq(vatRate));
    if (known) known.base = known.base.plus(amount);
    else bases.push({ rate: vatRate, base: amount });
  }
  return bases.map(({ rate, base }) => ({ rate, base, amount: roundToCent(base.times(rate)) }));
}
