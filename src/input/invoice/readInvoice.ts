/** Reads a text of any layout: proposes readings of it, and takes the first that proves itself. */
import { mildest } from '../../engine/invoice/printed/proof.ts';
import type { Row } from '../files/table.ts';
import { accountForBalance } from './amounts/balance.ts';
import { accountForTotal } from './amounts/gross.ts';
import { moneyAmong } from './amounts/money.ts';
import { countedPayments, listedPayments, paymentsAgainst } from './amounts/payments.ts';
import { addUp, centsOf } from './amounts/vat.ts';
import { claimOf } from './document/claim.ts';
import { conclude } from './document/conclude.ts';
import { partsOf, unmarkedPoints, without } from './document/parts.ts';
import { findLines, type Found } from './lines/findLines.ts';
import type { Accounted } from './point/accounted.ts';
import { findPeriods } from './point/heading.ts';
import { pointsOf, type ReadPoint } from './point/readPoint.ts';
import type { DocumentReading } from './reading.ts';
import { redacted } from './text/report.ts';
import { type Document, documentOf, excerptOf, freeOf } from './text/tokens.ts';
import { MAX_LINES } from './transcript.ts';

const MAX_FIGURES = 3000;
const MAX_CHARACTERS = 200_000;

/** From the lines to the total, and on to the sum to pay. */
function account(whole: Document, found: Found): Accounted {
  const { document: bill, addsUp } = found;
  const called = findPeriods(bill);
  const counted = countedPayments(bill);
  const listed = listedPayments(whole, called.billed?.to);
  const money = moneyAmong(bill, freeOf(bill.figures, [...found.lines, ...counted.factors]));
  const total = accountForTotal(bill, money, found);
  const taxes = [total.net, total.vat].flatMap((sum) => sum?.from ?? []);
  const { side, ...balance } = accountForBalance(freeOf(money, taxes), total, [counted.cents, ...listed]);
  const payments = paymentsAgainst(balance.advances, [counted.cents], listed);
  const sums = { billedNet: total.net, billedVat: total.vat, billed: total.gross, payments, ...balance };
  const lines = total.lines.map((line) => ({ ...line, row: bill.tokens[line.first]!.row }));
  return { whole, bill, called, sums, addsUp, parts: partsOf(bill, lines), known: side ? { balanceSide: side } : {} };
}

/** Parts that share no total are invoices of their own, printed one after another. Each is read without the others. */
function accountApart({ whole, parts, called }: Accounted): Accounted[] {
  const eachIn = (document: Document): Accounted[] =>
    parts.map((part) => {
      const own = without(document, parts, part);
      const [found] = findLines(own);
      const alone = account(own, found!);
      return alone.called.billed ? alone : { ...alone, called };
    });
  // What they come to together is no one part's balance.
  const left = eachIn(whole).map(({ sums }) => (sums.billed?.cents ?? 0) - (sums.advances?.cents ?? 0));
  const together = whole.figures.filter((it) => it.whole && centsOf(it.text) === Math.abs(addUp(left)));
  const isShared = (row: number): boolean => together.some(({ first }) => whole.tokens[first]!.row === row);
  return eachIn(excerptOf(whole, (_, row) => !isShared(row) || left.includes(0)));
}

type Reading = [accounted: Accounted, points: ReadPoint[]];

const isProved = ([{ addsUp }, points]: Reading): boolean => addsUp && points.every(({ doubt }) => !doubt);

/** Each way to find the lines, and with it each part as an invoice of its own, or points that nothing marks. */
function* readingsOf(whole: Document): Generator<Reading> {
  for (const found of findLines(whole)) {
    const accounted = account(whole, found);
    const { bill, parts, addsUp } = accounted;
    yield [accounted, pointsOf(accounted)];
    const apart = !addsUp && parts.length > 1 ? accountApart(accounted) : [];
    if (apart.length > 0 && apart.every((it) => it.addsUp && it.parts.length === 1)) {
      yield [{ ...accounted, addsUp: true }, apart.flatMap(pointsOf)];
    }
    const unmarked = { ...accounted, parts: parts.flatMap((part) => unmarkedPoints(bill, part) ?? part) };
    const reading: Reading | undefined =
      unmarked.parts.length > parts.length ? [unmarked, pointsOf(unmarked)] : undefined;
    if (reading && isProved(reading)) yield reading;
  }
}

function readDocument(whole: Document): DocumentReading {
  const tried: Reading[] = [];
  for (const reading of readingsOf(whole)) {
    if (reading[0].parts.flatMap(({ lines }) => lines).length > MAX_LINES) return { code: 'invoice-too-long' };
    if (isProved(reading)) return conclude(...reading, claimOf(whole));
    tried.push(reading);
  }
  const best = mildest(tried, ([{ addsUp }, points]) => (addsUp ? points.map(({ doubt }) => doubt) : ['total']));
  return conclude(...best, claimOf(whole));
}

export function readInvoice(rows: readonly Row[]): DocumentReading {
  const length = rows.reduce((total, { cells }) => total + cells.join().length, 0);
  const whole = length > MAX_CHARACTERS ? undefined : documentOf(rows);
  if (!whole || whole.figures.length > MAX_FIGURES) return { code: 'invoice-too-long' };
  return { ...readDocument(whole), report: redacted(whole.rows.map(({ text }) => text)) };
}

/** Text keeps its own lines: a reader of tables would have to guess whether its commas part cells or cents. */
export function rowsOfText(text: string): Row[] {
  return text
    .split(/\r*\n|[\r\u2028\u2029]/)
    .flatMap((line, index) => (line.trim() ? { line: index + 1, cells: [line] } : []));
}
