/** One point's invoices for one month. */
import { type Day, type Month, monthOf, monthsFrom, overlap, type Period, splitAt } from '../basics/calendar.ts';
import type { Taxes } from '../basics/catalogue.ts';
import { Decimal, roundToCent, sum } from '../basics/money.ts';
import { isNoPrice } from '../basics/notices.ts';
import type { Bill, Charge } from '../billing/bill.ts';
import { computeBill } from '../billing/computeBill.ts';
import { EVEN_WEIGHTS, type Usage } from '../consumption/spreadOverDays.ts';
import { withTaxes } from '../prices/taxes.ts';
import { type Cite, type Contract, type ContractPoint, type Gap, lastSupplyDay } from './contract.ts';
import { remembered } from './market.ts';
import { HOURS_A_DAY, type Overrun, overrunsOf } from './overruns.ts';
import { type PointRates, type Pricer, pricerOf } from './pointRates.ts';

export interface Invoice extends Period {
  bill: Bill;
}

export interface PointMonth extends PointRates {
  /** One for each billing period. */
  invoices: Invoice[];
  overruns: Overrun[];
}

export interface Biller extends Pricer {
  contract: Contract;
  taxes: Taxes;
  cite: Cite;
  /** Nothing for a month without supply. */
  billMonth: (point: ContractPoint, month: Month) => PointMonth | Gap[] | undefined;
}

export function takenIn(period: Period, kwh: Decimal): Usage {
  return { from: period.from, to: period.to, kwh, per: 'period', weights: EVEN_WEIGHTS };
}

function measuredDays({ dailyM3 = {} }: ContractPoint): Map<Month, Day[]> {
  const days = new Map<Month, Day[]>();
  for (const day of Object.keys(dailyM3).sort()) days.set(monthOf(day), [...(days.get(monthOf(day)) ?? []), day]);
  return days;
}

export function billerOf(contract: Contract, taxes: Taxes, cite: Cite): Biller {
  const pricer = pricerOf(contract, cite);
  const daysOf = remembered(measuredDays);
  const payer = { customer: 'business', exciseExempt: contract.exciseExempt ?? false } as const;

  function overrunCharges(point: ContractPoint, month: Month, overruns: Overrun[], gaps: Gap[]): Charge[] {
    return (['overrun', 'entryOverrun'] as const).flatMap((item): Charge[] => {
      const due = overruns.filter(({ charged, atEntry }) => (item === 'overrun' ? charged : atEntry));
      if (due.length === 0) return [];
      const rate = point[`${item}Rate`];
      if (rate === undefined) {
        gaps.push({ series: `${item}Rate`, month, point: point.name });
        return [];
      }
      const excess = sum(due.map(({ excess24ths }) => excess24ths));
      const amount = roundToCent(excess.times(rate).div(HOURS_A_DAY));
      return [{ component: 'distribution', kind: 'once', rate: amount, citation: cite(item) }];
    });
  }

  function billMonth(point: ContractPoint, month: Month): PointMonth | Gap[] | undefined {
    const whole = monthsFrom(month, 1);
    const supply = overlap(whole, { from: point.from, to: lastSupplyDay(point, contract) });
    if (!supply) return undefined;
    const rates = pricer.ratesOf(point, month);
    const gaps = Array.isArray(rates) ? [...rates] : [];
    const kwh = point.kwh[month];
    if (kwh === undefined) gaps.push({ series: 'kwh', month, point: point.name });
    const days = (daysOf(point).get(month) ?? []).filter((day) => day >= supply.from && day <= supply.to);
    const overruns = overrunsOf(point, days, contract);
    const extras = overrunCharges(point, month, overruns, gaps);
    if (Array.isArray(rates) || kwh === undefined || gaps.length > 0) return gaps;
    const taxed = withTaxes(rates.charges, taxes, payer, supply.to);
    if (isNoPrice(taxed)) return [{ series: 'tax', month }];

    const starts = (contract.billingDays ?? []).map((day) => `${month}-${String(day).padStart(2, '0')}`);
    const usage = takenIn(supply, new Decimal(kwh));
    const invoices = splitAt(supply, starts).map((piece, index, pieces) => {
      const last = index === pieces.length - 1;
      // 3.1–3.2: a first or last month is charged in full, so its outer periods carry the days without supply.
      const charged =
        pieces.length === 1
          ? { ...piece, fees: 'full-month' as const }
          : { from: index === 0 ? whole.from : piece.from, to: last ? whole.to : piece.to };
      const charges = last ? [...taxed.charges, ...extras] : taxed.charges;
      return { ...piece, bill: computeBill([usage], [{ ...charged, charges, vatRate: taxed.vatRate }]) };
    });
    return { ...rates, invoices, overruns };
  }

  return { ...pricer, contract, taxes, cite, billMonth };
}
