/** Checks of an invoice against itself: each line, the totals and VAT. */
import { monthParts, overlap } from '../../basics/calendar.ts';
import { Decimal, roundToCent, sum, ZERO } from '../../basics/money.ts';
import { vatLinesOf } from '../../billing/computeBill.ts';
import {
  type Fault,
  isEnergy,
  isNamedPart,
  type Outcome,
  outcomeOf,
  type CountedLine,
  type PricedLine,
  type PrintedInvoice,
  type PrintedLine,
  unitRate,
} from './printed.ts';
import { isWithin, monthsIn, sameDays, sharesDays } from './quantities.ts';

const CENT = new Decimal('0.01');
/** Cash payments are rounded to five cents. */
export const CASH_ROUNDING = new Decimal('0.04');

/** PEPPOL-EN16931-R120 lets a line be this far from quantity × price. Paper invoices miss by a cent too. */
export const LINE_ROUNDING = new Decimal('0.02');

/** For a part of a month, also what its own rounding can hide. */
export function lineTolerance(line: Pick<PrintedLine, 'per' | 'rate'>, quantity: Decimal): Decimal {
  if (line.per !== 'month' || quantity.isInteger()) return LINE_ROUNDING;
  return LINE_ROUNDING.plus(line.rate.abs().times(`5e-${Math.max(quantity.decimalPlaces(), 2) + 1}`));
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

interface Excess {
  code: 'twice' | 'months' | 'overlap';
  quantity: Decimal;
}

/** What a line bills that its days have no room for, or that an earlier line has billed already. */
export function excessIn(line: CountedLine, lines: readonly CountedLine[]): Excess | undefined {
  const { component, per, quantity, rate } = line;
  const earlier = lines
    .slice(0, lines.indexOf(line))
    .filter((other) => isNamedPart(component) && other.component === component && other.per === per);
  const repeated = earlier.filter((other) => sameDays(line, other) && other.rate.eq(rate));
  const isCopy = Boolean(line.amount) && repeated.some((other) => other.quantity.eq(quantity));
  if (isEnergy(line)) return isCopy ? { code: 'twice', quantity } : undefined;
  if (per !== 'month') return undefined;
  // Six months and six more at one rate are no repeat, where the days have room for both.
  const over = sum([line, ...repeated].map((it) => it.quantity)).minus(monthParts(line).length);
  if (over.gt(0))
    return isCopy ? { code: 'twice', quantity } : { code: 'months', quantity: Decimal.min(over, quantity) };
  // A second fee may run beside the first for some of its days, but two periods may not cross.
  const crossed = earlier.find((other) => sharesDays(line, other) && !isWithin(line, other) && !isWithin(other, line));
  return crossed && { code: 'overlap', quantity: monthsIn(overlap(line, crossed)!) };
}

export function checkLines(lines: readonly PricedLine[], proven: boolean): Outcome {
  const faults = lines.flatMap((line): Fault[] => {
    const miss = printedAmount(line).minus(line.due);
    if (!miss.isZero()) return [{ kind: 'arithmetic', code: 'line', line, amount: withVat(miss, line), proven }];
    const excess = excessIn(line, lines);
    if (!excess) return [];
    const amount = withVat(roundToCent(excess.quantity.times(unitRate(line))), line);
    return [{ kind: 'arithmetic', code: excess.code, line, amount, proven: false }];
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

/** The advances by our count: the payments that the invoice itself lists, where it does. */
export const paidOf = ({ advances, payments }: PrintedInvoice): Decimal | undefined =>
  advances && (payments ?? advances);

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
  if (amount.abs().gt(CASH_ROUNDING)) return { faults: [fault] };
  // A balance that follows from a deduction in doubt is not right yet.
  return paidOf(invoice)!.eq(advances) ? { passed: ['balance'] } : {};
}

/** A payment may have gone to an older debt, so a gap proves nothing. */
export function checkPayments({ advances: printed, payments: expected }: PrintedInvoice): Outcome {
  if (!printed || !expected) return {};
  const amount = expected.minus(printed);
  const fault: Fault = { kind: 'arithmetic', code: 'payments', printed, expected, amount, proven: false };
  return outcomeOf('payments', amount.isZero() ? [] : [fault]);
}
