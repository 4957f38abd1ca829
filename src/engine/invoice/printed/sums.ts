/** Checks of an invoice against itself: each line, the totals and VAT. */
import { monthParts, overlap, type Period } from '../../basics/calendar.ts';
import { Decimal, roundToCent, sum, ZERO } from '../../basics/money.ts';
import { vatLinesOf } from '../../billing/computeBill.ts';
import {
  type Fault,
  isEnergy,
  isNamedPart,
  type Outcome,
  outcomeOf,
  type PricedLine,
  type PrintedInvoice,
  type PrintedLine,
  unitRate,
} from './printed.ts';

const CENT = new Decimal('0.01');
/** Cash payments are rounded to five cents. */
export const CASH_ROUNDING = new Decimal('0.04');

/** A cent where the product had to be rounded, and for a part of a month what its own rounding can hide. */
export function lineTolerance(line: Pick<PrintedLine, 'per' | 'rate'>, quantity: Decimal): Decimal {
  if (line.per === 'month' && !quantity.isInteger()) {
    return CENT.plus(line.rate.abs().times(`5e-${Math.max(quantity.decimalPlaces(), 2) + 1}`));
  }
  return quantity.times(unitRate(line)).decimalPlaces() > 2 ? CENT : ZERO;
}

export function dueOf(line: PrintedLine, quantity: Decimal): Decimal {
  const product = roundToCent(quantity.times(unitRate(line)));
  return line.amount?.minus(product).abs().lte(lineTolerance(line, quantity)) ? line.amount : product;
}

/** Half a cent for each line, since some suppliers round VAT line by line. */
export const totalTolerance = (lines: readonly unknown[]): Decimal => CENT.times(Math.ceil(lines.length / 2) + 1);

const printedAmount = ({ amount, due }: PricedLine): Decimal => amount ?? due;
const withVat = (net: Decimal, { vatRate }: PricedLine): Decimal => roundToCent(net.times(vatRate.plus(1)));

export interface Totals {
  net: Decimal;
  vat: Decimal;
  gross: Decimal;
}

export function totalsOf(lines: readonly PricedLine[], amountOf = ({ due }: PricedLine): Decimal => due): Totals {
  const byRate = vatLinesOf(lines.map((line) => ({ vatRate: line.vatRate, amount: amountOf(line) })));
  const [net, vat] = [sum(byRate.map(({ base }) => base)), sum(byRate.map(({ amount }) => amount))];
  return { net, vat, gross: net.plus(vat) };
}

export const printedTotals = (lines: readonly PricedLine[]): Totals => totalsOf(lines, printedAmount);

/** Whether the printed total is that of these lines, so that none is missing and each was billed as printed. */
export function addsUp({ net, vat, gross }: PrintedInvoice, lines: readonly PricedLine[]): boolean {
  const totals = printedTotals(lines);
  const base = net ?? (vat && gross?.minus(vat));
  const miss = base ? base.minus(totals.net) : gross?.minus(totals.gross);
  return miss !== undefined && miss.abs().lte(totalTolerance(lines));
}

const isSameCharge = (a: PricedLine, b: PricedLine): boolean =>
  a.component === b.component && isNamedPart(a.component) && a.per === b.per;

/** A fee's own days may have been read from the line above, so they count only where another fee has the rest. */
function mostMonths(line: PricedLine, lines: readonly PricedLine[], period: Period): number {
  return monthParts(lines.some((other) => isSameCharge(line, other) && !overlap(line, other)) ? line : period).length;
}

/** Six months and six more at one rate are no repeat, where the period has room for both. */
function repeats(line: PricedLine, other: PricedLine, months: number): boolean {
  const same = isSameCharge(line, other) && line.rate.eq(other.rate) && line.quantity.eq(other.quantity);
  const sameDays = line.from === other.from && line.to === other.to;
  return same && sameDays && (isEnergy(line) || (line.per === 'month' && line.quantity.times(2).gt(months)));
}

export function checkLines(lines: readonly PricedLine[], period: Period, proven: boolean): Outcome {
  const faults = lines.flatMap((line, index): Fault[] => {
    const months = mostMonths(line, lines, period);
    const excess = printedAmount(line).minus(line.due);
    if (!excess.isZero()) return [{ kind: 'arithmetic', code: 'line', line, amount: withVat(excess, line), proven }];
    if (line.amount && lines.slice(0, index).some((other) => repeats(line, other, months))) {
      return [{ kind: 'arithmetic', code: 'twice', line, amount: withVat(line.amount, line), proven: false }];
    }
    if (line.per !== 'month' || line.quantity.lte(months)) return [];
    const amount = withVat(line.quantity.minus(months).times(line.rate), line);
    return [{ kind: 'arithmetic', code: 'months', line, amount, proven: false }];
  });
  return faults.length > 0 || lines.some(({ amount }) => amount)
    ? outcomeOf('lines', faults)
    : { unchecked: ['no-amounts'] };
}

