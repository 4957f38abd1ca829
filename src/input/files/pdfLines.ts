/** A PDF holds pieces of text at positions, in any order. This puts them back into lines and cells. */

export interface Piece {
  text: string;
  x: number;
  /** Of the baseline, growing down the page. */
  y: number;
  width: number;
  size: number;
}

// In font sizes.
const SAME_LINE = 0.5;
const WORD_GAP = 0.15;
const CELL_GAP = 0.6;

function cellsOf(pieces: Piece[]): string[] {
  const cells: string[] = [];
  let previous: Piece | undefined;
  for (const piece of pieces.sort((a, b) => a.x - b.x)) {
    // Bold is sometimes faked by printing a text twice.
    if (piece.text === previous?.text && piece.x - previous.x < piece.width / piece.text.length / 3) continue;
    const gap = previous ? (piece.x - previous.x - previous.width) / Math.max(piece.size, previous.size) : Infinity;
    cells.push(gap > CELL_GAP ? piece.text : cells.pop() + (gap > WORD_GAP ? ' ' : '') + piece.text);
    previous = piece;
  }
  return cells;
}

export function linesOf(pieces: readonly Piece[]): string[][] {
  const lines: Piece[][] = [];
  for (const piece of pieces.filter(({ text }) => text.trim()).sort((a, b) => a.y - b.y)) {
    const line = lines.at(-1);
    if (line && piece.y - line[0]!.y <= SAME_LINE * Math.max(piece.size, line[0]!.size)) line.push(piece);
    else lines.push([piece]);
  }
  return lines.map(cellsOf);
}
