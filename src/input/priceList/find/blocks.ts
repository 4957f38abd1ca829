/** Tells rows of prices from prose, and gives each run of them the text that stands above it. */
import type { Remark } from '../found.ts';
import { excerptOf, hasDecimals, type Line, wordCount } from './rows/lines.ts';
import { filledAcross, filledDown } from './merged.ts';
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
  // A spreadsheet drops the decimals of a round fee.
  const named = withUnit || tariffs.length > 0 || (prices.length > 1 && saysAnything(labelOf(line.lead)));
  if (!hasDecimals(line)) return (inCells && named) || (tariffs.length > 0 && wordCount(text) === 0);
  return inCells || wordCount(text) <= (withUnit ? MAX_WORDS.withUnit : MAX_WORDS.plain);
}

/** A note may give the excise duty. A price that is only "bez spotrebnej dane" is still a price. */
const statesExcise = ({ lead }: Line): boolean =>
  /^\W*(spotrebna dan|excise)|(spotrebn[au] dan|sadzba spotrebnej dane)\b[^|]*$|(dane|excise( duty)?),? (\($|vo vyske|ktora|of|is)/.test(
    lead,
  );

function priceRowOf(line: Line, heading?: Line, before?: PriceRow): PriceRow | undefined {
  if (line.tariffs.length > 0) {
    return { line: before ? filledDown(line, before.line) : line, tariffs: line.tariffs, across: false };
  }
  if (!heading || statesExcise(line)) return undefined;
  const { tariffs, range, prices } = heading;
  const across = tariffs.length > 1 && !range && prices.length === 0;
  if (across) {
    const filled = filledAcross(line, tariffs.length);
    return filled.prices.length % tariffs.length === 0 ? { line: filled, tariffs, across } : undefined;
  }
  const named =
    saysAnything(labelOf(line.text)) ||
    measuresIn(line.text).length > 0 ||
    /sadzb|platb|fixn|\b(fms|sop|rate|fee)\b/.test(line.lead);
  const bare = !/[a-z]/.test(line.lead) && line.prices.length > 1;
  return named || bare ? { line, tariffs, across } : undefined;
}

/** One figure alone may be any fee in a note, unless it is called a component. */
function isMissed({ prices, lead }: Line): boolean {
  const figures = prices.filter(({ amount }) => amount.includes('.')).length;
  return figures > 1 || ![undefined, 'unused', 'supply'].includes(labelOf(lead).role);
}

export function blocksOf(lines: readonly Line[]): { blocks: Block[]; remarks: Remark[] } {
  const blocks: Block[] = [];
  const remarks: Remark[] = [];
  let above: Line[] = [];
  let heading: Line | undefined;
  let distance = 0;
  for (const line of lines) {
    const priced = looksLikePrices(line);
    const before = above.length === 0 ? blocks.at(-1)?.rows.at(-1) : undefined;
    const row = priced ? priceRowOf(line, distance < REACH ? heading : undefined, before) : undefined;
    if (row) {
      if (above.length > 0 || blocks.length === 0) blocks.push({ above, rows: [] });
      blocks.at(-1)!.rows.push(row);
      above = [];
    } else if (priced && !statesExcise(line) && isMissed(line)) {
      remarks.push({ code: 'unread-row', place: line.place, text: excerptOf(line) });
    } else if (!/^[-:| ]+$/.test(line.text)) {
      above = [...above.slice(1 - MAX_LINES_ABOVE), line];
    }
    if (line.tariffs.length > 0) heading = line;
    distance = row || line.tariffs.length > 0 ? 0 : distance + 1;
  }
  return { blocks, remarks };
}
