import type { Amounts, BillMonth, Charge } from './bill.ts';
import type { Month } from './calendar.ts';
import { add, type Decimal, roundToCent, shareOut, sum, ZERO } from './money.ts';
import type { Supply } from './supply.ts';
import { TICKS_PER_MONTH } from './usage.ts';

/** A month's unrounded recurring cost, and its one-off charges in cents. */
interface MonthCost extends BillMonth {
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

function monthCosts(supplies: readonly Supply[]): MonthCost[] {
  const costs = new Map<Month, MonthCost>();
  for (const { period, months } of supplies) {
    const withVat = period.vatRate.plus(1);
    const perKwh = rateSum(period.charges, 'energy');
    const perMonth = add(rateSum(period.charges, 'fee'), rateSum(period.charges, 'capacity'));
    for (const { month, feeTicks, kwh } of months) {
      const cost = costs.get(month) ?? { month, kwh: ZERO, net: ZERO, gross: ZERO, once: { net: ZERO, gross: ZERO } };
      const fee = feeTicks === TICKS_PER_MONTH ? perMonth : perMonth.times(feeTicks).div(TICKS_PER_MONTH);
      const net = fee.plus(perKwh.times(kwh));
      addTo(cost, net, net.times(withVat));
      cost.kwh = add(cost.kwh, kwh);
      costs.set(month, cost);
    }
    const once = roundToCent(rateSum(period.charges, 'once'));
    addTo(costs.get(months[0]!.month)!.once, once, roundToCent(once.times(withVat)));
  }
  return [...costs.values()];
}

/** Shares the totals out in proportion to each month's unrounded cost. One-off charges stay whole in their month. */
export function billMonths(supplies: readonly Supply[], total: Amounts): BillMonth[] {
  const costs = monthCosts(supplies);
  const share = (key: keyof Amounts): Decimal[] => {
    const once = costs.map((cost) => cost.once[key]);
    const recurring = shareOut(
      total[key].minus(sum(once)),
      costs.map((cost) => cost[key]),
    );
    return recurring.map((amount, index) => add(amount, once[index]!));
  };
  const [net, gross] = [share('net'), share('gross')];
  return costs.map(({ month, kwh }, index) => ({ month, kwh, net: net[index]!, gross: gross[index]! }));
}
