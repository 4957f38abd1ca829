/** Tells rows of prices from prose, and gives each run of them the text that stands above it. */
import type { Remark } from '../found.ts';
import { excerptOf, hasDecimals, type Line, wordCount } from './rows/lines.ts';
import { labelOf, measuresIn, saysAnything } from './words.ts';

export interface PriceRow {
  line: Line;
  tariffs: string[];
  /** The tariffs head the columns, so the row's prices are shared out among them. */
  across: boolean;
}

export interface Block {
  above: Line[];
  rows: PriceRow[];
}

const MAX_LINES_ABOVE = 40;
/** A tariff named this many lines of text ago no longer heads what follows. */
const REACH = 12;
const MAX_WORDS = { plain: 8, withUnit: 18 };

function looksLikePrices(line: Line): boolean {
  const { text, prices, tariffs } = line;
  if (prices.length === 0 || /^\d+(\.\d+)+\.? [a-z]/.test(line.lead ? '' : text)) return false;
  const withUnit = measuresIn(text).length > 0;
  const inCells = prices.every(({ cell }) => cell > 0);
  if (!hasDecimals(line))
    return (inCells && (withUnit || tariffs.length > 0)) || (tariffs.length > 0 && wordCount(text) === 0);
  return inCells || wordCount(text) <= (withUnit ? MAX_WORDS.withUnit : MAX_WORDS.plain);
}

function priceRowOf(line: Line, heading: Line | undefined): PriceRow | undefined {
  if (line.tariffs.length > 0) return { line, tariffs: line.tariffs, across: false };
  if (!heading || /^\W*(spotrebna dan|excise)/.test(line.text)) return undefined;
  const { tariffs, range, prices } = heading;
  const across = tariffs.length > 1 && !range && prices.length === 0;
  if (across && line.prices.length % tariffs.length !== 0) return undefined;
  const named = saysAnything(labelOf(line.text)) || /sadzb|platb|fixn|\b(fms|sop|rate|fee)\b/.test(line.lead);
  const bare = !/[a-z]/.test(line.lead) && line.prices.length > 1;
  return named || bare || across ? { line, tariffs, across } : undefined;
}

export function blocksOf(lines: readonly Line[]): { blocks: Block[]; remarks: Remark[] } {
  const blocks: Block[] = [];
  const remarks: Remark[] = [];
  let above: Line[] = [];
  let heading: Line | undefined;
  let distance = 0;
  for (const line of lines) {
    const priced = looksLikePrices(line);
    const row = priced ? priceRowOf(line, distance < REACH ? heading : undefined) : undefined;
    if (row) {
      if (above.length > 0 || blocks.length === 0) blocks.push({ above, rows: [] });
      blocks.at(-1)!.rows.push(row);
      above = [];
    } else if (priced && line.prices.filter(({ amount }) => amount.includes('.')).length > 1) {
      remarks.push({ code: 'unread-row', place: line.place, text: excerptOf(line) });
    } else if (!/^[-:| ]+$/.test(line.text)) {
      above = [...above.slice(1 - MAX_LINES_ABOVE), line];
    }
    if (line.tariffs.length > 0) heading = line;
    distance = row || line.tariffs.length > 0 ? 0 : distance + 1;
  }
  return { blocks, remarks };
}
