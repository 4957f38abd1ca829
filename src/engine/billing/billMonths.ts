import type { Month } from '../basics/calendar.ts';
import { add, type Decimal, ONE, roundToCent, sum, ZERO } from '../basics/money.ts';
import { shareOutBy } from '../basics/shareOut.ts';
import { TICKS_PER_MONTH } from '../consumption/spreadOverDays.ts';
import type { Amounts, BillMonth, Charge } from './bill.ts';
import type { PeriodQuantities } from './periodQuantities.ts';

/** A month's weight in each total, and its one-off charges in cents. */
interface MonthCost {
  month: Month;
  kwh: Decimal;
  weight: Amounts;
  once: Amounts;
}

function rateSum(charges: readonly Charge[], kind: Charge['kind']): Decimal {
  const ofKind = charges.filter((charge) => charge.kind === kind);
  return sum(
    ofKind.map((charge) => (charge.kind === 'capacity' ? charge.rate.times(charge.capacity).div(12) : charge.rate)),
  );
}

function addTo(amounts: Amounts, net: Decimal, gross: Decimal): void {
  amounts.net = add(amounts.net, net);
  amounts.gross = add(amounts.gross, gross);
}

function monthCosts(quantities: readonly PeriodQuantities[], oneVatRate: boolean): MonthCost[] {
  const costs = new Map<Month, MonthCost>();
  for (const { period, months } of quantities) {
    const withVat = period.vatRate.plus(ONE);
    const perKwh = rateSum(period.charges, 'energy');
    const perMonth = add(rateSum(period.charges, 'fee'), rateSum(period.charges, 'capacity'));
    for (const { month, feeTicks, kwh } of months) {
      const cost = costs.get(month) ?? {
        month,
        kwh: ZERO,
        weight: { net: ZERO, gross: ZERO },
        once: { net: ZERO, gross: ZERO },
      };
      const fee = feeTicks === TICKS_PER_MONTH ? perMonth : perMonth.times(feeTicks).div(TICKS_PER_MONTH);
      const net = fee.plus(perKwh.times(kwh));
      addTo(cost.weight, net, oneVatRate ? net : net.times(withVat));
      cost.kwh = add(cost.kwh, kwh);
      costs.set(month, cost);
    }
    const once = rateSum(period.charges, 'once');
    if (!once.isZero()) addTo(costs.get(months[0]!.month)!.once, roundToCent(once), roundToCent(once.times(withVat)));
  }
  return [...costs.values()];
}

/** Shares the totals out in proportion to each month's unrounded cost. One-off charges stay whole in their month. */
export function billMonths(quantities: readonly PeriodQuantities[], total: Amounts): BillMonth[] {
  // Under one VAT rate, net and gross stand in the same proportions.
  const oneVatRate = quantities.every(({ period }) => period.vatRate.eq(quantities[0]!.period.vatRate));
  const costs = monthCosts(quantities, oneVatRate);
  const byNet = shareOutBy(costs.map(({ weight }) => weight.net));
  const byGross = oneVatRate ? byNet : shareOutBy(costs.map(({ weight }) => weight.gross));
  const recurring = (key: keyof Amounts): Decimal => total[key].minus(sum(costs.map(({ once }) => once[key])));
  const [net, gross] = [byNet(recurring('net')), byGross(recurring('gross'))];
  return costs.map(({ month, kwh, once }, index) => ({
    month,
    kwh,
    net: add(net[index]!, once.net),
    gross: add(gross[index]!, once.gross),
  }));
}
