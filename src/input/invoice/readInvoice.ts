/** Reads a document of any layout: names its kind, finds its lines, and accounts for each amount up to the sum to pay. */
import { isEnergy } from '../../engine/invoice/printed/printed.ts';
import type { Row } from '../files/table.ts';
import { accountForBalance, listedPayments } from './amounts/balance.ts';
import { accountForTotal } from './amounts/gross.ts';
import { moneyAmong } from './amounts/money.ts';
import { addUp, centsOf } from './amounts/vat.ts';
import { readingOf } from './assemble.ts';
import { namedKind, printsRates, takesGasBack } from './document/kind.ts';
import { fuelsOf, partsOf, rowIdsOf } from './document/parts.ts';
import { findLines } from './lines/findLines.ts';
import type { DocumentReading, InvoiceProblem } from './reading.ts';
import { type Accounted, readPoint } from './readPoint.ts';
import { redacted } from './text/report.ts';
import { type Document, documentOf, excerptOf, freeOf } from './text/tokens.ts';
import { MAX_LINES } from './transcript.ts';

const MAX_FIGURES = 3000;
const MAX_CHARACTERS = 200_000;

function account(whole: Document): Accounted {
  const found = findLines(whole);
  const { document: bill, confirmed } = found;
  const money = moneyAmong(bill, freeOf(bill.figures, found.lines));
  const total = accountForTotal(bill, money, found);
  const taxes = [total.net, total.vat].flatMap((sum) => sum?.from ?? []);
  const balance = accountForBalance(freeOf(money, taxes), total, listedPayments(whole));
  const placed = total.lines.map((line) => ({ ...line, row: bill.tokens[line.first]!.row }));
  return { whole, bill, total, balance, parts: partsOf(bill, placed), confirmed };
}

/** Parts that share no total are invoices of their own, printed one after another. Each is read without the others. */
function accountApart({ whole, bill, parts }: Accounted): Accounted[] | undefined {
  const eachIn = (document: Document): Accounted[] =>
    parts.map((part) => {
      const theirs = rowIdsOf(
        bill,
        parts.filter((other) => other !== part),
      );
      return account(excerptOf(document, (row) => !theirs.has(document.rows[row]!.id)));
    });
  // What they come to together is no one part's balance.
  const leftToPay = eachIn(whole).map(
    ({ total, balance }) => (total.gross?.cents ?? 0) - (balance.advances?.cents ?? 0),
  );
  const shared = new Set(
    whole.figures
      .filter(({ text, whole: uncut }) => uncut && centsOf(text) === Math.abs(addUp(leftToPay)))
      .map(({ first }) => whole.tokens[first]!.row),
  );
  const all = eachIn(excerptOf(whole, (row) => !shared.has(row) || leftToPay.includes(0)));
  return all.every(({ confirmed, parts: own }) => confirmed && own.length === 1) ? all : undefined;
}

/** What the lines show a document to be, where its title did not. */
function refusalOf({ whole, total, balance, parts, confirmed }: Accounted): InvoiceProblem | undefined {
  const { lines } = total;
  if (lines.length > MAX_LINES) return { code: 'invoice-too-long' };
  // `readingOf` names the other fuel.
  if (parts.every(({ fuel }) => fuel !== 'gas') && parts.length > 0) return undefined;
  if (takesGasBack(parts.flatMap((part) => (part.fuel === 'gas' ? part.lines : [])))) return { code: 'credit-note' };
  if (lines.some(isEnergy)) return undefined;
  const fuels = fuelsOf(whole, []);
  if (fuels.length > 0 && !fuels.includes('gas'))
    return { code: fuels.includes('electricity') ? 'electricity' : 'other-goods' };
  const mentions = (what: RegExp): boolean => whole.rows.some(({ plain }) => what.test(plain));
  if (confirmed) return mentions(/plyn|\bgas\b|kwh|distribuc/) ? undefined : { code: 'other-goods' };
  const hasSums =
    total.gross ?? total.net ?? balance.advances ?? mentions(/(nedoplatok|preplatok|na uhradu)\D{0,20}\d/);
  if (hasSums && !printsRates(whole)) return { code: 'summary' };
  return lines.length === 0 && !total.gross && !total.net ? { code: 'no-invoice' } : undefined;
}

function readDocument(whole: Document): DocumentReading {
  const named = namedKind(whole);
  if (named) return { code: named };
  const together = account(whole);
  const refusal = refusalOf(together);
  if (refusal) return refusal;
  const apart = !together.confirmed && together.parts.length > 1 ? accountApart(together) : undefined;
  if (!apart) return readingOf(together.parts, (part) => readPoint(together, part));
  return readingOf(together.parts, (part) => {
    const alone = apart[together.parts.indexOf(part)]!;
    return readPoint(alone, alone.parts[0]!);
  });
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
