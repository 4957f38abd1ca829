/** A PDF holds pieces of text at positions, in any order. This puts them back into lines and cells. */
import type { Row } from './table.ts';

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

type Cells = Pick<Row, 'cells' | 'centres'>;

function cellsOf(pieces: Piece[]): Cells {
  const cells: { text: string; left: number; right: number }[] = [];
  let previous: Piece | undefined;
  for (const piece of pieces.sort((a, b) => a.x - b.x)) {
    // Bold is sometimes faked by printing a text twice.
    if (piece.text === previous?.text && piece.x - previous.x < piece.width / piece.text.length / 3) continue;
    const gap = previous ? (piece.x - previous.x - previous.width) / Math.max(piece.size, previous.size) : Infinity;
    const cell = gap > CELL_GAP ? { text: '', left: piece.x } : cells.pop()!;
    const text = cell.text + (gap > WORD_GAP ? ' ' : '') + piece.text;
    cells.push({ text, left: cell.left, right: piece.x + piece.width });
    previous = piece;
  }
  return { cells: cells.map(({ text }) => text), centres: cells.map(({ left, right }) => (left + right) / 2) };
}

export function linesOf(pieces: readonly Piece[]): Cells[] {
  const lines: Piece[][] = [];
  for (const piece of pieces.filter(({ text }) => text.trim()).sort((a, b) => a.y - b.y)) {
    const line = lines.at(-1);
    if (line && piece.y - line[0]!.y <= SAME_LINE * Math.max(piece.size, line[0]!.size)) line.push(piece);
    else lines.push([piece]);
  }
  return lines.map(cellsOf);
}