/** `estimated`: the profile split the kWh, so a total that differs proves nothing. */
export function checkTotals(invoice: PrintedInvoice, lines: readonly PricedLine[], estimated: boolean): Outcome {
  const { net, vat, gross } = invoice;
  if (!net && !gross) return { unchecked: ['no-total'] };
  const ours = printedTotals(lines);
  const faults: Fault[] = [];
  const complete = addsUp(invoice, lines);
  if (!complete && estimated) return {};
  if (!complete) {
    const [printed, expected] = net ? [net, ours.net] : [gross!, ours.gross];
    const amount = net ? withVat(printed.minus(expected), lines.at(-1)!) : printed.minus(expected);
    faults.push({ kind: 'arithmetic', code: 'sum', printed, expected, amount, proven: false });
  }
  const expected = vat && net?.plus(vat);
  if (gross && expected && gross.minus(expected).abs().gt(totalTolerance(lines))) {
    const amount = gross.minus(expected);
    faults.push({ kind: 'arithmetic', code: 'total', printed: gross, expected, base: net!, amount, proven: complete });
  }
  return outcomeOf('totals', faults);
}

export function printedVat({ net, vat, gross }: PrintedInvoice): Decimal | undefined {
  return vat ?? (net && gross?.minus(net));
}

/** Lines with a rate of their own are taxed at it, and the rest of the base at the legal one. */
function vatOn(base: Decimal, lines: readonly PricedLine[]): Decimal {
  const own = printedTotals(lines.filter(({ ownVat }) => ownVat));
  const legal = lines.find(({ ownVat }) => !ownVat)?.vatRate ?? lines[0]!.vatRate;
  return own.vat.plus(roundToCent(base.minus(own.net).times(legal)));
}

/** `changed`: the rate changed within the period, and the day that decides it is not known to us. */
export function checkVat(invoice: PrintedInvoice, lines: readonly PricedLine[], changed: boolean): Outcome {
  if (invoice.rest && !invoice.rest.vat) return { unchecked: ['vat-shared'] };
  const printed = printedVat(invoice);
  const complete = addsUp(invoice, lines);
  if (!printed) return complete ? { passed: ['vat'] } : { unchecked: ['no-vat'] };
  const base = invoice.net ?? invoice.gross?.minus(printed);
  const expected = base && !changed ? vatOn(base, lines) : printedTotals(lines).vat;
  const amount = printed.minus(expected);
  if (amount.abs().lte(totalTolerance(lines))) return { passed: ['vat'] };
  if (changed || !base) return { unchecked: [changed ? 'vat-changed' : 'no-total'] };
  return { faults: [{ kind: 'vat', code: 'vat', printed, expected, base, amount, proven: complete }] };
}

/** The invoice with the share of its other parts moved from its totals to what is added after them. */
export function ownPart(invoice: PrintedInvoice, lines: readonly PricedLine[]): PrintedInvoice {
  const { rest, net, vat, gross, further = ZERO } = invoice;
  if (!rest) return invoice;
  const restVat = rest.vat ?? printedVat(invoice)?.minus(printedTotals(lines).vat) ?? ZERO;
  const restGross = rest.net.plus(restVat);
  return {
    ...invoice,
    net: net?.minus(rest.net),
    vat: vat?.minus(restVat),
    gross: gross?.minus(restGross),
    further: further.plus(restGross),
  };
}

/** What is left to pay of a total. Below zero it is an overpayment. */
export function balanceAfter({ advances, further = ZERO }: PrintedInvoice, gross: Decimal): Decimal | undefined {
  return advances && gross.plus(further).minus(advances);
}

/** What the invoice asks for, signed likewise. With no balance printed, it is what its total leaves. */
export function demandOf(invoice: PrintedInvoice): Decimal | undefined {
  const { gross, balance, side } = invoice;
  const owed = gross && balanceAfter(invoice, gross);
  if (!balance || !(side ?? owed)) return owed;
  return (side ? side === 'refund' : owed!.lt(0)) ? ZERO.minus(balance) : balance;
}

/** An older debt or credit may stand in the balance unnamed, so a gap proves nothing. */
export function checkBalance(invoice: PrintedInvoice): Outcome {
  const { gross, advances, balance } = invoice;
  if (!gross || !advances || !balance) return advances || balance ? { unchecked: ['no-balance'] } : {};
  const [printed, expected] = [demandOf(invoice)!, balanceAfter(invoice, gross)!];
  const amount = printed.minus(expected);
  const fault: Fault = {
    kind: 'arithmetic',
    code: 'balance',
    printed,
    expected,
    gross,
    advances,
    amount,
    proven: false,
  };
  return outcomeOf('balance', amount.abs().lte(CASH_ROUNDING) ? [] : [fault]);
}
