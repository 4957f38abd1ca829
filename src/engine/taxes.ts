import type { Charge, RatePeriod } from './bill.ts';
import { type Day, inForceOn } from './calendar.ts';
import type { Taxes } from './catalogue.ts';
import { type Decimal, figureOf } from './money.ts';
import type { NoPrice } from './notices.ts';
import type { Scenario } from './scenario.ts';

export type Taxpayer = Pick<Scenario, 'customer' | 'exciseExempt'>;

export function taxChangeDays({ vat, excise }: Taxes): Day[] {
  return [...vat, ...excise].map((tax) => tax.validFrom);
}

export function vatRateOn(taxes: Taxes, day: Day): Decimal | undefined {
  const vat = inForceOn(taxes.vat, day);
  return vat && figureOf(vat.rate);
}

/** Adds the taxes in force on a day to a supplier's charges. Excise follows the customer, not the list. */
export function withTaxes(
  charges: readonly Charge[],
  taxes: Taxes,
  payer: Taxpayer,
  day: Day,
): Pick<RatePeriod, 'charges' | 'vatRate'> | NoPrice {
  const vatRate = vatRateOn(taxes, day);
  const excise = inForceOn(taxes.excise, day);
  if (!vatRate || !excise) return { code: 'no-tax-rate', day };
  if (payer.customer === 'household' || payer.exciseExempt) return { charges, vatRate };
  const citation = { source: excise.source };
  const duty: Charge = { component: 'excise', kind: 'energy', rate: figureOf(excise.rate), citation };
  return { charges: [...charges, duty], vatRate };
}
