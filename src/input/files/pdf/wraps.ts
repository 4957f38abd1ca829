/**
 * Finds the table cells that run over several lines. Programs draw a cell's lines one after another, so only such
 * lines are candidates. They are joined where their words or their neighbours show it, and never across two rows.
 */
import { withoutFootnotes } from '../footnotes.ts';
import { onOneLine, overlap, type Piece, rightOf, SAME_LINE } from './pieces.ts';

// In font sizes.
const LEADING = { least: 0.85, most: 1.65, tolerance: 0.08, raised: 0.4 };
const WIDEST_CELL = 32;
const CLEAR_OF_LINE = 0.3;
/** More lines than this are a paragraph. */
const MOST_LINES = 8;

const FIGURE = /^[-−+]?\d[\d\s.,]*(\s?(€|%|eur|[km]wh|m[3³])\S*)?$/i;
const OPEN_END =
  /\S\s?[-–—/(,]$|(^|\s)(a|až|bez|do|na|nad|od|po|pre|pri|s|so|v|vrátane|z|za|zo|and|for|from|of|over|per|to|with|without)$/;
const CONTINUATION = /^([\p{Ll}([€/]|[-–—]\s|[–—]\d|(DPH|VAT|EUR|MWh)\b(?!\s*\d))/u;
const CAPITALS = /^[^\p{Ll}\d]*\p{Lu}{3}[^\p{Ll}\d]*$/u;
const BROKEN_LIMIT = /([-–—]|\b(do|nad|od))\s?\d{1,3}\n\d{3}(?![\d.,])/;

const wordsOf = ({ text }: Piece): string => withoutFootnotes(text).trim();
const leading = (upper: Piece, lower: Piece): number => (lower.y - upper.y) / upper.size;

function isUnder(upper: Piece | undefined, lower: Piece | undefined): boolean {
  if (!upper || !lower || !overlap(upper, lower)) return false;
  const narrow = Math.max(upper.width, lower.width) <= WIDEST_CELL * upper.size;
  return narrow && leading(upper, lower) >= LEADING.least && leading(upper, lower) <= LEADING.most;
}

/** The words cannot end, or begin, where the line does. */
function breaksOff(upper: Piece, lower: Piece): boolean {
  const [first, second] = [wordsOf(upper), wordsOf(lower)];
  return (
    OPEN_END.test(first) || /\([^)]*$/.test(first) || /^[(–—]/.test(second) || BROKEN_LIMIT.test(`${first}\n${second}`)
  );
}

const readsOn = (upper: Piece, lower: Piece): boolean =>
  CONTINUATION.test(wordsOf(lower)) || [upper, lower].every((line) => CAPITALS.test(wordsOf(line)));

/** Figures that stand for themselves, unlike the end of a wrapped range. Each belongs to one row. */
function figuresOf(pieces: readonly Piece[]): Set<Piece> {
  const endsRange = (at: number): boolean =>
    isUnder(pieces[at - 1], pieces[at]) && breaksOff(pieces[at - 1]!, pieces[at]!);
  return new Set(pieces.filter((piece, at) => FIGURE.test(wordsOf(piece)) && !endsRange(at)));
}

function besideOf(lines: readonly Piece[], pieces: readonly Piece[]): Piece[] {
  const reach = SAME_LINE * lines[0]!.size;
  const [top, bottom] = [lines[0]!.y - reach, lines.at(-1)!.y + reach];
  return pieces.filter((piece) => piece.y >= top && piece.y <= bottom && !lines.includes(piece));
}

/** Whether `pieces[at]` is the next line of `cell`. */
function goesOn(cell: readonly Piece[], pieces: readonly Piece[], at: number, figures: ReadonlySet<Piece>): boolean {
  const [upper, lower, next] = [cell.at(-1)!, pieces[at]!, pieces[at + 1]];
  if (!isUnder(upper, lower) || (figures.has(upper) && figures.has(lower))) return false;
  // Rows lie further apart than the lines of a cell, though a raised mark pushes its line down.
  const step = leading(upper, lower) - (/[¹²³]/.test(lower.text) ? LEADING.raised : LEADING.tolerance);
  if (cell.length > 1 && step > leading(cell.at(-2)!, upper)) return false;
  if (isUnder(lower, next) && step > leading(lower, next!)) return false;

  const lines = [...cell, lower];
  const beside = besideOf(lines, pieces);
  if (beside.some((piece) => lines.some((line) => overlap(piece, line)))) return false;
  const rowFigures = beside.filter((piece) => figures.has(piece));
  if (rowFigures.some((figure) => rowFigures.some((other) => other !== figure && overlap(figure, other)))) return false;

  const margin = CLEAR_OF_LINE * upper.size;
  const centred = beside.some((piece) => piece.y > upper.y + margin && piece.y < lower.y - margin);
  if (breaksOff(upper, lower) || (centred && rowFigures.length > 0)) return true;
  // The row is drawn on from left to right, and comes back up to the first line.
  const comesBack =
    next &&
    next.x > rightOf(lower) &&
    pieces.slice(at + 1, at + 1 + beside.length).some((piece) => onOneLine(piece, upper));
  if (comesBack && rowFigures.length > 1 && !isUnder(pieces[at - lines.length], lines[0])) return true;
  if (!readsOn(upper, lower) || figures.has(upper)) return false;
  // A line that stands alone above a row's first cell may be a section's title. Only closer spacing says otherwise.
  const mayBeTitle = rowFigures.length > 0 && beside.every((piece) => onOneLine(piece, lower) && piece.x > lower.x);
  if (!mayBeTitle) return true;
  const below = pieces.filter((piece) => piece.y > lower.y + margin && overlap(piece, lower));
  return below.every((piece) => leading(lower, piece) > leading(upper, lower) + LEADING.tolerance / 2);
}

/** Every piece, in a cell of one line or of several. Lines with nothing beside them are running text, and stay apart. */
export function cellsOf(pieces: readonly Piece[]): Piece[][] {
  const figures = figuresOf(pieces);
  const cells: Piece[][] = [];
  pieces.forEach((piece, at) => {
    const cell = cells.at(-1);
    if (cell && goesOn(cell, pieces, at, figures)) cell.push(piece);
    else cells.push([piece]);
  });
  const isCell = (lines: Piece[]): boolean =>
    lines.length === 1 || (lines.length <= MOST_LINES && besideOf(lines, pieces).length > 0);
  return cells.flatMap((lines) => (isCell(lines) ? [lines] : lines.map((line) => [line])));
}

export function unwrapped(lines: readonly Piece[]): Piece {
  const x = Math.min(...lines.map((line) => line.x));
  const text = lines
    .map((line) => line.text.trim())
    .join('\n')
    .replace(/(\p{Ll})[-\u00ad]\n(?=\p{Ll})|(\S\/|\()\n|\n(?=[/)])/gu, '$1$2')
    .replaceAll('\n', ' ');
  return { ...lines[0]!, text, x, width: Math.max(...lines.map(rightOf)) - x };
}
