import { type Decimal, ZERO } from '../basics/money.ts';
import type { Amounts, Bill, Component } from '../billing/bill.ts';

/** Sums of bills, each rounded by itself as it is invoiced. */
export interface Totals extends Amounts {
  kwh: Decimal;
}

export const NO_TOTALS: Totals = { kwh: ZERO, net: ZERO, gross: ZERO };

export function addTotals(a: Totals, b: Totals): Totals {
  return { kwh: a.kwh.plus(b.kwh), net: a.net.plus(b.net), gross: a.gross.plus(b.gross) };
}

export function sumTotals(parts: readonly Totals[]): Totals {
  return parts.reduce(addTotals, NO_TOTALS);
}

export type ComponentTotals = Partial<Record<Component, Decimal>>;

export function addComponents(totals: ComponentTotals, { lines }: Bill): void {
  for (const { component, amount } of lines) totals[component] = amount.plus(totals[component] ?? ZERO);
}
