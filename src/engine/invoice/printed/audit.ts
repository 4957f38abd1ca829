/** An invoice checked at its own rates, with no price list of the supplier's. */
import type { Period } from '../../basics/calendar.ts';
import type { Catalogue } from '../../basics/catalogue.ts';
import { type Decimal, sum, ZERO } from '../../basics/money.ts';
import type { NoPrice } from '../../basics/notices.ts';
import type { Scenario, ScenarioInput } from '../../consumption/scenario.ts';
import { vatRateOn } from '../../prices/taxes.ts';
import { scaledToYear } from '../invoice.ts';
import { checkConversion, checkKwh, checkTown, converted, reconverted, totalOf } from './gas.ts';
import { type Fault, isEnergy, type Passed, type PricedLine, type PrintedInvoice, type Unchecked } from './printed.ts';
import { billedKwh, quantitiesOf } from './quantities.ts';
import { checkCap, checkDistribution, checkTariff } from './regulated.ts';
import {
  addsUp,
  checkBalance,
  checkLines,
  checkTotals,
  checkVat,
  dueOf,
  printedTotals,
  printedVat,
  type Totals,
  totalsOf,
  totalTolerance,
} from './sums.ts';

export type AuditRefusal = { code: 'ends-before-start' | 'need-rates' | 'need-kwh' | 'kwh-exceeded' | 'line-outside' };

/** The totals are what should have been billed: the invoice's own rates, less the faults that its own figures show. */
export interface Audit extends Totals {
  period: Period;
  /** Its yearly kWh are the invoice's, scaled up to a year. */
  scenario: Scenario;
  kwh: Decimal;
  lines: PricedLine[];
  /** The lines as printed, added up. */
  printed: Totals;
  /** The kWh that no line prices. */
  unpricedKwh?: Decimal;
  /** The profile shared the kWh between two prices. */
  split: boolean;
  /** The lines as printed add up to the printed total. */
  complete: boolean;
  /** Billed less expected, where the amount billed is known. */
  difference?: Decimal;
  verdict?: 'exact' | 'rounding' | 'different';
  faults: Fault[];
  passed: Passed[];
  unchecked: Unchecked[];
  /** The invoice's own figures prove that it asks for too much. */
  complaint: boolean;
}

function refusalOf({ period, lines }: PrintedInvoice): AuditRefusal | undefined {
  if ([period, ...lines].some(({ from, to }) => to < from)) return { code: 'ends-before-start' };
  if (lines.some(({ from, to }) => from < period.from || to > period.to)) return { code: 'line-outside' };
  const priced = lines.some(isEnergy) || (lines.length > 0 && lines.every(({ amount }) => amount));
  return priced ? undefined : { code: 'need-rates' };
}

export function auditInvoice(
  catalogue: Catalogue,
  input: ScenarioInput,
  invoice: PrintedInvoice,
): Audit | AuditRefusal | NoPrice {
  const { period } = invoice;
  const refusal = refusalOf(invoice);
  if (refusal) return refusal;
  const [firstVat, lastVat] = [period.from, period.to].map((day) => vatRateOn(catalogue.taxes, day));
  if (!firstVat || !lastVat) return { code: 'no-tax-rate', day: period.from };

  const given = invoice.lines.every((line) => !isEnergy(line) || line.quantity) ? billedKwh(invoice.lines) : undefined;
  const conversions = converted(invoice.meters, invoice.kwh ?? given);
  const stated = invoice.kwh ?? (conversions && totalOf(conversions, 'printed'));
  const yearOf = (kwh: Decimal): Scenario => scaledToYear(catalogue, input, [period], kwh);
  const filled = quantitiesOf(
    invoice.lines,
    period,
    stated,
    yearOf(stated ?? billedKwh(invoice.lines) ?? ZERO).weights,
  );
  if ('code' in filled) return filled;
  const billed = invoice.lines.map((line, index): PricedLine => {
    const quantity = filled.quantities[index]!;
    return { ...line, quantity, due: dueOf(line, quantity), vatRate: vatRateOn(catalogue.taxes, line.to)! };
  });
  const printedKwh = stated ?? billedKwh(billed) ?? ZERO;
  const misconverted = conversions && !totalOf(conversions, 'due').eq(totalOf(conversions, 'printed'));
  const kwh = misconverted ? totalOf(conversions, 'due') : printedKwh;
  const lines = conversions ? billed.map((line) => reconverted(line, conversions)) : billed;
  const scenario = yearOf(kwh);

  const complete = addsUp(invoice, billed);
  const outcomes = [
    checkLines(billed, period, complete),
    checkTotals(invoice, billed, filled.split),
    checkVat(invoice, billed, !firstVat.eq(lastVat)),
    checkBalance(invoice),
    checkConversion(billed, conversions),
    checkKwh(billed, conversions ? totalOf(conversions, 'printed') : printedKwh),
    checkTown(invoice, lines),
    checkDistribution(catalogue, scenario, lines),
    checkCap(catalogue, scenario, lines, invoice.fromSpp),
    checkTariff(catalogue, scenario, { ...period, kwh, vatRate: lastVat }),
  ];
  const faults = outcomes.flatMap((outcome) => outcome.faults ?? []);
  const passed = outcomes.flatMap((outcome) => outcome.passed ?? []);
  const unchecked = [...new Set(outcomes.flatMap((outcome) => outcome.unchecked ?? [])), 'contract' as const];

  // Where nothing is to be put right, the supplier's own rounding of VAT stands.
  const ours = totalsOf(lines);
  const stands = complete && ours.net.eq(printedTotals(billed).net) && !faults.some(({ kind }) => kind === 'vat');
  const vat = (stands && printedVat(invoice)) || ours.vat;
  const gross = ours.net.plus(vat);
  const difference = invoice.gross?.minus(gross);
  const close = difference?.abs().lte(totalTolerance(lines));
  const unpriced = printedKwh.minus(billedKwh(billed) ?? 0);
  const proven = sum(faults.filter((fault) => fault.proven).map(({ amount }) => amount));
  return {
    ...{ period, scenario, kwh, lines, net: ours.net, vat, gross, split: filled.split, complete, difference },
    ...{ faults, passed, unchecked, printed: printedTotals(billed) },
    unpricedKwh: unpriced.gt(2) && !complete ? unpriced : undefined,
    verdict: difference && (difference.isZero() ? 'exact' : close ? 'rounding' : 'different'),
    complaint: complete && !close && proven.gt(0),
  };
}
