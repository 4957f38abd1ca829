/** What a document is, once its lines are known. Its title or type only makes a claim, and its lines decide. */
import { dayCount } from '../../../engine/basics/calendar.ts';
import { isEnergy, isNamedPart } from '../../../engine/invoice/printed/printed.ts';
import { isSupply } from '../lines/names.ts';
import type { Accounted, PlacedLine } from '../point/accounted.ts';
import { readPoint } from '../point/readPoint.ts';
import type { DocumentReading, InvoiceKind, ReadInvoice } from '../reading.ts';
import { says } from '../text/vocabulary.ts';
import type { Claim } from './claim.ts';
import { fuelsOf } from './parts.ts';

const LONGEST_MONTH = 31;
/** A discount is a small part of what it is taken off. More than this share is a bill that is taken back. */
const LARGEST_DISCOUNT = 0.5;

function takesGasBack(gas: readonly PlacedLine[]): boolean {
  const amounts = gas
    .filter((line) => isEnergy(line) && isNamedPart(line.component) && !says(line.label, 'credit', 'aid'))
    .map(({ amount }) => Number(amount));
  const totalOf = (sign: number): number => amounts.reduce((total, amount) => total + Math.max(amount * sign, 0), 0);
  return totalOf(-1) > totalOf(1) * LARGEST_DISCOUNT;
}

function kindOf({ parts }: Accounted, points: readonly ReadInvoice[]): InvoiceKind {
  if (parts.length > 1) return points.length > 1 ? 'several-points' : 'both-fuels';
  const { from, to } = points[0]!.values;
  return from && to && dayCount({ from, to }) <= LONGEST_MONTH ? 'monthly' : 'settlement';
}

/** With no lines, all that is read is what gives an average price. The total of two fuels gives none. */
export function summaryOf(accounted: Accounted): DocumentReading {
  const { whole, sums } = accounted;
  const part = { fuel: 'gas' as const, lines: [], rows: new Set<number>() };
  const own = { ...accounted, parts: [part], addsUp: false, sums: fuelsOf(whole, []).length > 1 ? {} : sums };
  return { kind: 'summary', points: [readPoint(own, part)] };
}

export function conclude(accounted: Accounted, points: ReadInvoice[], claim: Claim | undefined): DocumentReading {
  const { whole, parts, sums, addsUp } = accounted;
  const gas = parts.flatMap(({ fuel, lines }) => (fuel === 'gas' ? lines : []));
  const isPriced = gas.some(isEnergy);
  const fuels = parts.map(({ fuel }) => fuel);
  if (!fuels.includes('gas')) return { code: fuels.includes('electricity') ? 'electricity' : 'other-goods' };
  if (takesGasBack(gas)) return { code: 'credit-note' };
  // One that deducts advances is a whole settlement, and so is a correction that bills both the gas and its fee.
  const hasFee = gas.some(({ per }) => per === 'month' || per === 'day');
  // The invoice for an advance may show that very advance as paid.
  const isOwnAdvance = claim === 'advance' && sums.advances?.cents === sums.billed?.cents;
  const isWhole = (Boolean(sums.advances?.cents) && !isOwnAdvance) || (claim === 'correction' && isPriced && hasFee);
  if (claim && !isWhole) return { code: claim === 'advance' ? 'advance-schedule' : 'credit-note' };
  if (!isPriced && !(addsUp && gas.length > 0))
    return Object.values(sums).some(Boolean) ? summaryOf(accounted) : { code: 'no-invoice' };
  // Heat and charging are billed in kWh too, so something must speak of gas or of its network.
  const namesGas =
    gas.some((line) => isNamedPart(line.component) && !isSupply(line)) ||
    whole.rows.some(({ plain }) => says(plain, 'gas', 'gasMetered') || /\b[dm][1-8]\b/.test(plain));
  return namesGas ? { kind: kindOf(accounted, points), points } : { code: 'other-goods' };
}
