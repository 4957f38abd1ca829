import { computeBill } from '../billing/computeBill.ts';
import { addMonths, firstDayOf, monthOf, yearOf } from '../basics/calendar.ts';
import { vatRateOn } from '../prices/taxes.ts';
import { type ContractPoint, type Gap, lastSupplyDay } from './contract.ts';
import type { Biller, Invoice } from './invoices.ts';

/** 3.1–3.2: the fees and capacity of the months that are left after an early end, at the rates of the last day. */
export function remainingCharges(biller: Biller, point: ContractPoint): Invoice | Gap[] | undefined {
  const lastDay = lastSupplyDay(point, biller.contract);
  const from = lastDay < point.from ? point.from : firstDayOf(addMonths(monthOf(lastDay), 1));
  if (from > point.to) return undefined;
  const { charges, gaps } = biller.feesOf(point, yearOf(lastDay));
  if (gaps.length > 0) return gaps;
  const vatRate = vatRateOn(biller.taxes, lastDay);
  if (!vatRate) return [{ series: 'tax', month: monthOf(lastDay) }];
  const period = { from, to: point.to };
  return { ...period, bill: computeBill([], [{ ...period, charges, vatRate, fees: 'full-month' }]) };
}
