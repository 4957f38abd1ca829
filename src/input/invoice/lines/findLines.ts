/** Finds the lines that add up to a document's total, in whichever way it must be read for that. */
import { isEnergy } from '../../../engine/invoice/printed/printed.ts';
import { moneyAmong } from '../amounts/money.ts';
import { looseAmounts, settle, type Settled } from '../amounts/settle.ts';
import { totalsAmong } from '../amounts/totals.ts';
import { addUp, vatColumns } from '../amounts/vat.ts';
import { rowsFromColumns } from '../text/columns.ts';
import { passagesOf } from '../text/passages.ts';
import { type Document, documentOf, excerptOf, type Figure, freeOf } from '../text/tokens.ts';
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

/** `figures` are those that may be in a line. */
function linesOf(document: Document, figures: readonly Figure[], agreeing: Product[]): Found {
  // Conversions look like lines that do not multiply out, so the sure ones are set aside first.
  const quantities = [...new Set(agreeing.filter(isEnergy).map(({ quantity }) => Number(quantity)))];
  const metered = figuresOfMeters(findMeters(document, freeOf(figures, agreeing), [addUp(quantities), ...quantities]));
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

function readRows(document: Document, quantities: 'in-line' | 'apart'): Found {
  const figures = freeOf(document.figures, vatColumns(document));
  const agreeing = agreeingProducts(document, figures);
  return linesOf(document, figures, quantities === 'apart' ? pairedProducts(document, figures, agreeing) : agreeing);
}

function readColumns(document: Document): Found | undefined {
  const rows = rowsFromColumns(document);
  return rows && readRows(documentOf(rows), 'in-line');
}

/** The rarer ways are tried only where the usual one does not add up, and taken only if they do. */
export function findLines(whole: Document): Found {
  const without = (reach: 'table' | 'wide'): Document => {
    const { billed } = passagesOf(whole, reach);
    return excerptOf(whole, (row) => billed[row]!);
  };
  const [bill, narrowest] = [without('table'), without('wide')];
  const usual = readRows(bill, 'in-line');
  if (usual.confirmed || bill.figures.length > MOST_FIGURES_RETRIED) return usual;
  const others = [narrowest, whole].filter(({ rows }) => rows.length !== bill.rows.length);
  const ways = [
    ...others.map((document) => () => readRows(document, 'in-line')),
    () => readRows(bill, 'apart'),
    () => readColumns(bill),
  ];
  for (const way of ways) {
    const found = way();
    if (found?.confirmed) return found;
  }
  return usual;
}
