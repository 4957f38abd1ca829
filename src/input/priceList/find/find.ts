/** From the rows of a document to its price tables and everything that it says about them. */
import type { Taxes } from '../../../engine/basics/catalogue.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { OnProgress, Row } from '../../files/table.ts';
import { isWithVat } from '../arithmetic.ts';
import type { Findings, FoundTable, Label, Meaning, Remark } from '../found.ts';
import { blocksOf } from './blocks.ts';
import { spelledOut } from './rows/cells.ts';
import { settleColumns } from './columns.ts';
import { CAPTION_REACH } from './headings.ts';
import { limitsIn } from './limits.ts';
import { excerptOf, type Line, linesOf } from './rows/lines.ts';
import { dropMarks } from './marks.ts';
import { firstDaysIn, repricingIn, sentencesOf } from './sentences.ts';
import { unstacked } from './rows/stacked.ts';
import { aidIn, includesExcise, leavesOutNetwork, vatNoteIn, vatPercentIn } from './statements.ts';
import { type RawTable, tablesOf } from './tables.ts';
import { withBandsNamed } from './unnamed.ts';
import { stylesIn } from './rows/tariffs.ts';

export type FindProblem = { code: 'no-prices' | 'too-many-prices' };

const ROWS_PER_SLICE = 200;
/** Several times what the longest list that we know holds. */
const MAX = { prices: 1500, tables: 60, columns: 40 };
const TITLE_LINES = 5;
const SUBJECT = /\b(cen[ay]|cennik|prices?|plynu?|gas)\b/;
/** The marks of a row of column headings. */
const COLUMNS = /\||\/ ?(mes|month|[km]wh)/;

/** Lets the page respond between the steps through a long document. */
const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume));

async function scan(rows: readonly Row[], onProgress: OnProgress): Promise<Line[]> {
  const styles = stylesIn(rows);
  const slices: Line[][] = [];
  for (let from = 0; from < rows.length; from += ROWS_PER_SLICE) {
    if (from > 0) await pause();
    slices.push(rows.slice(from, from + ROWS_PER_SLICE).flatMap((row) => linesOf(row, styles)));
    onProgress(from / rows.length);
  }
  return slices.flat();
}

function arranged(scanned: readonly Line[]): { lines: Line[] } & ReturnType<typeof blocksOf> {
  const lines = unstacked(scanned);
  return { lines, ...blocksOf(lines) };
}

/** A table that repeats an earlier one with VAT becomes more columns of it. */
function withoutRepeats(tables: readonly RawTable[], vatRates: readonly string[], remarks: Remark[]): RawTable[] {
  const kept: RawTable[] = [];
  for (const table of tables) {
    const repeats = ({ columns, said, customers }: RawTable): boolean =>
      String(customers) === String(table.customers) &&
      columns.length === table.columns.length &&
      said.vat !== 'gross' &&
      table.said.vat !== 'net' &&
      table.columns.every((column, index) => isWithVat(column, columns[index]!, vatRates));
    const net = kept.find(repeats);
    if (!net) kept.push(table);
    else {
      if (!net.said.vat && !table.said.vat && !table.columns[0]!.vat) remarks.push({ code: 'vat-by-ratio' });
      for (const column of net.columns) column.vat = 'net';
      net.columns.push(...table.columns.map((column) => ({ ...column, vat: 'gross' as const })));
    }
  }
  return kept;
}

const shareCustomers = (a: RawTable, b: RawTable): boolean =>
  String(a.customers) === String(b.customers) || a.customers.some((customer) => b.customers.includes(customer));

/** Words that could mislead count only where the other tables bear them out. */
function roleOf(said: Label['role'], all: Label['role'][], withoutNetwork: boolean): Meaning['role'] {
  if (said === 'supply') return all.includes('distribution') && !all.includes('trader') ? 'trader' : undefined;
  if (said === 'cap') return all.includes('trader') ? 'cap' : undefined;
  return said === 'bundled' && !all.includes('distribution') && withoutNetwork ? undefined : said;
}

