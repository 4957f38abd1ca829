/** Writes into a document's cells what its layout says, so that each row can be read by itself. */
import type { Row } from '../../../files/table.ts';
import { readDay } from '../../../date.ts';
import { plain } from '../../../plain.ts';
import { measuresIn } from '../words.ts';
import { withCentredPrices } from './centred.ts';
import { TARIFF_WORD } from './tariffs.ts';

const TARIFF_HEADER = new RegExp(`^(?:(?:druh|cislo|oznacenie) )?(?:${TARIFF_WORD}|tarifnej skupiny)(?: c\\.)?$`);
const QUANTITY_HEADER =
  /^(?!.*(?:[/€]|eur|cen|\bct\b))(?:(?:rocn|priblizn)\w+ )*(?:spotreba|odber|pasmo|objem|(?:od|nad|do)(?! ?\d))\b.*\b(m3|mwh|kwh)\b/;
const BAND_END = /^(?:od|nad|do)(?: vratane)?$/;
const DAY_HEADER = /^(?:plat\w+|ucinn\w+|valid) (?:od|from)$/;
const MAX_HEADER_LENGTH = 60;
const headerOf = (cell: string): string => (/^\p{L}/u.test(cell) && cell.length < MAX_HEADER_LENGTH ? plain(cell) : '');
const isGroup = (cell: string): boolean => /^[1-8]\.?$/.test(cell);
const named = (cell: string): string => (isGroup(cell) ? `T${cell[0]}` : cell);

/** A price merged across columns is the price of each. */
function unmerged(row: Row): Row {
  const cells = [...row.cells];
  for (const [first, width] of Object.entries(row.spans ?? {})) {
    const cell = cells[Number(first)] ?? '';
    if (/^\d[\d., ]*(€|eur|$)/i.test(cell)) cells.splice(Number(first), width, ...Array<string>(width).fill(cell));
  }
  return { ...row, cells };
}

/** Copying flattens a raised "1)" into the price or the tariff before it. Its bracket, never opened, gives it away. */
function unmarked(row: Row): Row {
  const bare = (cell: string): string =>
    cell.includes('(') ? cell : cell.replace(/(?<=\d[.,]\d{2,6}|\b[DMT][1-8]) ?\d\)/g, '');
  return { ...row, cells: row.cells.map((cell) => bare(cell.replaceAll('*', ''))) };
}

/** Bare numbers under the header "Tarifa", or counting from 1 beside it, are tariffs. */
function numbered(rows: readonly Row[]): Row[] {
  let column = -1;
  return rows.map((row) => {
    const { cells } = row;
    const header = cells.findIndex((cell) => TARIFF_HEADER.test(headerOf(cell)));
    if (header >= 0) {
      const beside = cells.slice(header + 1).filter(Boolean);
      const across = beside.length > 1 && beside.every((cell, index) => cell === String(index + 1));
      column = across || cells.length === 1 ? -1 : header;
      return across ? { ...row, cells: cells.map(named) } : row;
    }
    const isTariff = cells.length > 1 && isGroup(cells[column] ?? '');
    return isTariff ? { ...row, cells: cells.map((cell, at) => (at === column ? named(cell) : cell)) } : row;
  });
}

type Rewrite = (cell: string) => string;

/** How to write the cells under a header such as "Spotreba (m³)" or "Platí od", so that none passes for a price. */
function rewriteUnder(header: string): Rewrite | undefined {
  if (DAY_HEADER.test(header)) return (cell) => readDay(cell).value ?? cell;
  const unit = QUANTITY_HEADER.exec(header)?.[1]?.replace('3', '³');
  if (!unit) return undefined;
  const isUpperEnd = /\bdo\b/.test(header) && !/\b(od|nad)\b/.test(header);
  return (cell) => {
    if (!/^\D{0,4}\d.*\d$|^\d$/.test(cell)) return cell;
    return isUpperEnd && /^\d/.test(cell) ? `do ${cell} ${unit}` : `${cell} ${unit}`;
  };
}

/** Left of the tariffs, "1.5" and "4" would count clauses or rows. Under a price's unit they get their cents. */
function withCents(cell: string): string {
  const [, whole, mark = '.', decimal = ''] = /^(\d{1,3})(?:([.,])(\d))?$/.exec(cell) ?? [];
  return whole ? whole + mark + decimal.padEnd(2, '0') : cell;
}

/** A bare "od" and "do" are of the heading above them, which may be merged over both. */
function withUpperHeaders(headers: readonly string[], upper: readonly string[]): string[] {
  return headers.map((header, at) =>
    BAND_END.test(header) ? `${upper.slice(0, at + 1).findLast(Boolean) ?? ''} ${header}` : header,
  );
}

function underHeaders(rows: readonly Row[]): Row[] {
  let rewrites: (Rewrite | undefined)[] = [];
  return rows.map((row, index) => {
    const { cells } = row;
    if (cells.length > 1 && !cells.some((cell) => /^\d/.test(cell))) {
      const headers = withUpperHeaders(cells.map(headerOf), rows[index - 1]?.cells.map(headerOf) ?? []);
      const tariffAt = headers.findIndex((header) => TARIFF_HEADER.test(header));
      const found = headers.map((header, at) =>
        at < tariffAt && measuresIn(plain(cells[at]!)).length > 0 ? withCents : rewriteUnder(header),
      );
      if (found.some(Boolean) || cells.some((cell) => /tarif/i.test(cell))) rewrites = found;
      return row;
    }
    if (cells.length !== rewrites.length) return row;
    return { ...row, cells: cells.map((cell, at) => rewrites[at]?.(cell) ?? cell) };
  });
}

export const spelledOut = (rows: readonly Row[]): Row[] =>
  underHeaders(numbered(withCentredPrices(rows.map(unmerged).map(unmarked))));
