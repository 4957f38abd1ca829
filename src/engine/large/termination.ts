import { addMonths, firstDayOf, monthOf, yearOf } from '../basics/calendar.ts';
import { computeBill } from '../billing/computeBill.ts';
import { vatRateOn } from '../prices/taxes.ts';
import { type ContractPoint, type Gap, lastSupplyDay } from './contract.ts';
import type { Biller, Invoice } from './invoices.ts';

/**
 * The months that are left after an early end, at the rates of the last day: their fees (3.1), and their capacity only
 * where the contract itself ends early (3.2).
 */
export function remainingCharges(biller: Biller, point: ContractPoint): Invoice | Gap[] | undefined {
  const lastDay = lastSupplyDay(point, biller.contract);
  const from = lastDay < point.from ? point.from : firstDayOf(addMonths(monthOf(lastDay), 1));
  if (from > point.to) return undefined;
  const { charges: fixed, gaps } = biller.feesOf(point, yearOf(lastDay));
  if (gaps.length > 0) return gaps;
  const vatRate = vatRateOn(biller.taxes, lastDay);
  if (!vatRate) return [{ series: 'tax', month: monthOf(lastDay) }];
  const { terminatedOn = point.to } = biller.contract;
  const charges = fixed.filter(({ kind }) => kind !== 'capacity' || terminatedOn < point.to);
  const period = { from, to: point.to };
  return { ...period, bill: computeBill([], [{ ...period, charges, vatRate, fees: 'full-month' }]) };
}
