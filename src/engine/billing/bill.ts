/** What goes into a bill, and what comes out. */
import type { Day, Month, Period } from '../basics/calendar.ts';
import type { ListComponent, Source, Text } from '../basics/catalogue.ts';
import { type Decimal, ZERO } from '../basics/money.ts';

export type Component = ListComponent | 'excise' | 'adjustment';

/** Where a rate is printed. */
export interface Citation {
  source: Source;
  validFrom?: Day;
  reference?: Text;
  /** The rate is not the document's: it was typed from the supplier's notice. */
  told?: boolean;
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

/** The net amount of each component, in the order of the bill's lines. */
export function componentTotals(bill: Bill): Map<Component, Decimal> {
  const totals = new Map<Component, Decimal>();
  for (const { component, amount } of bill.lines) totals.set(component, amount.plus(totals.get(component) ?? ZERO));
  return totals;
}
