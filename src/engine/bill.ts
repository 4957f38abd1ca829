/** The one billing routine: days, quantities and dated rates in; lines out. */
import { type Day, type Month, type MonthPart, monthParts, overlap, type Period } from './calendar.ts';
import type { ListComponent, Source, Text } from './catalogue.ts';
import { addFractions, evaluate, type Fraction, fraction } from './fraction.ts';
import { Decimal, ONE, roundToCent, shareOut, sum, ZERO } from './money.ts';
import { spread, TICKS_PER_MONTH, ticksOf, type Usage } from './usage.ts';

export type Component = ListComponent | 'excise' | 'adjustment';

/** Where a rate is printed. */
export interface Citation {
  source: Source;
  validFrom?: Day;
  reference?: Text;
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

/** What one rate period supplies, in all and month by month. */
interface Supply {
  period: RatePeriod;
  kwh: Fraction;
  months: { month: Month; feeTicks: number; kwh: Decimal }[];
}

const MONTH_TICKS = new Decimal(TICKS_PER_MONTH);
const YEAR_TICKS = MONTH_TICKS.times(12);

/** Bills the days of `periods`, which are in order and do not overlap. */
export function computeBill(usages: readonly Usage[], periods: readonly RatePeriod[]): Bill {
  const supplies = periods.map((period) => measure(period, usages));
  const lines = linesOf(supplies);
  const vatLines = vatLinesOf(lines);
  const net = sum(vatLines.map((line) => line.base));
  const vat = sum(vatLines.map((line) => line.amount));
  const gross = net.plus(vat);
  const kwh = evaluate(supplies.reduce((total, supply) => addFractions(total, supply.kwh), fraction(ZERO)));
  return { kwh, lines, vatLines, net, vat, gross, months: monthsOf(supplies, { net, gross }) };
}

/** The net amount of each component, in the order of the bill's lines. */
export function componentTotals(bill: Bill): Map<Component, Decimal> {
  const totals = new Map<Component, Decimal>();
  for (const { component, amount } of bill.lines) totals.set(component, amount.plus(totals.get(component) ?? ZERO));
  return totals;
}

function feeTicksOf(part: MonthPart, fees: RatePeriod['fees']): number {
  if (fees === 'waived') return 0;
  return fees === 'full-month' ? TICKS_PER_MONTH : ticksOf(part);
}

function measure(period: RatePeriod, usages: readonly Usage[]): Supply {
  const months = monthParts(period).map((part) => ({
    month: part.month,
    feeTicks: feeTicksOf(part, period.fees),
    kwh: ZERO,
  }));
  let kwh = fraction(ZERO);
  for (const usage of usages) {
    const days = overlap(period, usage);
    if (!days) continue;
    const parts = monthParts(days);
    const taken = spread(usage, parts);
    const offset = months.findIndex(({ month }) => month === parts[0]!.month);
    kwh = addFractions(kwh, taken.kwh);
    taken.partKwh.forEach((partKwh, index) => {
      const month = months[offset + index]!;
      month.kwh = month.kwh.plus(partKwh);
    });
  }
  return { period, kwh, months };
}

function quantityOf(charge: Charge, { kwh, months }: Supply): Fraction {
  if (charge.kind === 'energy') return kwh;
  if (charge.kind === 'once') return fraction(ONE);
  const ticks = new Decimal(months.reduce((total, month) => total + month.feeTicks, 0));
  return charge.kind === 'fee' ? fraction(ticks, MONTH_TICKS) : fraction(ticks.times(charge.capacity), YEAR_TICKS);
}

function sameCitation(a: Citation, b: Citation): boolean {
  return a.source === b.source && a.reference === b.reference;
}

/** One line for each component, kind, rate and VAT rate, rounded once. */
function linesOf(supplies: readonly Supply[]): Line[] {
  const drafts: (Omit<Line, 'quantity' | 'amount'> & { quantity: Fraction })[] = [];
  for (const supply of supplies) {
    const { from, to, vatRate, charges } = supply.period;
    for (const charge of charges) {
      const { component, kind, rate, citation } = charge;
      const quantity = quantityOf(charge, supply);
      const draft = drafts.find(
        (line) => line.component === component && line.kind === kind && line.rate.eq(rate) && line.vatRate.eq(vatRate),
      );
      if (!draft) {
        drafts.push({ component, kind, rate, vatRate, from, to, quantity, citations: [citation] });
        continue;
      }
      draft.to = to;
      draft.quantity = addFractions(draft.quantity, quantity);
      if (!draft.citations.some((known) => sameCitation(known, citation))) draft.citations.push(citation);
    }
  }
  return drafts.map((draft) => ({
    ...draft,
    quantity: evaluate(draft.quantity),
    amount: roundToCent(evaluate(draft.quantity, draft.rate)),
  }));
}

function vatLinesOf(lines: readonly Line[]): VatLine[] {
  const bases: { rate: Decimal; base: Decimal }[] = [];
  for (const { vatRate, amount } of lines) {
    const known = bases.find(({ rate }) => rate.eq(vatRate));
    if (known) known.base = known.base.plus(amount);
    else bases.push({ rate: vatRate, base: amount });
  }
  return bases.map(({ rate, base }) => ({ rate, base, amount: roundToCent(base.times(rate)) }));
}

function rateSum(charges: readonly Charge[], kind: Charge['kind']): Decimal {
  const ofKind = charges.filter((charge) => charge.kind === kind);
  return sum(ofKind.map((charge) => (charge.kind === 'capacity' ? charge.rate.times(charge.capacity) : charge.rate)));
}

/** Shares the totals out in proportion to each month's unrounded cost. One-off charges stay whole in their month. */
function monthsOf(supplies: readonly Supply[], total: Amounts): BillMonth[] {
  const months: (BillMonth & { once: Amounts })[] = [];
  for (const { period, months: parts } of supplies) {
    const { charges } = period;
    const withVat = period.vatRate.plus(1);
    const perKwh = rateSum(charges, 'energy');
    const perMonth = rateSum(charges, 'fee').plus(rateSum(charges, 'capacity').div(12));
    parts.forEach(({ month, feeTicks, kwh }, index) => {
      const fee = feeTicks === TICKS_PER_MONTH ? perMonth : perMonth.times(feeTicks).div(MONTH_TICKS);
      const net = fee.plus(perKwh.times(kwh));
      const onceNet = index === 0 ? roundToCent(rateSum(charges, 'once')) : ZERO;
      const once = { net: onceNet, gross: index === 0 ? roundToCent(onceNet.times(withVat)) : ZERO };
      const part = { month, kwh, net, gross: net.times(withVat), once };
      const open = months.at(-1);
      if (open?.month !== month) months.push(part);
      else Object.assign(open, addAmounts(open, part), { kwh: open.kwh.plus(kwh), once: addAmounts(open.once, once) });
    });
  }
  const share = (key: keyof Amounts): Decimal[] => {
    const recurring = total[key].minus(sum(months.map((month) => month.once[key])));
    const costs = months.map((month) => month[key]);
    return shareOut(recurring, costs).map((amount, index) => amount.plus(months[index]!.once[key]));
  };
  const [net, gross] = [share('net'), share('gross')];
  return months.map(({ month, kwh }, index) => ({ month, kwh, net: net[index]!, gross: gross[index]! }));
}

function addAmounts(a: Amounts, b: Amounts): Amounts {
  return { net: a.net.plus(b.net), gross: a.gross.plus(b.gross) };
}
