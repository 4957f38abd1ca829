/** A PDF holds pieces of text at positions. These steps join those that stand side by side. */
import { asSuperscript } from '../footnotes.ts';

export interface Piece {
  text: string;
  x: number;
  /** Of the baseline, growing down the page. */
  y: number;
  width: number;
  size: number;
}

// In font sizes.
export const SAME_LINE = 0.5;
const WORD_GAP = 0.15;
const CELL_GAP = 0.6;
const MARK = { largest: 0.85, lowest: 0.15, highest: 0.7, gap: 0.4 };

export const rightOf = ({ x, width }: Piece): number => x + width;
export const overlap = (a: Piece, b: Piece): boolean => a.x < rightOf(b) && b.x < rightOf(a);
export const onOneLine = (a: Piece, b: Piece): boolean => Math.abs(a.y - b.y) <= SAME_LINE * Math.max(a.size, b.size);

/** Bold is sometimes faked by printing a text twice. */
export function withoutDoubles(pieces: readonly Piece[]): Piece[] {
  const seen = new Map<string, Piece[]>();
  return pieces.filter((piece) => {
    const same = seen.get(piece.text) ?? [];
    const near = piece.width / piece.text.length / 3;
    if (same.some((other) => Math.abs(other.x - piece.x) < near && onOneLine(other, piece))) return false;
    same.push(piece);
    return seen.set(piece.text, same);
  });
}

function isRaisedBeside(piece: Piece, base: Piece): boolean {
  const rise = (base.y - piece.y) / base.size;
  const gaps = [piece.x - rightOf(base), base.x - rightOf(piece)];
  return rise >= MARK.lowest && rise <= MARK.highest && gaps.some((gap) => Math.abs(gap) <= MARK.gap * base.size);
}

/** Sets small raised text on the line of its neighbour, spelt in superscripts. */
export function withMarks(pieces: readonly Piece[]): Piece[] {
  const larger = new Map<number, Piece[]>();
  let last: { mark: Piece; base: Piece } | undefined;
  return pieces.map((piece) => {
    if (!larger.has(piece.size))
      larger.set(
        piece.size,
        pieces.filter(({ size }) => piece.size <= MARK.largest * size),
      );
    const goesOn = last?.mark.y === piece.y && Math.abs(piece.x - rightOf(last.mark)) <= piece.size * CELL_GAP;
    const base = goesOn ? last!.base : larger.get(piece.size)!.find((other) => isRaisedBeside(piece, other));
    last = base && { mark: piece, base };
    return base ? { ...piece, text: asSuperscript(piece.text), y: base.y, size: base.size } : piece;
  });
}

/** Joins each piece to the one before it, where it goes on along the line with less than a cell's gap. */
export function joinedAlong(pieces: readonly Piece[], sameLine: typeof onOneLine = onOneLine): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    const gap = last ? (piece.x - rightOf(last)) / Math.max(piece.size, last.size) : Infinity;
    if (!last || gap > CELL_GAP || piece.x < last.x || !sameLine(last, piece)) {
      joined.push({ ...piece });
      continue;
    }
    last.text += (gap > WORD_GAP || gap < -CELL_GAP ? ' ' : '') + piece.text;
    last.width = Math.max(last.width, rightOf(piece) - last.x);
    last.size = Math.max(last.size, piece.size);
  }
  return joined;
}
