/** The price that an invoice ends on, as an offer's two rates. */
import { inForceOn, yearOf } from '../../basics/calendar.ts';
import type { Taxes } from '../../basics/catalogue.ts';
import { type Decimal, sum } from '../../basics/money.ts';
import type { Audit } from './audit.ts';
import { isEnergy, isNamedPart, type PricedLine, unitRate } from './printed.ts';
import { fillsItsDays, isRecurring, isSameRate } from './proof.ts';

export interface LatestRates {
  /** Net €/month and €/kWh. Excise is never in them, because the comparison adds it by the customer. */
  fee: Decimal;
  energy: Decimal;
  /** The invoice has no distribution, so these are the trader's part alone. */
  traderOnly: boolean;
  /** Unknown where the invoice does not show it. */
  exciseExempt?: boolean;
  /** The year in which they were last billed. */
  year: number;
  /** They include a discount that is billed by the month or the kWh. */
  discounted: boolean;
  /** The net sums that they leave out. */
  addOns: Decimal;
  oneOffDiscount: Decimal;
}

const DAYS_IN_YEAR = 365;

/** Two meters may share one rate, and a line may be billed twice. Two whole charges with no name are both owed. */
function isRepeat(line: PricedLine, lines: readonly PricedLine[]): boolean {
  const isOwnCharge = (other: PricedLine): boolean =>
    !isNamedPart(line.component) && other.quantity.eq(line.quantity) && fillsItsDays(line, [line]);
  return lines.slice(0, lines.indexOf(line)).some((other) => isSameRate(line, other) && !isOwnCharge(other));
}

const isLumpSum = ({ per, component, due }: PricedLine): boolean =>
  per === 'once' && isNamedPart(component) && component !== 'excise' && !due.isZero();

/**
 * Nothing unless they give the last period again: where a part of the price is billed as a sum, or a rate for only some
 * of the gas or months, the rest would pass for the whole.
 */
export function latestRates(taxes: Taxes, { lines, scenario, complete, doubt }: Audit): LatestRates | undefined {
  const recurring = lines.filter(isRecurring);
  const lastDay = recurring.filter(({ rate }) => rate.gt(0)).reduce((last, { to }) => (to > last ? to : last), '');
  if (doubt === 'days' || lines.some((line) => isLumpSum(line) && line.to >= lastDay)) return undefined;
  const inForce = recurring.filter(({ to, rate }) => to >= lastDay && !rate.isZero());
  const partial = inForce.filter((line) => !fillsItsDays(line, lines));
  if (partial.some(({ rate }) => rate.gt(0))) return undefined;
  const latest = inForce.filter((line) => !partial.includes(line) && !isRepeat(line, inForce));
  const has = (...names: string[]): boolean =>
    latest.some(({ component, rate }) => names.includes(component) && rate.gt(0));
  const traderOnly = !has('distribution', 'bundled', 'other');
  const priced = traderOnly ? latest.filter(({ component, rate }) => component === 'trader' || rate.lt(0)) : latest;
  if (!priced.some(isEnergy) || !has('trader', 'bundled', 'other')) return undefined;

  const monthly = ({ per, rate }: PricedLine): Decimal => (per === 'day' ? rate.times(DAYS_IN_YEAR).div(12) : rate);
  const fee = sum(priced.filter((line) => !isEnergy(line)).map(monthly)).toDecimalPlaces(6);
  const energy = sum(priced.filter(isEnergy).map(unitRate)).toDecimalPlaces(12);
  if (fee.lt(0) || energy.lt(0)) return undefined;
  const dueFor = (test: (line: PricedLine) => boolean): Decimal => sum(lines.filter(test).map(({ due }) => due));
  const rates = {
    ...{ fee, energy, traderOnly, year: yearOf(lastDay), discounted: priced.some(({ rate }) => rate.lt(0)) },
    addOns: dueFor(({ component }) => component === 'addon'),
    oneOffDiscount: dueFor(
      (line) => (line.per === 'once' || partial.includes(line)) && line.component !== 'addon' && line.due.lt(0),
    ).abs(),
  };
  if (scenario.customer === 'household') return rates;
  if (lines.some(({ component, due }) => component === 'excise' && due.gt(0))) return { ...rates, exciseExempt: false };
  if (!complete || scenario.exciseExempt) return rates;
  // A whole invoice with no excise line: an itemised one is exempt, and one whole price has the excise in it.
  if (!has('bundled')) return { ...rates, exciseExempt: true };
  const net = energy.minus(inForceOn(taxes.excise, lastDay)!.rate);
  return net.gt(0) ? { ...rates, energy: net } : rates;
}
