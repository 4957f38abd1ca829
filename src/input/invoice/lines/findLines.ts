/** Finds the lines that add up to a document's total, in each way that it can be read. */
import { isEnergy } from '../../../engine/invoice/printed/printed.ts';
import { moneyAmong } from '../amounts/money.ts';
import { looseAmounts, settle, type Settled } from '../amounts/settle.ts';
import { totalsAmong } from '../amounts/totals.ts';
import { addUp, vatColumns } from '../amounts/vat.ts';
import { rowsFromColumns } from '../text/columns.ts';
import { passagesOf } from '../text/passages.ts';
import { type Document, documentOf, excerptOf, freeOf } from '../text/tokens.ts';
import { figuresOfMeters, findMeters } from './meters.ts';
import { nameLines } from './names.ts';
import { agreeingProducts, disagreeingProducts, pairedProducts, type Product } from './products.ts';

export interface Found extends Settled {
  /** The rows that the lines were read from. */
  document: Document;
}

/** Among more figures, further tries would be slow and might add up by chance. */
const MOST_FIGURES_RETRIED = 900;

const inOrder = <T extends Product>(products: T[]): T[] => products.sort((a, b) => a.first - b.first);

function linesIn(document: Document, quantities: 'in-line' | 'apart' = 'in-line'): Found {
  const figures = freeOf(document.figures, vatColumns(document));
  const inLine = agreeingProducts(document, figures);
  const agreeing = quantities === 'apart' ? pairedProducts(document, figures, inLine) : inLine;
  // Conversions look like lines that do not multiply out, so the sure ones are set aside first.
  const kwh = [...new Set(agreeing.filter(isEnergy).map(({ quantity }) => Number(quantity)))];
  const metered = figuresOfMeters(findMeters(document, freeOf(figures, agreeing), [addUp(kwh), ...kwh]));
  const taken = [...agreeing, ...metered];
  const totals = totalsAmong(moneyAmong(document, freeOf(document.figures, taken)));
  const taxes = totals.slice(0, 1).flatMap(({ net, vat }) => [...net, ...vat]);
  const disagreeing = disagreeingProducts(document, freeOf(figures, [...taken, ...taxes]), agreeing);
  // Three figures that do not multiply out may be no line, and one of them a fee by itself.
  const loose = looseAmounts(
    moneyAmong(document, freeOf(figures, [...taken, ...disagreeing.filter(({ figures: [q] }) => q!.unit)])),
  );
  const firstLine = Math.min(...agreeing.map(({ first }) => first));
  const top = Math.max(-1, ...metered.map(({ last }) => last).filter((last) => last < firstLine)) + 1;
  // A fee is named by itself, so that an amount which is none cannot come between a heading and its lines.
  const named = [...nameLines(document, inOrder([...agreeing, ...disagreeing]), top), ...loose];
  return { ...settle(inOrder(named), totals), document };
}

/** The usual way first. Then with more or less set aside, with kWh printed once for many rates, and by columns. */
export function* findLines(whole: Document): Generator<Found> {
  const without = (reach: 'table' | 'wide'): Document => {
    const { billed } = passagesOf(whole, reach);
    return excerptOf(whole, (_, row) => billed[row]!);
  };
  const bill = without('table');
  yield linesIn(bill);
  if (bill.figures.length > MOST_FIGURES_RETRIED) return;
  for (const other of [without('wide'), whole]) if (other.rows.length !== bill.rows.length) yield linesIn(other);
  yield linesIn(bill, 'apart');
  const rows = rowsFromColumns(bill);
  if (rows) yield linesIn(documentOf(rows));
}
