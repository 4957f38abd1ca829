/** An invoice checked at its own rates, with no price list of the supplier's. */
import type { Period } from '../../basics/calendar.ts';
import type { Catalogue } from '../../basics/catalogue.ts';
import { Decimal, sum, ZERO } from '../../basics/money.ts';
import type { NoPrice } from '../../basics/notices.ts';
import type { Scenario, ScenarioInput } from '../../consumption/scenario.ts';
import { vatRateOn } from '../../prices/taxes.ts';
import { scaledToYear } from '../invoice.ts';
import {
  checkConversion,
  checkKwh,
  checkReadings,
  checkTown,
  converted,
  KWH_SLACK,
  reconverted,
  convertedKwh,
} from './gas.ts';
import {
  type Fault,
  isEnergy,
  type Outcome,
  type Passed,
  type PricedLine,
  type PrintedInvoice,
  type Unchecked,
} from './printed.ts';
import { type Doubt, doubtAbout } from './proof.ts';
import { billedKwh, quantitiesOf } from './quantities.ts';
import { checkCap, checkDistribution, checkTariff } from './regulated.ts';
import {
  addsUp,
  balanceAfter,
  CASH_ROUNDING,
  checkBalance,
  checkLines,
  checkPayments,
  checkTotals,
  checkVat,
  demandOf,
  dueOf,
  ownPart,
  paidOf,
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
  /** Why the lines may have been misread. */
  doubt?: Doubt;
  /** The printed total, or these lines' share of it. */
  billed?: Decimal;
  /** What is left to pay by our count, and by the invoice's. Below zero it is an overpayment. */
  balance?: Decimal;
  demand?: Decimal;
  /** What the invoice asks for less what we expect, where that is known. */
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

/** Who the invoice is for. How much they take is the invoice's to say. */
export type Buyer = Omit<ScenarioInput, 'yearlyKwh'>;

/** The checks that rest on Slovak rules and rates. */
function checkRules(
  catalogue: Catalogue,
  scenario: Scenario,
  invoice: PrintedInvoice,
  lines: PricedLine[],
  kwh: Decimal,
): Outcome[] {
  if (invoice.foreign) return [{ unchecked: ['foreign'] }];
  const vatRate = vatRateOn(catalogue.taxes, invoice.period.to)!;
  return [
    checkTown(invoice, lines),
    checkDistribution(catalogue, scenario, lines),
    checkCap(catalogue, scenario, lines, invoice.fromSpp),
    lines.some(isEnergy) ? checkTariff(catalogue, scenario, { ...invoice.period, kwh, vatRate }) : {},
  ];
}

/** What the invoice states and nothing on it can prove. */
function takenOnTrust({ further, rest }: PrintedInvoice): Unchecked[] {
  return [...(further?.isZero() === false ? ['further' as const] : []), ...(rest ? ['rest' as const] : []), 'contract'];
}

export function auditInvoice(
  catalogue: Catalogue,
  buyer: Buyer,
  whole: PrintedInvoice,
): Audit | AuditRefusal | NoPrice {
  const { period } = whole;
  const refusal = refusalOf(whole);
  if (refusal) return refusal;
  const [firstVat, lastVat] = [period.from, period.to].map((day) => vatRateOn(catalogue.taxes, day));
  if (!firstVat || !lastVat) return { code: 'no-tax-rate', day: period.from };

  const given = whole.lines.every((line) => !isEnergy(line) || line.quantity) ? billedKwh(whole.lines) : undefined;
  const conversions = converted(whole.meters, whole.kwh ?? given);
  const stated = whole.kwh ?? (conversions && convertedKwh(conversions, 'printed'));
  const yearOf = (kwh: Decimal): Scenario => scaledToYear(catalogue, { ...buyer, yearlyKwh: kwh }, [period], kwh);
  const filled = quantitiesOf(whole.lines, period, stated, yearOf(stated ?? billedKwh(whole.lines) ?? ZERO).weights);
  if ('code' in filled) return filled;
  const billed = whole.lines.map((line, index): PricedLine => {
    const quantity = filled.quantities[index]!;
    const vatRate = line.ownVat ?? vatRateOn(catalogue.taxes, line.to)!;
    return { ...line, quantity, due: dueOf(line, quantity), vatRate };
  });
  const printedKwh = stated ?? billedKwh(billed) ?? ZERO;
  const misconverted = conversions && !convertedKwh(conversions, 'due').eq(convertedKwh(conversions, 'printed'));
  const kwh = misconverted ? convertedKwh(conversions, 'due') : printedKwh;
  const lines = conversions ? billed.map((line) => reconverted(line, conversions)) : billed;
  const scenario = yearOf(kwh);

  const invoice = ownPart(whole, billed);
  const complete = addsUp(invoice, billed);
  const doubt = complete ? doubtAbout(billed, period, stated) : 'total';
  const outcomes: Outcome[] = [
    { unchecked: doubt === 'days' ? ['days'] : [] },
    checkLines(billed, complete),
    checkTotals(invoice, billed, filled.split),
    checkVat(invoice, billed, !invoice.foreign && !firstVat.eq(lastVat)),
    checkBalance(invoice),
    checkPayments(invoice),
    checkReadings(invoice, billed),
    checkConversion(billed, conversions),
    checkKwh(billed, conversions ? convertedKwh(conversions, 'printed') : printedKwh, complete),
    ...checkRules(catalogue, scenario, invoice, lines, kwh),
  ];
  const faults = outcomes.flatMap((outcome) => outcome.faults ?? []);
  const passed = outcomes.flatMap((outcome) => outcome.passed ?? []);
  const unchecked = [...new Set(outcomes.flatMap((outcome) => outcome.unchecked ?? [])), ...takenOnTrust(whole)];

  // Where nothing is to be put right, the supplier's own rounding of VAT stands.
  const ours = totalsOf(lines);
  const stands = complete && ours.net.eq(printedTotals(billed).net) && !faults.some(({ kind }) => kind === 'vat');
  const vat = (stands && printedVat(invoice)) || ours.vat;
  const gross = ours.net.plus(vat);
  const balance = balanceAfter({ ...invoice, advances: paidOf(invoice) }, gross);
  const demand = demandOf(invoice);
  const difference = balance && demand ? demand.minus(balance) : invoice.gross?.minus(gross);
  const close = difference
    ?.abs()
    .lte(Decimal.max(totalTolerance(lines), passed.includes('balance') ? CASH_ROUNDING : 0));
  const unpriced = printedKwh.minus(billedKwh(billed) ?? 0);
  const proven = sum(faults.filter((fault) => fault.proven).map(({ amount }) => amount));
  return {
    ...{ period, scenario, kwh, lines, net: ours.net, vat, gross, split: filled.split, complete, difference },
    ...{ faults, passed, unchecked, printed: printedTotals(billed), billed: invoice.gross, balance, demand },
    doubt,
    unpricedKwh: unpriced.gt(KWH_SLACK) && !complete ? unpriced : undefined,
    verdict: difference && (difference.isZero() ? 'exact' : close ? 'rounding' : 'different'),
    complaint: complete && !close && proven.gt(0),
  };
}

/** What an audit leaves for an average price: the gas alone, as it should have been billed. */
export function gasFiguresOf({ period, kwh, gross, lines }: Audit): Pick<Audit, 'period' | 'kwh' | 'gross'> {
  return { period, kwh, gross: gross.minus(totalsOf(lines.filter(({ component }) => component === 'addon')).gross) };
}