export async function findPrices(
  rows: readonly Row[],
  taxes: Taxes,
  onProgress: OnProgress = () => {},
): Promise<Findings | FindProblem> {
  const scanned = await scan(spelledOut(rows), onProgress);
  await pause();
  // Beside named tariffs, a table of bands is something else, such as discounts.
  const asPrinted = arranged(scanned);
  const named = asPrinted.blocks.length > 0;
  const { lines, blocks, remarks: unread } = named ? asPrinted : arranged(withBandsNamed(scanned));
  const priceRows = blocks.flatMap((block) => block.rows);
  if (priceRows.length === 0) return { code: 'no-prices' };
  const count = priceRows.reduce((sum, row) => sum + row.line.prices.length * (row.across ? 1 : row.tariffs.length), 0);
  if (count > MAX.prices) return { code: 'too-many-prices' };
  const { tables: raw, remarks } = tablesOf(blocks);
  if (raw.length > MAX.tables || raw.some(({ columns }) => columns.length > MAX.columns)) {
    return { code: 'too-many-prices' };
  }

  remarks.push(...dropMarks(raw, lines));
  if (!named) remarks.push({ code: 'tariffs-by-limits' });

  await pause();
  const limits = limitsIn(lines);
  await pause();
  const text = lines
    .map((line) => line.text)
    .join(' ')
    .replace(/\|+/g, ' ');
  const vatPercent = vatPercentIn(text);
  const vatRates = vatPercent ? [new Decimal(vatPercent).div(100).toFixed()] : taxes.vat.map(({ rate }) => rate);
  const settled = withoutRepeats(raw, vatRates, remarks);
  for (const table of settled) remarks.push(...settleColumns(table, vatRates));

  await pause();
  const withoutNetwork = leavesOutNetwork(text);
  const noted = vatNoteIn(text);
  const tables = settled.map((table): FoundTable => {
    const { customers, place, caption, number, partOfTotal, mixedVat, columns } = table;
    const roles = settled.filter((it) => shareCustomers(it, table)).flatMap((it) => it.columns.map(({ role }) => role));
    const labelled = columns.flatMap(({ vat }) => vat ?? []);
    const byNote =
      !mixedVat && labelled.length < columns.length && labelled.every((vat) => vat === noted) ? noted : undefined;
    if (byNote) remarks.push({ code: 'vat-by-note', vat: byNote });
    const meant = columns.map((it) => ({ ...it, role: roleOf(it.role, roles, withoutNetwork), vat: it.vat ?? byNote }));
    return { customers, place, caption, number, partOfTotal, mixedVat, columns: meant };
  });

  const sentences = sentencesOf(lines);
  const opening = lines.slice(0, TITLE_LINES);
  const title = opening.find((line) => /^\W*(cennik|(gas )?price list)/.test(line.text));
  // A sentence among the opening lines is a note, and no part of the title.
  const heading = opening.filter((line) => line === title || !/\.\W*$/.test(line.text));
  const subject = heading.find(({ text, prices }) => prices.length === 0 && SUBJECT.test(text) && !COLUMNS.test(text));
  return {
    tables,
    limits,
    title: title && excerptOf(title),
    subject: subject && excerptOf(subject),
    reprice: repricingIn(sentences),
    days: firstDaysIn(
      sentences,
      priceRows.map(({ line }) => line),
    ),
    vatPercent,
    lastResort: [...opening, ...blocks[0]!.above.slice(-CAPTION_REACH)].some((line) =>
      /poslednej instancie|\bdpi\b/.test(line.text),
    ),
    leavesOutNetwork: withoutNetwork,
    mentionsExcise: includesExcise(text),
    aid: aidIn(heading.map((line) => line.text).join(' '), text),
    remarks: [...unread, ...remarks],
  };
}
