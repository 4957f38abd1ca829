import { type Day, inForceOn } from '../basics/calendar.ts';
import type { Taxes } from '../basics/catalogue.ts';
import { type Decimal, figureOf } from '../basics/money.ts';
import type { NoPrice } from '../basics/notices.ts';
import type { Charge, RatePeriod } from '../billing/bill.ts';
import type { Scenario } from '../consumption/scenario.ts';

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
